import { join } from "node:path";
import { createArticles } from "@copydesk/core/articles";
import { openPostgresStore } from "@copydesk/db/postgres";
import { openSqliteStore } from "@copydesk/db/sqlite";
import pg from "pg";
import { inject, onTestFinished } from "vitest";
import { scratch } from "./files.js";

export const kinds = ["sqlite", "postgres"];

/** The rows of one SQL text, on a connection of its own. */
export async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** The `--database` of a new, empty database. */
export async function newDatabase(kind = "sqlite") {
  if (kind === "sqlite") return join(scratch(), "test.db");
  const name = `test_${crypto.randomUUID().replaceAll("-", "")}`;
  await query(inject("postgresUrl"), `CREATE DATABASE ${name}`);
  return inject("postgresUrl").replace(/postgres$/, name);
}

/** A store that is closed when the test ends. */
export async function open(database, options = {}) {
  const store = await (database.startsWith("postgres:") ? openPostgresStore : openSqliteStore)(database, options);
  onTestFinished(() => store.close());
  return store;
}

/** The core on a new database, with a clock that stands still until `clock.now` is set. */
export async function newDesk(kind = "sqlite", settings = {}, config = {}) {
  const database = await newDatabase(kind);
  if (kind === "postgres") await query(database, `ALTER DATABASE ${database.split("/").pop()} SET DateStyle = German`);
  const clock = { now: "2024-06-01T12:00:00Z" };
  const store = await open(database, { connectTimeoutMs: 60_000 });
  const service = createArticles({ store, settings, ...config, clock: () => new Date(clock.now) });
  const editor = service.as("editor");
  const add = async (title, fields = {}) => must(await editor.create({ title, content: "Text.", ...fields }));
  return { database, store, service, clock, editor, reader: service.as("reader"), add };
}

/** The value of a result that has to be a success. */
export function must(result) {
  if (!result.ok) throw new Error(JSON.stringify(result.errors));
  return result.value;
}

/** A result's errors as `field code`. */
export function faults(result) {
  return (result.errors ?? []).map(({ path, code }) => `${path.join(".")} ${code}`);
}

/** Every article in a database, oldest first. */
export async function stored(database) {
  const articles = [];
  for await (const article of (await open(database)).scan()) articles.push(article);
  return articles;
}
