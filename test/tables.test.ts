import Database from "better-sqlite3";
import { is, Table } from "drizzle-orm";
import { PgDialect, getTableConfig as postgresConfig } from "drizzle-orm/pg-core";
import { getTableConfig as sqliteConfig } from "drizzle-orm/sqlite-core";
import { expect, test } from "vitest";
import * as postgres from "../packages/db/src/postgres/tables.js";
import * as sqlite from "../packages/db/src/sqlite/tables.js";
import { newDesk, query } from "./support/databases.js";

const plain = (condition = "") => condition.toLowerCase().replace(/[()"]/g, "").replace(/\s+/g, " ").trim();
const indexLine = (table, name, unique, columns, where) =>
  `${table} index ${name} ${!!unique} ${plain(columns)} ${plain(where)}`;
const parsedIndex = (definition) => {
  const [, unique, name, table, columns, where] =
    /(UNIQUE )?INDEX (\w+) ON (?:\w+\.)?(\w+)[^(]*\((.*?)\)(?:\s+WHERE (.*))?$/s.exec(definition);
  return indexLine(table, name, unique, columns, where);
};

/** A line for each column, key and index that Drizzle is told of. */
function declared(tables, configOf) {
  const namesOf = (columns) => columns.map(({ name }) => name).join(", ");
  return [...new Set(Object.values(tables))]
    .filter((table) => is(table, Table))
    .flatMap((table) => {
      const { name, columns, primaryKeys, indexes } = configOf(table);
      return [
        ...columns.map(
          (column) => `${name} ${column.name} ${column.getSQLType().replace(/ \(/, "(")} ${column.notNull}`,
        ),
        `${name} key ${namesOf(primaryKeys[0]?.columns ?? columns.filter(({ primary }) => primary))}`,
        ...indexes.map(({ config }) =>
          indexLine(
            name,
            config.name,
            config.unique,
            namesOf(config.columns),
            config.where && new PgDialect().sqlToQuery(config.where).sql,
          ),
        ),
      ];
    });
}

test("SQLite's migrations make the tables, keys and indexes that Drizzle declares", async () => {
  const client = new Database((await newDesk("sqlite")).database);
  const tables = client
    .prepare("SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
    .pluck()
    .all();
  const made = tables.flatMap((table) => {
    const columns = client.pragma(`table_info(${table})`);
    const key = columns.filter(({ pk }) => pk > 0).sort((a, b) => a.pk - b.pk);
    return [
      ...columns.map(({ name, type, notnull, pk }) => `${table} ${name} ${type.toLowerCase()} ${notnull + pk > 0}`),
      `${table} key ${key.map(({ name }) => name).join(", ")}`,
    ];
  });
  const indexes = client
    .prepare("SELECT sql FROM sqlite_schema WHERE type = 'index' AND sql IS NOT NULL")
    .pluck()
    .all();
  client.close();
  expect([...made, ...indexes.map(parsedIndex)].sort()).toEqual(declared(sqlite, sqliteConfig).sort());
});

test("PostgreSQL's migrations make the tables, keys and indexes that Drizzle declares", async () => {
  const { database } = await newDesk("postgres");
  const ours = "relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> 'copydesk_migrations'";
  const lines = await query(
    database,
    `SELECT concat_ws(' ', relname, attname, format_type(atttypid, atttypmod), attnotnull::text) AS line
      FROM pg_class c JOIN pg_attribute ON attrelid = c.oid WHERE ${ours} AND attnum > 0
    UNION ALL SELECT relname || ' key ' || translate(substring(pg_get_constraintdef(k.oid) FROM 13), '()"', '')
      FROM pg_class c JOIN pg_constraint k ON conrelid = c.oid WHERE ${ours} AND contype = 'p'`,
  );
  const indexes = await query(
    database,
    "SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' AND indexname NOT LIKE '%pkey'",
  );
  expect([...lines.map(({ line }) => line), ...indexes.map(({ indexdef }) => parsedIndex(indexdef))].sort()).toEqual(
    declared(postgres, postgresConfig).sort(),
  );
});
