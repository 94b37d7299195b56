import type { ArticleStore } from "@copydesk/core/articles";
import type { PostgresOptions } from "@copydesk/db/postgres";
import type { OpenOptions } from "@copydesk/db/sqlite";

/** Opens a SQLite file as a store, creating and migrating it as needed. The driver is loaded at the first call. */
export async function openSqliteStore(path: string, options?: OpenOptions): Promise<ArticleStore> {
  return (await import("@copydesk/db/sqlite")).openSqliteStore(path, options);
}

/** Opens a PostgreSQL database as a store, migrating it as needed. The driver is loaded at the first call. */
export async function openPostgresStore(url: string, options?: PostgresOptions): Promise<ArticleStore> {
  return (await import("@copydesk/db/postgres")).openPostgresStore(url, options);
}
