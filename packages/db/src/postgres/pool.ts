import { StoreUnavailableError } from "@copydesk/core/articles";
import { connect } from "./connection/connect.js";
import type { Plan } from "./connection/plan.js";
import { classified } from "./faults.js";
import type { PoolOptions } from "./options.js";
import { type Connection, type Session, startSession } from "./session.js";

export type { Session };

/** A session that has been taken from the pool. `release` gives it back, or with `true` closes it. */
type Lease = Session & { release(discard?: boolean): void };

/** A bounded pool of sessions. */
export type Pool = {
  /** The most sessions that it holds. */
  size: number;
  lease(): Promise<Lease>;
  /** Lends a session. If `unhurried`, only the server limits a statement's time, and a transaction may lift that. */
  use<T>(work: (session: Session) => Promise<T>, options?: { unhurried?: boolean }): Promise<T>;
  /** Takes no more work, and settles when the work in hand is done. */
  end(): Promise<void>;
};

type Waiter = { resolve(connection: Connection): void; reject(error: unknown): void };

const IDLE_MS = 10_000;
// The longest that a timer can wait, which is what a timeout of 0 means.
const FOREVER_MS = 2 ** 31 - 1;

/** Connects lazily. The driver's own pool cannot try a second host, or again without TLS. */
export function createPool(plan: Plan, options: PoolOptions): Pool {
  const { statementTimeoutMs = 10_000 } = options;
  const poolSize = options.poolSize || 10;
  const waitMs = (options.connectTimeoutMs ?? 3000) || FOREVER_MS;
  const idle: { connection: Connection; timer: NodeJS.Timeout }[] = [];
  const waiting = new Set<Waiter>();
  const broken = new WeakSet<Connection>();
  let size = 0;
  let ending: Promise<void> | undefined;
  let ended = (): void => undefined;

  async function open(): Promise<Connection> {
    size++;
    try {
      const connection = await connect(plan, waitMs, (client) => startSession(client, statementTimeoutMs));
      connection.client.on("error", () => {
        broken.add(connection);
        if (takeIdle(connection)) close(connection);
      });
      return connection;
    } catch (error) {
      vacate();
      throw classified(error);
    }
  }

  function close({ client }: Connection): void {
    void client.end();
    vacate();
  }

  function vacate(): void {
    size--;
    const waiter = nextWaiter();
    if (waiter) open().then(waiter.resolve, waiter.reject);
    else if (size === 0) ended();
  }

  function nextWaiter(): Waiter | undefined {
    const [waiter] = waiting;
    if (waiter) waiting.delete(waiter);
    return waiter;
  }

  /** Takes this connection, or else the last used, from among the idle. */
  function takeIdle(wanted?: Connection): Connection | undefined {
    const index = idle.findLastIndex(({ connection }) => !wanted || connection === wanted);
    const [entry] = index < 0 ? [] : idle.splice(index, 1);
    clearTimeout(entry?.timer);
    return entry?.connection;
  }

  function acquire(): Connection | Promise<Connection> {
    if (ending) throw classified(new Error("the store is closed"));
    const free = takeIdle();
    if (free || size < poolSize) return free ?? open();
    return new Promise((resolve, reject) => {
      let late = false;
      const timer = setTimeout(() => {
        late = true;
        waiting.delete(waiter);
        reject(new StoreUnavailableError("No connection to the database became free in time."));
      }, waitMs);
      const waiter: Waiter = {
        resolve(connection) {
          clearTimeout(timer);
          if (late) release(connection);
          else resolve(connection);
        },
        reject(error) {
          clearTimeout(timer);
          reject(error);
        },
      };
      waiting.add(waiter);
    });
  }

  function release(connection: Connection, discard = false): void {
    const usable = !discard && !broken.has(connection);
    const waiter = usable ? nextWaiter() : undefined;
    if (waiter) waiter.resolve(connection);
    else if (!usable || ending) close(connection);
    else idle.push({ connection, timer: setTimeout(() => takeIdle(connection) && close(connection), IDLE_MS) });
  }

  return {
    size: poolSize,
    async lease() {
      const connection = await acquire();
      return { ...connection.session, release: (discard) => release(connection, discard) };
    },
    async use(work, { unhurried = false } = {}) {
      const connection = await acquire();
      let failed = true;
      try {
        const result = await work(unhurried ? connection.unhurried : connection.session);
        failed = false;
        return result;
      } finally {
        // Closing the connection also ends whatever transaction it was in.
        release(connection, failed);
      }
    },
    end() {
      ending ??= new Promise((resolve) => {
        ended = resolve;
        if (size === 0) resolve();
        for (let connection = takeIdle(); connection; connection = takeIdle()) close(connection);
      });
      return ending;
    },
  };
}
