import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { root } from "./files.js";

export const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...["core", "db", "api"].map((name) => `packages/${name}/README.md`),
];

/** A page's fenced blocks, in order. */
export function blocksOf(page) {
  const matches = readFileSync(join(root, page), "utf8").matchAll(/^```(\w*)\n(.*?)^```$/gms);
  return Array.from(matches, ([, language, code]) => ({ language, code }));
}

/** Every `ts` block of the docs. Each is a whole module. */
export const modules = pages.flatMap((page) =>
  blocksOf(page)
    .filter(({ language }) => language === "ts")
    .map(({ code }, index) => ({ name: `${page.replace(/\W+/g, "-")}-${index + 1}`, code })),
);

/** A module in which `expression; // => value`, on one line or two, asserts that they are the same as JSON. */
export function withAssertions(code) {
  const body = code.replace(/^(?!\/\/)(\S.*);\s+\/\/ => (.*)$/gm, "same($1, $2);");
  return `import { deepStrictEqual } from "node:assert";
const same = (actual, expected) => deepStrictEqual(JSON.parse(JSON.stringify(actual)), expected);
${body}`;
}

/** Lets a folder import the built `copydesk`, the three packages, and whatever else the tests depend on. */
export function linkPackages(folder) {
  const [from, to] = [join(root, "test/node_modules"), join(folder, "node_modules")];
  mkdirSync(to);
  for (const name of readdirSync(from)) symlinkSync(join(from, name), join(to, name));
  symlinkSync(join(root, "packages/api/node_modules/@pothos"), join(to, "@pothos"));
  symlinkSync(root, join(to, "copydesk"));
}
