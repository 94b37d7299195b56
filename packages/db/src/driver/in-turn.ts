import { StoreUnavailableError } from "@copydesk/core/articles";
import type { Read } from "./driver.js";

const MAX_WAIT_MS = 5000;

/** Reads that may be slow. `drained` resolves when those that were asked for are settled. */
export type SlowReads = { read: Read; drained(): Promise<unknown> };

/**
 * Lets only `atOnce` run at a time, so that they never hold every connection. One that has waited long is refused, or a
 * burst would leave minutes of work that nobody waits for.
 */
export function inTurn(read: Read, atOnce = 2): SlowReads {
  const waiting = new Set<() => void>();
  const inHand = new Set<Promise<unknown>>();
  let free = atOnce;

  const turn = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const start = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        waiting.delete(start);
        reject(new StoreUnavailableError("Too many searches or counts are waiting. Try again shortly."));
      }, MAX_WAIT_MS);
      waiting.add(start);
    });

  const run: Read = async (query) => {
    if (free > 0) free--;
    else await turn();
    try {
      return await read(query);
    } finally {
      const [next] = waiting;
      if (next && waiting.delete(next)) next();
      else free++;
    }
  };

  return {
    read(query) {
      const rows = run<never>(query).finally(() => inHand.delete(rows));
      inHand.add(rows);
      return rows;
    },
    drained: () => Promise.allSettled(inHand),
  };
}
