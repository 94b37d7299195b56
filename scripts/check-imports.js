// Fails if the source's folders import each other in a circle. Biome does the same for its files.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { root } from "./stamp.js";

const imports = new Map();

// An import counts between the two names at which the paths part: `a/x/one.ts` on `a/y/two.ts` is `a/x` on `a/y`.
function add(file, target) {
  const [from, to] = [file, target].map((path) => path.replace(/\.[jt]sx?$/, "").split(sep));
  const fork = from.findIndex((name, index) => name !== to[index]) + 1;
  const [importer, imported] = [from, to].map((names) => names.slice(0, fork).join("/"));
  imports.set(importer, (imports.get(importer) ?? new Map()).set(imported, file));
}

for (const name of readdirSync(join(root, "packages"))) {
  const source = join("packages", name, "src");
  for (const file of readdirSync(join(root, source), { recursive: true })) {
    if (!/(?<!\.test|\.test-d)\.tsx?$/.test(file)) continue;
    const path = join(source, file);
    const text = readFileSync(join(root, path), "utf8");
    for (const [, target] of text.matchAll(/(?:from |import\(?\s*)"(\.[^"]*)"/g))
      add(path, join(dirname(path), target));
  }
}

const seen = new Set();
function visit(name, trail) {
  if (trail.includes(name)) {
    const circle = [...trail.slice(trail.indexOf(name)), name];
    const steps = circle.slice(1).map((next, index) => `  ${imports.get(circle[index]).get(next)} imports ${next}`);
    console.error(`Imports go in a circle:\n${steps.join("\n")}`);
    process.exitCode = 1;
  } else if (!seen.has(name)) {
    seen.add(name);
    for (const next of imports.get(name)?.keys() ?? []) visit(next, [...trail, name]);
  }
}
for (const name of imports.keys()) visit(name, []);
