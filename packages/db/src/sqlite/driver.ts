import Database from "better-sqlite3";
import { getTableColumns, getTableName, type SQL, sql, type Table } from "drizzle-orm";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import type { Driver, Read } from "../driver/driver.js";
import { inTurn } from "../driver/in-turn.js";
import { type NewRows, type Row, sideTables } from "../driver/rows.js";
import { connectReader, WRITER_PRAGMAS } from "./connect.js";
import { BUSY_TIMEOUT_MS, orThrow } from "./faults.js";
import { createWriteQueue } from "./group-commit.js";
import { createLookUps, toParam } from "./look-ups.js";
import { rowReader } from "./row-reader.js";
import { type Command, createRunner } from "./runner.js";
import * as declared from "./tables.js";
import { findLibrary, onThread, type Remote } from "./thread.js";

// Writers add to the log itself.
const tables = { ...declared, newChanges: declared.changes };
const dialect = new SQLiteSyncDialect();

const inserted = [tables.articles, ...sideTables.map((name) => tables[name])].map((table: Table) => {
  const columns = Object.entries(getTableColumns(table)).filter(([key]) => key !== "position");
  const [names, marks] = [columns.map(([, { name }]) => name), columns.map(() => "?")];
  return { keys: columns.map(([key]) => key), text: `INSERT INTO ${getTableName(table)} (${names}) VALUES (${marks})` };
});
const standing = [
  ...inserted.map(({ text }) => text),
  "SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM articles WHERE title = ?)",
];
const options = { standing, busyTimeoutMs: BUSY_TIMEOUT_MS };

/**
 * Quick reads run on this thread. Writes, with their syncs and checkpoints, run on a second, slow reads on a third
 * and searches on a fourth. A database in memory has one connection, and does everything here.
 */
export function sqliteDriver(client: Database.Database, path: string): Driver {
  client.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
  const here = onThisThread(client);
  const library = client.memory ? undefined : findLibrary();
  const remote = (readonly: boolean, pragmas: readonly string[]): Remote =>
    library ? onThread(library, { ...options, path, readonly, pragmas }) : here;
  const [writer, aside] = [remote(false, [...WRITER_PRAGMAS, "busy_timeout = 0"]), remote(true, [])];
  const searcher = remote(true, []);
  const [slowReads, searches] = [inTurn(readOn(aside)), inTurn(readOn(searcher))];
  const queue = createWriteQueue(writer);
  const lookUps = createLookUps(client);

  return {
    dialect: "sqlite",
    tables,
    read: readOn(here),
    readAside: slowReads.read,
    readSearch: searches.read,
    prepare: (_name, query) => lookUps.prepare(dialect.sqlToQuery(query)),
    lookUp(_name, query) {
      const rows = lookUps.prepare<Row>(dialect.sqlToQuery(query(sql`${sql.placeholder("key")}`)));
      return async (key) => (await rows({ key }))[0];
    },
    compile: (piece) => dialect.sqlToQuery(piece).sql,
    async snapshot() {
      const copy = client.memory ? new Database(client.serialize()) : connectReader(path);
      copy.exec("BEGIN");
      return { read: readOn(onThisThread(copy)), close: () => void copy.close() };
    },
    write: (steps, { lengthy } = {}) =>
      queue.submit(
        steps.map((step) => ("must" in step ? toCommand(step.must, true) : toCommand(step))),
        lengthy,
      ),
    insert: (articles) =>
      Promise.all(articles.map(async (rows) => (await queue.submit(insertCommands(rows))) !== undefined)),
    // With one writer at a time, entries are committed in the order of their positions.
    numberLog: async () => undefined,
    selected: (column) => sql`${column}`,
    spell: {
      ownValue: (name) => `(fields -> '$.${name}')`,
      literal: (text) => `'${text.replaceAll("'", "''")}'`,
      indexed: (expression) => expression,
    },
    isReadOnly: async () => client.readonly,
    async close() {
      await Promise.all([queue.drained(), lookUps.drained(), slowReads.drained(), searches.drained()]);
      await Promise.all([writer.close(), aside.close(), searcher.close()]);
      // The last connection folds the log into the file, and removes it.
      client.close();
    },
  };
}

function onThisThread(client: Database.Database): Remote {
  const run = createRunner(client, options, rowReader);
  return { ask: async (request) => run(request), close: async () => undefined };
}

function readOn({ ask }: Remote): Read {
  return async (query) => orThrow(await ask({ read: toCommand(query) })) as never;
}

function toCommand(query: SQL, must = false): Command {
  const { sql: text, params } = dialect.sqlToQuery(query);
  return [text, params.map(toParam), must];
}

function insertCommands(rows: NewRows): Command[] {
  const commands: Command[] = rows.article.titleCopy === "" ? [[standing.length - 1, [rows.article.title], true]] : [];
  for (const [index, { keys }] of inserted.entries()) {
    const name = sideTables[index - 1];
    for (const row of name ? rows[name] : [rows.article]) commands.push([index, keys.map((key) => toParam(row[key]))]);
  }
  return commands;
}
