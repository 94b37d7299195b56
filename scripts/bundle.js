import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { buildEditor } from "../packages/editor/build.js";
import { relink } from "./relink.js";
import { run, TSC } from "./run.js";
import { root } from "./stamp.js";

/** The editor's page, as a module of strings. */
export const PAGE = join(root, "packages/editor/dist/index.js");

/**
 * Bundles the packages into `copydesk`: the program, and the library that its manifest exports. They are read from
 * source, since a clone that npm installs has no workspace links. Splitting leaves one copy of each module, and
 * keeps each command and each driver unloaded until needed.
 */
export async function bundle() {
  const { build } = await import("esbuild");
  const sources = {
    name: "sources",
    setup({ onResolve }) {
      onResolve({ filter: /^@copydesk\// }, ({ path }) => ({
        path: path === "@copydesk/editor" ? PAGE : join(root, "packages", entryOf(path, "ts")),
      }));
    },
  };
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const library = Object.values(exports)
    .filter(({ types }) => types)
    .map(({ types, default: file }) => ({
      in: types.replace(/^\.\/dist\/types\/(.*)\.d\.ts$/, "packages/$1.ts"),
      out: basename(file, ".js"),
    }));
  await buildEditor();
  rmSync(join(root, "dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: [{ in: "packages/api/src/cli/main.ts", out: "main" }, ...library],
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    plugins: [sources],
  });
}

/** Adds the library's types to the bundle. They go unchecked, so that newer types of a dependency stop no install. */
export function declareTypes() {
  const types = join(root, "dist/types");
  run(process.execPath, [TSC, "-p", "tsconfig.dist.json"]);
  relink(types, (name) => join(types, entryOf(name, "js")));
}

function entryOf(name, extension) {
  const [, folder, entry = ""] = name.split("/");
  return join(folder, "src", entry, `index.${extension}`);
}
