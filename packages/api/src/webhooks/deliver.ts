import { type ArticleEvent, eventOf, type Log, type Logged, nextEntries } from "@copydesk/core/internal";
import type { Logger } from "../http/log.js";
import { type Bookmark, enlist } from "./bookmark.js";
import type { Endpoint } from "./endpoint.js";
import { type Miss, send } from "./send.js";

const BATCH = 200;
const LEASE_MS = 6000;
const RENEW_MS = 1500;
// An answer that comes this soon after a shutdown begins saves the endpoint a repeat.
const GRACE_MS = 1000;
const FIRST_WAIT_MS = 3000;
const MAX_WAIT_MS = 15 * 60_000;
const MAX_ASKED_WAIT_MS = 60 * 60_000;
// How soon a server sees that another has let go of an endpoint, or has got through to it.
const RECHECK_MS = { leased: 500, failing: 10_000 };
// Drafts that pour in are passed over many at a time.
const GATHER_MS = 50;

/** How long to wait after so many failures in a row. The jitter keeps many sites from calling at one moment. */
export function waitAfter(failures: number, askedMs = 0): number {
  const growing = Math.min(FIRST_WAIT_MS * 2 ** (failures - 1), MAX_WAIT_MS) * (1 + Math.random() / 10);
  return Math.round(Math.max(growing, Math.min(askedMs, MAX_ASKED_WAIT_MS)));
}

/** One endpoint's deliveries. Each call does what there is to do, and says in how many milliseconds to call again. */
export function courier(log: Log, endpoint: Endpoint, logger: Logger, signal: AbortSignal): () => Promise<number> {
  const named = { webhook: endpoint.id, origin: endpoint.origin };
  // A restart is how a mended secret arrives, so a new server does not sit out the last one's wait.
  let isNew = true;

  /** Sends while the lease is kept up. It is `cut` short by a shutdown, or before another server could take over. */
  async function attempt(bookmark: Bookmark, event: ArticleEvent): Promise<Miss | "cut" | undefined> {
    const cutting = new AbortController();
    const timers: NodeJS.Timeout[] = [];
    const cutIn = (ms: number): NodeJS.Timeout => setTimeout(() => cutting.abort(), ms);
    const untilLapse = (): number => Math.max(0, (bookmark.place.leasedUntil ?? 0) - bookmark.now());
    const stop = (): void => void timers.push(cutIn(GRACE_MS));
    signal.addEventListener("abort", stop);
    const sending = send(endpoint, event, cutting.signal);
    try {
      for (;;) {
        timers.push(cutIn(untilLapse()));
        const lapse = timers.at(-1);
        const due = new Promise<"due">((resolve) => timers.push(setTimeout(resolve, RENEW_MS, "due")));
        const outcome = await Promise.race([sending, due]);
        if (outcome !== "due") return outcome && cutting.signal.aborted ? "cut" : outcome;
        if (await bookmark.save({ leasedUntil: bookmark.now() + LEASE_MS })) clearTimeout(lapse);
        else cutting.abort();
      }
    } catch (error) {
      cutting.abort();
      throw error;
    } finally {
      signal.removeEventListener("abort", stop);
      for (const timer of timers) clearTimeout(timer);
    }
  }

  // Each save moves the bookmark past what has arrived, so that no more than one event is ever repeated.
  async function deliver(bookmark: Bookmark, entries: Logged[]): Promise<void> {
    let { position, retry, lastError } = bookmark.place;
    for (const entry of entries) {
      const event = eventOf(entry, endpoint.drafts);
      if (event) {
        if (!(await bookmark.save({ position, retry, leasedUntil: bookmark.now() + LEASE_MS }))) return;
        const miss = signal.aborted ? "cut" : await attempt(bookmark, event);
        if (miss === "cut") break;
        if (miss) {
          const failures = (retry?.failures ?? 0) + 1;
          const waitMs = waitAfter(failures, miss.waitMs);
          retry = { failures, at: bookmark.now() + waitMs };
          lastError = { message: miss.error, at: bookmark.now() };
          logger.error({ ...named, event: event.id, error: miss.error, failures, waitMs }, "webhook failed");
          break;
        }
        logger.info({ ...named, event: event.id, type: event.body.type }, "webhook delivered");
      }
      [position, retry] = [entry.position, undefined];
    }
    await bookmark.save({ position, retry, lastError, leasedUntil: undefined });
  }

  return async () => {
    const bookmark = await enlist(log, endpoint);
    const { position, leasedUntil = 0, retry } = bookmark.place;
    if (leasedUntil > bookmark.now()) return RECHECK_MS.leased;
    if (retry && !isNew && retry.at > bookmark.now()) return Math.min(retry.at - bookmark.now(), RECHECK_MS.failing);
    isNew = false;

    const entries = await log.read(position, BATCH);
    if (entries[0] === undefined) return nextEntries(log, position, { signal }).then(() => 0);
    const lost = entries[0].position - position - 1;
    if (lost > 0) logger.error({ ...named, entries: lost }, "webhook missed entries that were pruned");
    await deliver(bookmark, entries);
    return entries.length < BATCH ? GATHER_MS : 0;
  };
}
