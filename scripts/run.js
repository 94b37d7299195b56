import { spawnSync } from "node:child_process";
import { root } from "./stamp.js";

/** The TypeScript compiler, for Node to run. */
export const TSC = "node_modules/typescript/bin/tsc";

/** Runs a command in the checkout, and exits if it fails. It writes to standard error, which leaves `npm pack` its own output. */
export function run(command, args, env = process.env) {
  const shell = process.platform === "win32" && command === "npx";
  const { status, error } = spawnSync(command, args, { cwd: root, env, shell, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`Failed: ${command} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}
