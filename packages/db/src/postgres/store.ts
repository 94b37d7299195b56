import type { ArticleStore } from "@copydesk/core/articles";
import type { OpenOptions } from "../store/opening.js";
import { scanWith } from "../store/scan.js";
import { writesOver } from "../store/writes.js";
import { migrate } from "./migrate.js";
import { type ConnectOptions, openPool } from "./open-pool.js";
import { readsOver } from "./reads.js";
import { committerOver } from "./transaction.js";

/** How a PostgreSQL store is opened. */
export type PostgresOptions = OpenOptions & ConnectOptions;

/** Opens a PostgreSQL database as a store, migrating it as needed. Any number of processes may share it. */
export async function openPostgresStore(url: string, options: PostgresOptions = {}): Promise<ArticleStore> {
  const pool = await openPool(url, options, (pool) => pool.use((session) => migrate(session, options)));
  return {
    ...writesOver(committerOver(pool)),
    findById: (id) => pool.use((session) => readsOver(session).findById(id)),
    findBySlug: (slug) => pool.use((session) => readsOver(session).findBySlug(slug)),
    list: (range) => pool.use((session) => readsOver(session).list(range)),
    count: (filter) => pool.use((session) => readsOver(session).count(filter)),
    ping: () => pool.use(async ({ run }) => void (await run("SELECT 1"))),
    async *scan() {
      const session = await pool.lease();
      try {
        await session.begin("ISOLATION LEVEL REPEATABLE READ READ ONLY");
        // Whoever reads the export may be slow, and this transaction locks no row.
        await session.run("SET LOCAL idle_in_transaction_session_timeout = 0");
        yield* scanWith(readsOver(session).list);
      } finally {
        session.release(true);
      }
    },
    close: pool.end,
  };
}
