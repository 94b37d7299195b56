import { DrizzleQueryError, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import type { Statements } from "../store/writes.js";
import { classified } from "./faults.js";
import { prepareReads, type Reads } from "./reads.js";
import { prepareStatements } from "./statements.js";

/** The bounds of a pool. */
export type PoolOptions = {
  /** The most connections. Default 10. */
  poolSize?: number | undefined;
  /** How long to wait for a connection, new or free. Default 3,000. */
  connectTimeoutMs?: number | undefined;
  /** How long one statement may take. Default 10,000. */
  statementTimeoutMs?: number | undefined;
};

/** One connection, with its prepared statements. */
export type Session = {
  reads: Reads;
  statements: Statements;
  /** Runs SQL text, which may be several statements. */
  run(text: string): Promise<Record<string, unknown>[]>;
};

/** A session that has been taken from the pool. `release` gives it back, or with `true` closes it. */
type Lease = Session & { release(discard?: boolean): void };

/** A bounded pool of sessions. */
export type Pool = {
  lease(): Promise<Lease>;
  /** Lends a session. Faults of the database come out classified. */
  use<T>(work: (session: Session) => Promise<T>): Promise<T>;
  end(): Promise<void>;
};

/** Connects lazily to `url`, whose TLS settings the driver applies. */
export function createPool(url: string, options: PoolOptions): Pool {
  const { poolSize = 10, connectTimeoutMs = 3000, statementTimeoutMs = 10_000 } = options;
  const pool = new pg.Pool({
    connectionString: url,
    max: poolSize,
    connectionTimeoutMillis: connectTimeoutMs,
    // The server's own timeout comes first; this one is for a server that has gone silent.
    query_timeout: statementTimeoutMs + 1000,
    keepAlive: true,
    fallback_application_name: "copydesk",
  });
  // A broken connection fails its next statement and leaves the pool; unheard, its error would end the process.
  pool.on("error", () => undefined);
  pool.on("connect", (client) => client.on("error", () => undefined));
  const sessions = new WeakMap<pg.PoolClient, Session>();

  async function lease(): Promise<Lease> {
    let client: pg.PoolClient | undefined;
    try {
      client = await pool.connect();
      const session = sessions.get(client) ?? (await startSession(client, statementTimeoutMs));
      sessions.set(client, session);
      return { ...session, release: client.release };
    } catch (error) {
      client?.release(true);
      throw classified(error);
    }
  }

  return {
    lease,
    async use(work) {
      const session = await lease();
      try {
        const result = await work(session);
        session.release();
        return result;
      } catch (error) {
        // Closing the connection also ends whatever transaction it was in.
        session.release(true);
        throw error instanceof DrizzleQueryError ? classified(error) : error;
      }
    },
    end: () => pool.end(),
  };
}

async function startSession(client: pg.PoolClient, timeoutMs: number): Promise<Session> {
  const db = drizzle(client);
  // A commit must be on disk before it is acknowledged, and a stalled process must not keep its locks.
  await db.execute(sql`select
    set_config('statement_timeout', ${String(timeoutMs)}, false),
    set_config('idle_in_transaction_session_timeout', ${String(timeoutMs)}, false),
    case current_setting('synchronous_commit') when 'off' then set_config('synchronous_commit', 'on', false) end`);
  return {
    reads: prepareReads(db),
    statements: prepareStatements(db),
    run: async (text) => (await db.execute(sql.raw(text))).rows,
  };
}
