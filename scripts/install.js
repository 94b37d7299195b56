import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { run } from "./run.js";
import { root, unlessDone } from "./stamp.js";

const PNPM = ["--yes", "pnpm@10.34.10"];
const WORKSPACES = [".", "packages/core", "packages/db", "packages/api", "test", "examples", "bench"];
// npm hands its own flags down to scripts, where they would be taken as meant for this install.
const OUTER_FLAGS = /^npm_config_(?:dry_run|global|json|omit|prefix|production|pack_destination)$/i;

/** Installs the workspace's dependencies with pnpm, unless they are there already. */
export function install() {
  const inputs = ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...WORKSPACES.map((folder) => `${folder}/package.json`)];
  const outputs = WORKSPACES.map((folder) => `${folder}/node_modules`);
  return unlessDone("installed", { inputs, outputs }, () => {
    console.error("Installing dependencies. Compiling SQLite, where it has no prebuilt binary, takes a few minutes.");
    const inherited = Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name));
    const env = { ...Object.fromEntries(inherited), COPYDESK_INSTALLING: "1" };
    run("npx", [...PNPM, "install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"], env);
    if (!sqliteLoads()) run("npx", [...PNPM, "rebuild", "better-sqlite3"], env);
  });
}

// After a change of Node's version, pnpm finds nothing to do but the binary no longer loads.
function sqliteLoads() {
  const script = 'new (require("better-sqlite3"))(":memory:")';
  return spawnSync(process.execPath, ["-e", script], { cwd: join(root, "packages/db") }).status === 0;
}
