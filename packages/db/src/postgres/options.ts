// These are public, and stand apart so that a user's compiler needs no types for `pg`.
import type { OpenOptions } from "../driver/opening.js";

/** The bounds of a pool. */
export type PoolOptions = {
  /** The most connections. Default 10. */
  poolSize?: number | undefined;
  /** How long to wait for a connection, new or free. Default 3,000. */
  connectTimeoutMs?: number | undefined;
  /** How long one statement may take. Default 10,000. */
  statementTimeoutMs?: number | undefined;
};

/** How PostgreSQL is reached. */
export type ConnectOptions = PoolOptions & {
  /** Hears, at the start, of what in the URL is ignored or unsafe. Default: `process.emitWarning`. */
  onWarning?: ((message: string) => void) | undefined;
};

/** How a PostgreSQL store is opened. */
export type PostgresOptions = OpenOptions & ConnectOptions;
