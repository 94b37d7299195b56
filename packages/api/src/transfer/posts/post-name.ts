import { basename, dirname, extname, resolve, sep } from "node:path";
import type { Origin } from "./record.js";

// Zola allows a time after the date.
const DATED = /^(\d{4}-\d\d?-\d\d?(?:T\d\d:\d\d:\d\d(?:Z|[+-]\d\d:\d\d))?)(?:[-_ ](.*))?$/s;
// Hugo and Zola put a language before the extension: index.de.md.
const INDEX = /^index(?:\.[a-z]{2,3}(?:-\w+)?)?$/i;

/** Whether a file holds the text of the folder that it is in. */
export function isIndex(path: string): boolean {
  return INDEX.test(basename(path, extname(path)));
}

/** What a post's path says of it: `_drafts/2020-3-4-hello.md` or `2020-03-04-hello/index.html`. */
export function readPostName(path: string): Origin {
  const full = resolve(path);
  const whole = isIndex(full) ? basename(dirname(full)) : basename(full, extname(full));
  const [, date, rest = ""] = DATED.exec(whole) ?? [];
  return {
    name: date ? rest : whole,
    date,
    title: date ? rest.split("-").map(capitalized).join(" ") : whole,
    contentFormat: /\.html?$/i.test(path) ? "html" : undefined,
    hidden: full.split(sep).includes("_drafts") ? "the _drafts folder" : undefined,
  };
}

function capitalized([first = "", ...rest]: string): string {
  return first.toUpperCase() + rest.join("").toLowerCase();
}
