import * as p from "@copydesk/core/params";
import { timeUnits } from "@copydesk/core/time";
import { mapping } from "../transfer/columns.js";
import { importFormats } from "../transfer/sources.js";
import { defineFlags } from "./flags.js";

const choice = <const T extends string>(values: readonly T[]) => p.oneOf(values, { ignoreCase: true });

/** The flags of `import`. */
export const importFlags = defineFlags(
  {
    map: p.optional(p.array(mapping)),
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
    timeUnit: { value: "unit", help: `of Unix times: ${timeUnits.join(", ")} (default: second)`, only: "flag" },
    dateOrder: { value: "order", help: "dmy or mdy, for dates such as 03/04/2020", only: "flag" },
    encoding: { value: "name", help: "such as windows-1251, where the guess is wrong", only: "flag" },
    format: { value: "format", help: "markdown, csv, tsv, json or jsonl, where the name does not tell", only: "flag" },
    dryRun: { help: "give the same report, and store nothing", only: "flag" },
    json: { help: "print the report as JSON", only: "flag" },
  },
);

/** The flags of `export`. */
export const exportFlags = defineFlags(
  { format: p.optional(choice(["jsonl", "csv", "markdown"]), "jsonl"), out: p.optional(p.string()) },
  {
    format: { value: "format", help: "jsonl keeps everything; csv and markdown are for people", only: "flag" },
    out: { value: "path", help: "a new file in place of standard output; for markdown, a new folder", only: "flag" },
  },
);
