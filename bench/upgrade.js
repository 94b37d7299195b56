import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { openPostgresStore } from "@copydesk/db/postgres";
import { openSqliteStore } from "@copydesk/db/sqlite";
import Database from "better-sqlite3";
import { startPostgres } from "../test/support/postgres.js";
import { folder, startCopydesk } from "./processes.js";
import { table, whole } from "./report.js";
import { indexed, recordOf, slugOf } from "./workload.js";

const pg = createRequire(import.meta.resolve("@copydesk/db/postgres"))("pg");
const SIZE = 100_000;
const dump = (name) => readFileSync(join(import.meta.dirname, "../test/released/1", name), "utf8");

/** SQL that adds articles to a database of format 1. Their text has no quote in it. */
function* filling() {
  for (let from = 0; from < SIZE; from += 1000) {
    const rows = Array.from({ length: 1000 }, (_, index) => {
      const { title, content, publishedAt } = recordOf(from + index);
      const time = `'${new Date(publishedAt * 1000).toISOString().replace("Z", "000Z")}'`;
      return `('n${from + index + SIZE}', '${title}', '', false, '${slugOf(from + index)}', NULL, ${time}, ${time}, ${time}, 1, '[]', '[]', '{}', '${content}')`;
    });
    yield `INSERT INTO articles VALUES ${rows}`;
  }
  yield "INSERT INTO article_slugs SELECT slug, id FROM articles WHERE id LIKE 'n%'";
}

async function seconds(work) {
  const started = performance.now();
  await work();
  return ((performance.now() - started) / 1000).toFixed(1);
}

/** How long format 1 takes to migrate, and then to be indexed for search. */
export async function upgrade() {
  const file = join(folder, "upgrade.db");
  const sqlite = new Database(file).exec(`${dump("sqlite.sql")}; PRAGMA journal_mode = WAL`);
  for (const statement of filling()) sqlite.exec(statement);
  sqlite.close();
  const megabytes = () => whole(statSync(file).size / 1e6);
  const before = megabytes();

  const postgres = await startPostgres();
  const client = new pg.Client(postgres.url);
  await client.connect();
  for (const statement of [dump("postgres.sql"), ...filling()]) await client.query(statement);
  await client.end();

  const rows = [];
  for (const [name, database, open] of [
    ["SQLite", file, openSqliteStore],
    ["PostgreSQL", postgres.url, openPostgresStore],
  ]) {
    const migration = await seconds(async () => (await open(database)).close());
    const server = await startCopydesk(database);
    rows.push([name, migration, await seconds(() => indexed(server.port))]);
    await server.stop();
  }
  await postgres.remove();
  table(`Upgrading ${whole(SIZE)} articles`, ["Database", "Migration, s", "Search index, s"], rows);
  console.log(`\nThe SQLite file grew from ${before} to ${megabytes()} MB.`);
}
