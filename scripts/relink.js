import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";

const IMPORT = /(?<=from |import\()(["'])(@copydesk\/[\w/]+)\1/g;

/** Points a built folder's imports of our packages at the files that `locate` gives, so that they need no install. */
export function relink(folder, locate) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /\.[jt]s$/.test(name));
  for (const file of files.map((name) => join(folder, name))) {
    const text = readFileSync(file, "utf8");
    const linked = text.replace(IMPORT, (whole, _quote, name) => {
      const target = locate(name);
      return target ? `"./${relative(dirname(file), target).replaceAll(sep, posix.sep)}"` : whole;
    });
    if (linked !== text) writeFileSync(file, linked);
  }
}
