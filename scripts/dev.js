// Serves, and starts again whenever the source changes. Arguments go to `copydesk serve`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, rmSync, watch } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.js";
import { install } from "./install.js";
import { root } from "./stamp.js";

let server;
let timer;
let turn = Promise.resolve();

async function stop() {
  if (server && server.exitCode === null && server.kill()) await once(server, "exit");
  server = undefined;
}

async function restart() {
  await stop();
  try {
    await bundle();
  } catch {
    // esbuild has printed the errors.
    return console.error("Waiting for a change.");
  }
  server = spawn(process.execPath, [join(root, "dist/main.js"), "serve", ...process.argv.slice(2)], {
    stdio: "inherit",
  });
}

function schedule() {
  clearTimeout(timer);
  timer = setTimeout(() => {
    turn = turn.then(restart);
  }, 100);
}

await install();
// The program is about to be bundled from source that the last full build has not seen.
rmSync(join(root, "node_modules/.copydesk-built"), { force: true });
// Folders are watched one by one: on Linux, a recursive watch loses a file that an editor replaces.
for (const name of ["core", "db", "api", "editor"]) {
  const source = join(root, "packages", name, "src");
  const folders = readdirSync(source, { recursive: true, withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const folder of [source, ...folders.map((entry) => join(entry.parentPath, entry.name))]) watch(folder, schedule);
}
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => turn.then(stop).then(() => process.exit()));
schedule();
