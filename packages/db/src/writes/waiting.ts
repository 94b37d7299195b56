import { StoreUnavailableError } from "@copydesk/core/articles";

/** The most writes that may wait for the database. */
export const MAX_WAITING = 4096;

// The most characters of content that they may hold. One write alone may hold more.
const MAX_WAITING_TEXT = 128 * 1024 * 1024;

// Each rewrite holds its article in memory a few times over.
const LANES = 16;

/** The writes that a store has taken and not yet answered. */
export type Waiting = {
  /** Runs a write, unless too many are waiting. */
  take<T>(characters: number, write: () => Promise<T>): Promise<T>;
  /** Runs it after the earlier writes to this article, which it would otherwise race, and then have to repeat. */
  inTurn<T>(id: string, write: () => Promise<T>): Promise<T>;
  /** Refuses new writes, and resolves when the ones it has taken are settled. */
  close(): Promise<void>;
};

/** Bounds the writes in hand. */
export function createWaiting(): Waiting {
  const lanes = Array.from({ length: LANES }, () => ({
    last: Promise.resolve<unknown>(undefined),
    outage: undefined as unknown,
  }));
  let count = 0;
  let text = 0;
  let closed: Promise<void> | undefined;
  let emptied = (): void => undefined;

  async function take<T>(characters: number, write: () => Promise<T>): Promise<T> {
    if (closed) throw new StoreUnavailableError("The database is closed.");
    if (count >= MAX_WAITING) throw new StoreUnavailableError(`The limit of ${MAX_WAITING} waiting writes is reached.`);
    if (count > 0 && text + characters > MAX_WAITING_TEXT) {
      throw new StoreUnavailableError(`The limit of ${MAX_WAITING_TEXT} characters in waiting writes is reached.`);
    }
    count++;
    text += characters;
    try {
      return await write();
    } finally {
      text -= characters;
      if (--count === 0) emptied();
    }
  }

  return {
    take,
    inTurn: (id, write) =>
      take(0, () => {
        let sum = 0;
        for (const character of id) sum += character.charCodeAt(0);
        const lane = lanes[sum % LANES] as (typeof lanes)[number];
        const { outage } = lane;
        const result = lane.last.then(() => {
          // Whoever waited through an outage is not made to wait out a timeout of their own as well.
          if (lane.outage !== outage) throw new StoreUnavailableError("The database is not available.");
          return write().catch((error) => {
            if (error instanceof StoreUnavailableError) lane.outage = error;
            throw error;
          });
        });
        lane.last = result.then(
          () => undefined,
          () => undefined,
        );
        return result;
      }),
    close() {
      closed ??= new Promise((resolve) => {
        emptied = resolve;
        if (count === 0) resolve();
      });
      return closed;
    },
  };
}
