import type { ArticleStore } from "@copydesk/core/articles";
import type { storeSettings } from "./settings.js";
import { printable } from "./terminal.js";

/** Whether `--database` names PostgreSQL. Throws on any other URL, which would else become a file's name. */
export function isPostgres(database: string, source = "--database"): boolean {
  const scheme = /^\s*([a-z][a-z0-9+.:-]+):\/\//i.exec(database)?.[1]?.toLowerCase();
  if (scheme === "postgres" || scheme === "postgresql") return true;
  if (scheme === undefined && !/^(?:postgres|postgresql|sqlite|file):|\bpassword=/i.test(database)) return false;
  throw new Error(`${source} must be a SQLite file's path or a postgres:// URL.`);
}

/** Opens the store that the settings name, and loads only its driver. */
export async function openStore(
  settings: ReturnType<typeof storeSettings.read>,
  { create = true } = {},
): Promise<ArticleStore> {
  const { database, poolSize, connectTimeout, statementTimeout } = settings;
  if (!isPostgres(database)) return (await import("@copydesk/db/sqlite")).openSqliteStore(database, { create });
  const { openPostgresStore } = await import("@copydesk/db/postgres");
  return openPostgresStore(database.trim(), {
    create,
    poolSize,
    onWarning: (message) => console.error(`copydesk: warning: ${printable(message)}`),
    connectTimeoutMs: Math.round(connectTimeout * 1000),
    statementTimeoutMs: Math.round(statementTimeout * 1000),
  });
}
