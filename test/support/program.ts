import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "./files.js";

export const program = [process.execPath, join(root, "dist/main.js")];

/** Starts the built program, or `command`. It is killed when the test ends. A null `input` is left open. */
export function start(args, { env = {}, cwd = tmpdir(), input = undefined, command = program } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:COPYDESK_|NODE_ENV|NODE_PATH)/.test(name));
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => undefined);
  if (input !== null) child.stdin.end(input);
  const done = once(child, "close").then(([status]) => ({ status, ...output }));
  const stop = (signal = "SIGTERM") => {
    child.kill(signal);
    return done;
  };
  onTestFinished(() => stop(command === program ? "SIGKILL" : "SIGTERM"));
  return { child, output, done, stop };
}

/** Runs the program to its end. */
export function run(args, options = {}) {
  return start(args, options).done;
}

/** Resolves with a process's URL once it has printed it. */
export async function ready(started) {
  const printed = new Promise((resolve) => {
    started.child.stdout.on("data", () => {
      const url = /ready at (http\S+)\n/.exec(started.output.stdout)?.[1];
      if (url) resolve(url);
    });
  });
  const url = await Promise.race([printed, started.done.then(({ stderr }) => Promise.reject(new Error(stderr)))]);
  return { ...started, url };
}

/** Starts `copydesk serve` on a free port. */
export function serve(database, args = [], options = {}) {
  return ready(start(["serve", "--port", "0", "--database", database, ...args], options));
}

/** The text of a config file that exports this object literal. */
export function configOf(literal) {
  return `import { defineConfig, p, v } from "copydesk";\nexport default defineConfig(${literal});\n`;
}
