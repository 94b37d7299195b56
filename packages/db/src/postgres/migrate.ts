import { type OpenOptions, pending } from "../driver/opening.js";
import { migrations } from "./migrations/index.js";
import type { Session } from "./pool.js";

/** "Copy" in ASCII: the key of the advisory lock that lets one process change the tables at a time. */
export const LOCK = 0x436f7079;

/** What a transaction that changes the tables begins with. */
export const ALONE_AND_UNHURRIED: string = `SET LOCAL statement_timeout = 0; SELECT pg_advisory_xact_lock(${LOCK})`;

/** Brings the database up to date. One that is up to date needs no lock and no right to create tables. */
export async function migrate({ run, begin }: Session, options: OpenOptions): Promise<void> {
  const [{ server_encoding: encoding } = {}] = await run("SHOW server_encoding");
  if (encoding !== "UTF8" && encoding !== "SQL_ASCII") {
    throw new Error(`its encoding is ${encoding}, which cannot hold every script. Create it with ENCODING 'UTF8'`);
  }
  const missing = async (): Promise<readonly string[]> => {
    const [table] = await run(
      "SELECT 1 FROM pg_tables WHERE tablename = 'copydesk_migrations' AND schemaname = ANY (current_schemas(false))",
    );
    const [row] = table ? await run("SELECT max(version) AS version FROM copydesk_migrations") : [];
    return pending(migrations, Number(row?.version ?? 0), options);
  };
  if ((await missing()).length === 0) return;

  await begin("ISOLATION LEVEL READ COMMITTED");
  await run(ALONE_AND_UNHURRIED);
  // Read again: another process may have held the lock first.
  const due = await missing();
  await run("CREATE TABLE IF NOT EXISTS copydesk_migrations (version integer PRIMARY KEY)");
  for (const [index, migration] of due.entries()) {
    await run(migration);
    await run(`INSERT INTO copydesk_migrations VALUES (${migrations.length - due.length + index + 1})`);
  }
  await run("COMMIT");
}
