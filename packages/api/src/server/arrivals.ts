import type { Server } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";

const MAX_WAIT_MS = 1000;

/** Resolves once no connection is waiting to be accepted, or after a second. */
export type AfterArrivals = () => Promise<void>;

/**
 * A turn of the event loop accepts one connection. If every turn also did something slow, a crowd would wait unseen
 * in the system's queue, where nobody is refused and a small request stands behind all the large ones.
 */
export function watchArrivals(server: Server): AfterArrivals {
  let accepted = 0;
  server.on("connection", () => accepted++);
  return async () => {
    const until = performance.now() + MAX_WAIT_MS;
    // The rest of this turn, and then whole ones.
    await nextTurn();
    for (let seen = -1; seen !== accepted && performance.now() < until; await nextTurn()) seen = accepted;
  };
}
