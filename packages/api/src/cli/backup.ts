import { readDesk } from "./desk.js";
import { isPostgres } from "./open-store.js";
import { storeSettings } from "./settings.js";
import { printable } from "./terminal.js";

/** Copies a SQLite database to a new file. */
export async function backUp(file: string, given: Record<string, unknown>): Promise<void> {
  const { database } = (await readDesk(given)).read(storeSettings);
  if (isPostgres(database)) throw new Error("backup is for SQLite. For PostgreSQL, use pg_dump or copydesk export.");
  const { backUpSqlite } = await import("@copydesk/db/sqlite");
  await backUpSqlite(database, file);
  console.log(printable(`Backed up ${database} to ${file}.`));
}
