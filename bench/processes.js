import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const COPYDESK = join(import.meta.dirname, "../dist/main.js");

// Beside the checkout and not in the system's temporary folder, which may be memory, where a sync is free.
export const folder = mkdtempSync(join(import.meta.dirname, "run-"));
const children = new Set();
process.on("SIGINT", () => process.exit(130)).on("SIGTERM", () => process.exit(143));
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
  rmSync(folder, { recursive: true, force: true });
});

/** Starts a Node program, whose log goes to a file. A `probed` one reports its memory in messages. */
export function launch(args, { stdout = "pipe", probed = false, cgroup = undefined } = {}) {
  const probe = probed ? ["--import", pathToFileURL(join(import.meta.dirname, "memory-probe.js")).href] : [];
  const stdio = ["ignore", stdout, openSync(join(folder, "log"), "w"), "ipc"].slice(0, probed ? 4 : 3);
  // Node sizes its heap by the cap that it sees at its start.
  const joining = cgroup ? ["sh", "-c", 'echo $$ >"$0/cgroup.procs" && exec "$@"', cgroup] : [];
  const [command, ...rest] = [...joining, process.execPath, ...probe, ...args];
  const child = spawn(command, rest, { stdio });
  children.add(child);
  const exited = once(child, "close").finally(() => children.delete(child));
  return { child, exited };
}

/** Starts a server that prints its URL. */
export async function startServer(args, options) {
  const { child, exited } = launch(args, options);
  const failed = exited.then(() => Promise.reject(new Error(`${args.join(" ")} did not start`)));
  const [printed] = await Promise.race([once(child.stdout, "data"), failed]);
  return {
    child,
    port: Number(/http:\/\/[\d.]+:(\d+)/.exec(printed)[1]),
    stop: () => child.kill() && exited,
  };
}

export function startCopydesk(database, { program = COPYDESK, flags = [], ...options } = {}) {
  return startServer([program, "serve", "--port", "0", "--database", database, ...flags], options);
}
