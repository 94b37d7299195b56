import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { cannotOpen, noDatabase, type OpenOptions, pending } from "../driver/opening.js";
import { BUSY_TIMEOUT_MS, resultCode, whenFree } from "./faults.js";
import { migrations } from "./migrations/index.js";

// "Copy" in ASCII. It marks the file as ours, as SQLite's header provides for.
const APPLICATION_ID = 0x436f7079;

const REASONS: Record<string, string> = {
  NOTADB: "it is not a SQLite database. Check the path, or name a new file",
  CORRUPT: "it is damaged. Restore it from a backup",
  CANTOPEN: "the file cannot be made or read. Check its folder's permissions",
  READONLY: "it is not writable. Check the permissions of the file and its folder",
  BUSY: "another process is holding it. Try again when that one is done",
};

// Another process may be migrating a large file.
const MIGRATION_WAIT_MS = 10 * 60 * 1000;

/** The settings of a connection that writes. */
export const WRITER_PRAGMAS: readonly string[] = [
  "synchronous = FULL",
  // On macOS a plain sync leaves the data in the drive's cache. Elsewhere these do nothing.
  "fullfsync = ON",
  "checkpoint_fullfsync = ON",
  // Ten times the default: index pages that every group rewrites are then copied less often.
  "wal_autocheckpoint = 10000",
  // A long export holds checkpoints back. The log shrinks to this afterwards.
  "journal_size_limit = 67108864",
  // Savepoints keep their undo log here.
  "temp_store = MEMORY",
];

/** A connection that may write, to a database that is migrated unless it is wanted `asItIs`. It never waits for a lock by itself. */
export async function connectWriter(
  path: string,
  options: OpenOptions & { asItIs?: boolean },
): Promise<Database.Database> {
  let opened: Database.Database | undefined;
  try {
    checkPath(path, options);
    // With no name, SQLite keeps a database in memory and spills it to a file that it has already unlinked.
    const client = new Database(path === ":memory:" ? "" : path, { timeout: 0 });
    opened = client;
    // Nothing is written, not even the journal mode, until the file is known to be ours.
    const due = await whenFree(client.transaction(() => missing(client, options)));
    await whenFree(() => {
      if (options.create !== false && path !== ":memory:") switchToWal(client);
      for (const pragma of WRITER_PRAGMAS) client.pragma(pragma);
    });
    if (due.length > 0 && !options.asItIs) await whenFree(() => migrate(client, options), MIGRATION_WAIT_MS);
    else if (options.create !== false) checkWritable(client);
    return client;
  } catch (error) {
    opened?.close();
    throw cannotOpen(
      `the database ${path}`,
      REASONS[resultCode(error) ?? ""] ?? (error as Error).message,
      error as object,
    );
  }
}

/** A connection for reads, which sees only what is committed. */
export function connectReader(path: string): Database.Database {
  return new Database(path, { readonly: true, timeout: BUSY_TIMEOUT_MS });
}

function checkPath(path: string, { create = true }: OpenOptions): void {
  if (path === ":memory:") return;
  if (path.trim() === "") throw new Error("the path is empty");
  if (!existsSync(path)) {
    if (!create) throw noDatabase();
    if (!existsSync(dirname(path))) throw new Error("its folder does not exist. Create the folder first");
    return;
  }
  if (statSync(path).isDirectory()) throw new Error("it is a folder. Name a file inside it");
}

// Where SQLite cannot switch it does not fail, but answers with the mode that it keeps.
function switchToWal(client: Database.Database): void {
  const mode = client.pragma("journal_mode = WAL", { simple: true });
  if (mode !== "wal")
    throw new Error(`it cannot have a write-ahead log (its mode stays ${mode}). Use a file on a local disk`);
}

// SQLite opens a file that it cannot write as read-only, and would say so only at the first article.
function checkWritable(client: Database.Database): void {
  try {
    client.exec("DELETE FROM article_slugs WHERE 0");
  } catch (error) {
    if (resultCode(error) !== "BUSY") throw error;
  }
}

function missing(client: Database.Database, options: OpenOptions): readonly string[] {
  const version = client.pragma("user_version", { simple: true }) as number;
  const due = pending(migrations, version, options);
  const ours = client.pragma("application_id", { simple: true }) === APPLICATION_ID;
  if (!ours && (version !== 0 || client.prepare("SELECT 1 FROM sqlite_schema").get())) {
    throw new Error("it belongs to another program. Name a new file");
  }
  return due;
}

// A table may be made anew, and a user's own views and foreign keys must then come through as they are.
// Its indexes are sorted on disk.
function migrate(client: Database.Database, options: OpenOptions): void {
  if (missing(client, options).length === 0) return;
  client.exec("PRAGMA foreign_keys = OFF; PRAGMA legacy_alter_table = ON; PRAGMA temp_store = FILE");
  try {
    // Under the write lock the version is read again: another process may have been first.
    client
      .transaction(() => {
        for (const migration of missing(client, options)) client.exec(migration);
        client.pragma(`application_id = ${APPLICATION_ID}`);
        client.pragma(`user_version = ${migrations.length}`);
      })
      .immediate();
  } finally {
    client.exec("PRAGMA foreign_keys = ON; PRAGMA legacy_alter_table = OFF; PRAGMA temp_store = MEMORY");
  }
}
