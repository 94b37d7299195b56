// npm runs this before it packs the program, and in its own clone when it installs from git.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { bundle, declareTypes } from "./bundle.js";
import { install } from "./install.js";
import { root } from "./stamp.js";

// pnpm runs it too, from inside `install`.
if (!process.env.COPYDESK_INSTALLING) {
  if (!existsSync(join(root, "node_modules/esbuild"))) await install();
  await bundle();
  declareTypes();
}
