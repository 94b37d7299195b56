// Installs what is missing, then builds the three packages and the program, unless nothing has changed.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.js";
import { install } from "./install.js";
import { run } from "./run.js";
import { root, unlessDone } from "./stamp.js";

const PACKAGES = ["packages/core", "packages/db", "packages/api"];

const sources = PACKAGES.flatMap((folder) => [
  `${folder}/tsconfig.json`,
  ...readdirSync(join(root, folder, "src"), { recursive: true })
    .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file))
    .map((file) => join(folder, "src", file)),
]);
const inputs = [...sources.sort(), "tsconfig.base.json", "pnpm-lock.yaml", "scripts/bundle.js"];
const outputs = ["dist/main.js", ...PACKAGES.map((folder) => `${folder}/dist`)];

await install();
await unlessDone("built", { inputs, outputs }, async () => {
  for (const folder of PACKAGES) {
    rmSync(join(root, folder, "dist"), { recursive: true, force: true });
    run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder]);
  }
  await bundle();
});
