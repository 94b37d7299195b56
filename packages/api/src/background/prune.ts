import { type Log, nowBy } from "@copydesk/core/internal";
import type { Logger } from "../http/log.js";
import { DAY_MS, readBookmarks } from "../webhooks/bookmark.js";

// An endpoint that has left every config must not keep the log growing for ever.
const FORGET_AFTER_MS = 30 * DAY_MS;

/** What to prune: entries older than `keepMs` at `now`, and none past the position `through`. */
export type Pruning = { now: string; keepMs: number; through: number };

/** Drops old entries, but none that an endpoint of any server's config has yet to get. */
export async function prune(log: Log, pruning: Pruning, logger: Logger, signal: AbortSignal): Promise<void> {
  let { through } = pruning;
  for (const [id, { place, now, forget }] of await readBookmarks(log)) {
    const isAbandoned = place.seenAt < now() - DAY_MS - Math.max(FORGET_AFTER_MS, pruning.keepMs);
    if (isAbandoned && (await forget())) {
      const entries = (await log.bounds()).last - place.position;
      logger.error({ webhook: id, origin: place.origin, entries }, "webhook forgotten: no server has it in its config");
    } else through = Math.min(through, place.position);
  }
  const before = nowBy(() => new Date(Date.parse(pruning.now) - pruning.keepMs))();
  while (!signal.aborted && (await log.prune(before, through)));
}
