import { basename, dirname, extname, resolve, sep } from "node:path";

/** What a Markdown post's path says of it. */
export type PostName = { slug?: string; date?: string | undefined; draft?: boolean };

// Zola allows a time after the date.
const DATED = /^(\d{4}-\d\d?-\d\d?(?:T\d\d:\d\d:\d\d(?:Z|[+-]\d\d:\d\d))?)(?:[-_ ](.*))?$/s;
// Hugo and Zola put a language before the extension: index.de.md.
const INDEX = /^index(?:\.[a-z]{2,3}(?:-\w+)?)?$/i;

/** Reads `_drafts/2020-3-4-hello.md` or `2020-03-04-hello/index.md`. */
export function readPostName(path: string): PostName {
  const full = resolve(path);
  const stem = basename(full, extname(full));
  const name = INDEX.test(stem) ? basename(dirname(full)) : stem;
  const [, date, rest = ""] = DATED.exec(name) ?? [];
  return { slug: date ? rest : name, date, draft: full.split(sep).includes("_drafts") };
}
