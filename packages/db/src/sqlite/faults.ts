import { setTimeout as sleep } from "node:timers/promises";
import { StoreUnavailableError } from "@copydesk/core/articles";
import type { Fault } from "./runner.js";

/** How long a statement waits for another process to let go of the database. */
export const BUSY_TIMEOUT_MS = 5000;

const UNAVAILABLE: Record<string, string> = {
  BUSY: "Another process is holding the database.",
  FULL: "The database's disk is full.",
  IOERR: "The database's disk failed to read or write. It may be full.",
  READONLY: "The database is read-only.",
};

/** SQLite's primary result code, such as `BUSY`, if this is its error. */
export function resultCode(error: unknown): string | undefined {
  return /^SQLITE_([A-Z]+)/.exec(String((error as { code?: unknown } | null)?.code))?.[1];
}

/** The error to throw: a `StoreUnavailableError` where the machine is at fault and not the program. */
export function classified(error: unknown): unknown {
  const message = UNAVAILABLE[resultCode(error) ?? ""];
  return message ? new StoreUnavailableError(message, { cause: error }) : error;
}

/** A runner's answer, unless it is a fault. */
export function orThrow<T>(answer: T | Fault): T {
  if (answer === null || !Object.hasOwn(answer as object, "fault")) return answer as T;
  const { code, message } = (answer as Fault).fault;
  throw classified(Object.assign(new Error(message), { code }));
}

/** Tries until the database is free. SQLite's own waiting would stop the event loop, and all reads with it. */
export async function whenFree<T>(attempt: () => T, timeoutMs: number = BUSY_TIMEOUT_MS): Promise<T> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (resultCode(error) !== "BUSY" || performance.now() > deadline) throw error;
      await sleep(1 + Math.random() * 4);
    }
  }
}
