import type { ArticleStore } from "@copydesk/core/articles";
import { storeOver } from "../store/store.js";
import { postgresDriver } from "./driver.js";
import { migrate } from "./migrate.js";
import { openPool } from "./open-pool.js";
import type { PostgresOptions } from "./options.js";

/** Opens a PostgreSQL database as a store, migrating it as needed. Any number of processes may share it. */
export async function openPostgresStore(url: string, options: PostgresOptions = {}): Promise<ArticleStore> {
  const pool = await openPool(url, options, (pool) =>
    pool.use((session) => migrate(session, options), { unhurried: true }),
  );
  return storeOver(postgresDriver(pool));
}
