import type { Log, Logged } from "../store/log.js";
import { StoreUnavailableError } from "../store/store.js";

const BATCH = 200;
// How soon another process's write is seen, and how often at most the log is read while writes pour in.
const POLL_MS = 500;
const GAP_MS = 20;
// A database that is back within this time ends no stream.
const PATIENCE_MS = 30_000;

type Waiter = {
  after: number;
  now?: (() => string) | undefined;
  give(entries: Logged[]): void;
  fail(error: unknown): void;
};
type Watch = { waiters: Set<Waiter>; stir(): void };

const watches = new WeakMap<Log, Watch>();

/**
 * Waits for entries past a position, and gives none if `signal` aborts. All who wait at one position share one
 * read, and nothing is read while nobody waits. With `now`, scheduled articles are announced meanwhile.
 */
export function nextEntries(
  log: Log,
  after: number,
  { signal, now }: { signal?: AbortSignal | undefined; now?: () => string },
): Promise<Logged[]> {
  if (signal?.aborted) return Promise.resolve([]);
  const { waiters, stir } = watches.get(log) ?? watch(log);
  return new Promise((resolve, reject) => {
    const leaving =
      <T>(settle: (outcome: T) => void) =>
      (outcome: T): void => {
        waiters.delete(waiter);
        signal?.removeEventListener("abort", abort);
        if (waiters.size === 0) stir();
        settle(outcome);
      };
    const waiter: Waiter = { after, now, give: leaving<Logged[]>(resolve), fail: leaving(reject) };
    const abort = (): void => waiter.give([]);
    signal?.addEventListener("abort", abort);
    waiters.add(waiter);
    stir();
  });
}

function watch(log: Log): Watch {
  const waiters = new Set<Waiter>();
  let [running, stirred] = [false, false];
  let wake: (() => void) | undefined;

  async function look(): Promise<void> {
    const now = [...waiters].find((waiter) => waiter.now)?.now;
    if (now) await log.announce(now());
    for (const after of new Set(Array.from(waiters, (waiter) => waiter.after))) {
      const entries = await log.read(after, BATCH);
      if (entries.length > 0) for (const waiter of [...waiters]) if (waiter.after === after) waiter.give(entries);
    }
  }

  async function run(): Promise<void> {
    running = true;
    for (let answered = Date.now(); waiters.size > 0; ) {
      stirred = false;
      try {
        await look();
        answered = Date.now();
      } catch (error) {
        const mayPass = error instanceof StoreUnavailableError && Date.now() < answered + PATIENCE_MS;
        if (!mayPass) for (const waiter of waiters) waiter.fail(error);
      }
      await new Promise((resolve) => setTimeout(resolve, GAP_MS));
      if (stirred) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, POLL_MS - GAP_MS);
        wake = () => resolve(clearTimeout(timer));
      });
      wake = undefined;
    }
    running = false;
  }

  function stir(): void {
    stirred = true;
    if (running) wake?.();
    else if (waiters.size > 0) void run();
  }

  log.onWrite(stir);
  watches.set(log, { waiters, stir });
  return { waiters, stir };
}
