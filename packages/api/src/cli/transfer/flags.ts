import * as p from "@copydesk/core/params";
import { timeUnits } from "@copydesk/core/time";
import { permalinkPattern } from "../../transfer/posts/addresses.js";
import { importFormats } from "../../transfer/sources.js";
import { targetPattern } from "../../transfer/write/redirects.js";
import { defineFlags } from "../flags.js";

const choice = <const T extends string>(values: readonly T[]) => p.oneOf(values, { ignoreCase: true });

/** The flags of `import`. */
export const importFlags = defineFlags(
  {
    map: p.optional(p.array(p.string())),
    permalink: p.optional(permalinkPattern),
    timeUnit: p.optional(choice(timeUnits)),
    dateOrder: p.optional(choice(["dmy", "mdy"])),
    encoding: p.optional(p.string({ trim: true, max: 40 })),
    format: p.optional(choice(importFormats)),
    dryRun: p.optional(p.boolean()),
    json: p.optional(p.boolean()),
  },
  {
    map: {
      value: "field=column",
      list: "repeated",
      help: "read a field from this column; may be repeated",
      only: "flag",
    },
    permalink: {
      value: "pattern",
      help: "the address that the old site gave a post, such as /:year/:month/:day/:name",
      only: "flag",
    },
    timeUnit: { value: "unit", help: `of Unix times: ${timeUnits.join(", ")} (default: second)`, only: "flag" },
    dateOrder: { value: "order", help: "dmy or mdy, for dates such as 03/04/2020", only: "flag" },
    encoding: { value: "name", help: "such as windows-1251, where the guess is wrong", only: "flag" },
    format: {
      value: "format",
      help: "markdown, csv, tsv, json, jsonl, wordpress or ghost, where the file does not tell",
      only: "flag",
    },
    dryRun: { help: "give the same report, and store nothing", only: "flag" },
    json: { help: "print the report as JSON", only: "flag" },
  },
);

/** The flags of `export`. */
export const exportFlags = defineFlags(
  {
    format: p.optional(choice(["jsonl", "csv", "markdown", "redirects"]), "jsonl"),
    out: p.optional(p.string()),
    revisions: p.optional(p.boolean()),
    to: p.optional(targetPattern),
  },
  {
    format: {
      value: "format",
      help: "jsonl keeps everything; csv and markdown are for people; redirects is a _redirects file",
      only: "flag",
    },
    out: { value: "path", help: "a new file in place of standard output; for markdown, a new folder", only: "flag" },
    revisions: { help: "with jsonl, add the earlier versions of each article", only: "flag" },
    to: { value: "pattern", help: "with redirects, the new address, such as /blog/:slug", only: "flag" },
  },
);
