import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { newDatabase, open, query, stored } from "./support/databases.js";
import { root, scratch } from "./support/files.js";
import { run, start } from "./support/program.js";

const dump = (name) => readFileSync(join(root, "test/released/1", name), "utf8");
const patiently = { timeout: 60_000, interval: 2 };

async function firstFormatFile(more = "") {
  const database = await newDatabase();
  new Database(database).exec(`${dump("sqlite.sql")}; PRAGMA journal_mode = WAL; ${more}`).close();
  return database;
}

function ask(database, text) {
  const client = new Database(database);
  try {
    return client.prepare(text).pluck().get();
  } finally {
    client.close();
  }
}

test("a SQLite migration that is killed leaves the first format, and the next start finishes it", async () => {
  const database =
    await firstFormatFile(`WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 10000)
    INSERT INTO articles SELECT i, i, '', 0, i, NULL, NULL, created_at, updated_at, 1, '[]', '[]', '{}', printf('%.8000c', 'x')
    FROM n, (SELECT * FROM articles LIMIT 1)`);
  const before = ask(database, "SELECT count(*) FROM articles");
  const server = start(["serve", "--port", "0", "--database", database]);
  await expect
    .poll(() => statSync(`${database}-wal`, { throwIfNoEntry: false })?.size ?? 0, patiently)
    .toBeGreaterThan(1e6);
  await server.stop("SIGKILL");
  expect([ask(database, "PRAGMA user_version"), ask(database, "SELECT count(*) FROM articles")]).toEqual([1, before]);
  expect(await (await open(database)).count({})).toBe(before);
  expect([ask(database, "PRAGMA user_version"), ask(database, "PRAGMA integrity_check")]).toEqual([2, "ok"]);
});

test("a PostgreSQL migration that is killed leaves the first format, and the next start finishes it", async () => {
  const database = await newDatabase("postgres");
  await query(database, dump("postgres.sql"));
  // It gets as far as recording its version, and waits there.
  const blocker = new pg.Client(database);
  onTestFinished(() => blocker.end());
  await blocker.connect();
  await blocker.query("BEGIN; LOCK copydesk_migrations IN SHARE MODE");
  const server = start(["serve", "--port", "0", "--database", database]);
  const waiting = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  await expect.poll(() => query(database, waiting), { ...patiently, interval: 50 }).toHaveLength(1);
  await server.stop("SIGKILL");
  await blocker.query("ROLLBACK");
  expect(await query(database, "SELECT * FROM articles LIMIT 1")).toEqual([
    expect.not.objectContaining({ awaited: false }),
  ]);
  expect(await stored(database)).toHaveLength(4);
});

test("a user's own tables and views come through the migration", async () => {
  const database =
    await firstFormatFile(`CREATE TABLE comments (article TEXT REFERENCES articles (id) ON DELETE CASCADE);
    INSERT INTO comments SELECT id FROM articles; CREATE VIEW titles AS SELECT title FROM articles`);
  expect(await stored(database)).toHaveLength(4);
  expect(["comments", "titles"].map((name) => ask(database, `SELECT count(*) FROM ${name}`))).toEqual([4, 4]);
});

test("a backup migrates nothing, so that there is something to go back to", async () => {
  const [database, copy] = [await firstFormatFile(), join(scratch(), "copy.db")];
  expect((await run(["backup", copy, "--database", database])).status).toBe(0);
  expect([database, copy].map((file) => ask(file, "PRAGMA user_version"))).toEqual([1, 1]);
  expect(await stored(copy)).toHaveLength(4);
});
