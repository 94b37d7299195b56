import type { ArticleStore } from "@copydesk/core/articles";
import type { OpenOptions } from "../driver/opening.js";
import { storeOver } from "../store/store.js";
import { postgresDriver } from "./driver.js";
import { migrate } from "./migrate.js";
import { type ConnectOptions, openPool } from "./open-pool.js";

/** How a PostgreSQL store is opened. */
export type PostgresOptions = OpenOptions & ConnectOptions;

/** Opens a PostgreSQL database as a store, migrating it as needed. Any number of processes may share it. */
export async function openPostgresStore(url: string, options: PostgresOptions = {}): Promise<ArticleStore> {
  const pool = await openPool(url, options, (pool) =>
    pool.use((session) => migrate(session, options), { unhurried: true }),
  );
  return storeOver(postgresDriver(pool));
}
