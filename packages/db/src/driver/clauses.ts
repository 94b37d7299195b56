import { type Column, getTableColumns, type SQL, sql, type Table } from "drizzle-orm";
import type { Driver } from "./driver.js";
import type { Row } from "./rows.js";

/** Parts with commas between them. */
export function commas(parts: readonly unknown[]): SQL {
  return sql.join(
    parts.map((part) => sql`${part}`),
    sql`, `,
  );
}

/** What to select, each under its key: a table's columns, or these columns and expressions. */
export function selection(driver: Pick<Driver, "selected">, parts: Record<string, Column | SQL>): SQL {
  const value = (part: Column | SQL): SQL => ("table" in part ? driver.selected(part) : part);
  return commas(Object.entries(parts).map(([key, part]) => sql`${value(part)} as ${sql.identifier(key)}`));
}

// A column's name without its table, as `insert` and `set` need it.
function bare(column: Column): SQL {
  return sql`${sql.identifier(column.name)}`;
}

/** The statement that adds rows, which all have the first one's keys, or none if there are no rows. */
export function insertion(table: Table, rows: readonly Row[]): SQL[] {
  const keys = Object.keys(rows[0] ?? {});
  const columns = getTableColumns(table);
  const names = commas(keys.map((key) => bare(columns[key] as Column)));
  const values = commas(rows.map((row) => sql`(${commas(keys.map((key) => row[key]))})`));
  return rows.length === 0 ? [] : [sql`insert into ${table} (${names}) values ${values}`];
}

/** What follows `set`, for these values. */
export function assignments(table: Table, values: Row): SQL {
  const columns = getTableColumns(table);
  return commas(Object.entries(values).map(([key, value]) => sql`${bare(columns[key] as Column)} = ${value}`));
}
