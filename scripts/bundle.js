import { rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./stamp.js";

/**
 * Bundles the three packages into the `copydesk` program. They are read from source, since a clone
 * that npm installs has no workspace links. Splitting keeps each command and each driver unloaded until needed.
 */
export async function bundle() {
  const { build } = await import("esbuild");
  const sources = {
    name: "sources",
    setup({ onResolve }) {
      onResolve({ filter: /^@copydesk\// }, ({ path }) => {
        const [, name, entry = ""] = path.split("/");
        return { path: join(root, "packages", name, "src", entry, "index.ts") };
      });
    },
  };
  rmSync(join(root, "dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: ["packages/api/src/cli/main.ts"],
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    plugins: [sources],
  });
}
