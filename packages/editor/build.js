import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const here = import.meta.dirname;

/** Bundles the page into `dist/index.js`, a module of strings, so that a server needs no file beside its code. */
export async function buildEditor() {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: here,
    entryPoints: [
      { in: "src/main.tsx", out: "editor" },
      { in: "src/styles/index.css", out: "editor" },
      { in: "src/styles/icon.svg", out: "icon" },
    ],
    loader: { ".svg": "copy" },
    outdir: "dist",
    bundle: true,
    minify: true,
    format: "esm",
    target: ["chrome118", "firefox125", "safari17"],
    write: false,
    metafile: true,
  });
  const files = Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
  files["licenses.txt"] = licenses(Object.keys(metafile.inputs));
  mkdirSync(join(here, "dist"), { recursive: true });
  writeFileSync(join(here, "dist/index.js"), `export const files = ${JSON.stringify(files)};\n`);
}

// The bundled libraries ask that their notices go with each copy.
function licenses(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(join(here, folder)).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(join(here, folder, file), "utf8")}`;
  });
  return notices.join("\n\n");
}
