import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { StoreUnavailableError } from "@copydesk/core/articles";
import { rowReader } from "./row-reader.js";
import { createRunner, type Fault, type Request, type RunnerOptions } from "./runner.js";

/** A connection that answers requests in order. */
export type Remote = { ask(request: Request): Promise<object[] | unknown[] | Fault>; close(): Promise<void> };

/** The connection that a thread opens. */
export type ThreadOptions = RunnerOptions & { path: string; readonly: boolean; pragmas: readonly string[] };

// Text and not a file, so that it survives whatever bundles this package. Some bundlers wrap functions in `__name`.
const SOURCE = `
const __name = (target) => target;
const { parentPort, workerData } = require("node:worker_threads");
const { library, path, readonly, pragmas, busyTimeoutMs } = workerData;
const client = new (require(library))(path, { readonly, fileMustExist: true, timeout: busyTimeoutMs });
for (const pragma of pragmas) client.pragma(pragma);
const run = (${createRunner})(client, workerData, ${rowReader});
parentPort.on("message", (request) => {
  if (request) return parentPort.postMessage(run(request));
  client.close();
  parentPort.close();
});`;

/** Where better-sqlite3 is, if a thread can be told. In a bundle that has no file's URL, it cannot. */
export function findLibrary(): string | undefined {
  try {
    return createRequire(import.meta.url).resolve("better-sqlite3");
  } catch {
    return undefined;
  }
}

/** A connection on a thread of its own, which starts when it is first asked, and keeps no idle process alive. */
export function onThread(library: string, options: ThreadOptions): Remote {
  const asked: { resolve(answer: never): void; reject(error: unknown): void }[] = [];
  let thread: Worker | undefined;
  let closed = false;

  function start(): Worker {
    const resourceLimits = { maxYoungGenerationSizeMb: 8 };
    const started = new Worker(SOURCE, {
      eval: true,
      execArgv: [],
      workerData: { ...options, library },
      resourceLimits,
    });
    let cause: unknown;
    started.on("message", (answer) => {
      asked.shift()?.resolve(answer as never);
      if (asked.length === 0 && !closed) started.unref();
    });
    started.on("error", (error) => {
      cause = error;
    });
    started.on("exit", () => {
      thread = undefined;
      const detail = options.readonly ? "" : " The write may or may not be stored.";
      for (const { reject } of asked.splice(0)) {
        reject(new StoreUnavailableError(`The connection to the database ended.${detail}`, { cause }));
      }
    });
    return started;
  }

  return {
    ask: (request) =>
      new Promise((resolve, reject) => {
        if (closed) throw new StoreUnavailableError("The database is closed.");
        thread ??= start();
        thread.postMessage(request);
        if (asked.push({ resolve, reject }) === 1) thread.ref();
      }),
    async close() {
      closed = true;
      if (!thread) return;
      thread.ref();
      thread.postMessage(null);
      await once(thread, "exit").catch(() => undefined);
    },
  };
}
