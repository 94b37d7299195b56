// Installs what is missing, then builds the packages and `copydesk` itself, unless nothing has changed.
import { copyFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle, declareTypes, PAGE } from "./bundle.js";
import { install } from "./install.js";
import { relink } from "./relink.js";
import { run, TSC } from "./run.js";
import { root, unlessDone } from "./stamp.js";

const PACKAGES = ["packages/core", "packages/db", "packages/api"];

const sources = [...PACKAGES, "packages/editor"].flatMap((folder) => [
  `${folder}/tsconfig.json`,
  ...readdirSync(join(root, folder, "src"), { recursive: true })
    .filter((file) => /(?<!\.test|\.test-d)\.(?:tsx?|css|svg)$/.test(file))
    .map((file) => join(folder, "src", file)),
]);
const recipes = ["package.json", "tsconfig.base.json", "scripts/bundle.js", "packages/editor/build.js"];
const inputs = [...sources.sort(), ...recipes, "pnpm-lock.yaml"];
const outputs = ["dist/main.js", "dist/types", ...[...PACKAGES, "packages/editor"].map((folder) => `${folder}/dist`)];

await install();
await unlessDone("built", { inputs, outputs }, async () => {
  for (const folder of PACKAGES) {
    rmSync(join(root, folder, "dist"), { recursive: true, force: true });
    run(process.execPath, [TSC, "-p", folder]);
  }
  await bundle();
  declareTypes();
  // The page travels inside @copydesk/api, which therefore installs with the core and the database layer alone.
  const copy = join(root, "packages/api/dist/editor/bundled.js");
  copyFileSync(PAGE, copy);
  relink(join(root, "packages/api/dist"), (name) => name === "@copydesk/editor" && copy);
});
