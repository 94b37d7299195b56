import { setTimeout as sleep } from "node:timers/promises";
import { explain } from "../http/faults.js";
import type { Logger } from "../http/log.js";

/** Does one round of work, and says how many milliseconds to wait before the next. */
export type Job = () => Promise<number>;

/** What jobs run under. */
export type Shift = { signal: AbortSignal; logger: Logger; isReadOnly(): Promise<boolean> };

const RETRY_MS = 2000;
// A replica may be promoted.
const REPLICA_MS = 10_000;
const REMIND_MS = 60_000;

/** Runs a job until `signal` aborts, but not on a replica. It outlives any fault, and logs one a minute. */
export async function repeat(name: string, job: Job, { signal, logger, isReadOnly }: Shift): Promise<void> {
  let writable = false;
  let quietUntil = 0;
  while (!signal.aborted) {
    let waitMs = RETRY_MS;
    try {
      writable ||= !(await isReadOnly());
      waitMs = writable ? await job() : REPLICA_MS;
    } catch (error) {
      writable = false;
      if (Date.now() >= quietUntil) {
        explain(error, `background ${name}`, logger);
        quietUntil = Date.now() + REMIND_MS;
      }
    }
    await sleep(waitMs, undefined, { signal }).catch(() => undefined);
  }
}
