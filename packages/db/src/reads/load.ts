import type { Loading } from "@copydesk/core/internal";
import { type Column, getTableColumns, type SQL, sql, type Table } from "drizzle-orm";
import { selection } from "../driver/clauses.js";
import type { Driver, Read } from "../driver/driver.js";
import type { Row } from "../driver/rows.js";

// A row up to this size is loaded before it is admitted, so that a page of ordinary articles takes one query.
const SMALL = 16 * 1024;

/** Reads a table's rows. `from` is all that follows that word. */
export type Load = (from: SQL, loading?: Loading, read?: Read) => Promise<Row[]>;

/** Loads from a table that has a `content`, and whose other long columns have the keys `long`. */
export function loader(driver: Driver, table: Table, long: readonly string[]): Load {
  const columns: Record<string, Column> = getTableColumns(table);
  const select = (parts: Record<string, Column | SQL>): SQL => sql.raw(driver.compile(selection(driver, parts)));

  function selections(keys: readonly string[], base: Record<string, Column | SQL>): { whole: SQL; small: SQL } {
    const lengths = keys.map((key) => sql`coalesce(octet_length(${columns[key]}), 0)`);
    const bytes = sql.join(lengths, sql` + `);
    const held = keys.map((key) => [
      key,
      sql`case when ${bytes} <= ${sql.raw(String(SMALL))} then ${columns[key]} end`,
    ]);
    return { whole: select(base), small: select({ ...base, ...Object.fromEntries(held), bytes }) };
  }
  const withContent = selections([...long, "content"], columns);
  const withoutContent = selections(long, { ...columns, content: sql`''` });

  return async (from, { content, admit } = {}, read = driver.read) => {
    const { whole, small } = content === false ? withoutContent : withContent;
    if (admit) {
      const rows = await read<Row & { bytes: number }>(sql`select ${small} from ${from}`);
      admit(rows.reduce((sum, { bytes }) => sum + bytes, 0));
      if (rows.every(({ bytes }) => bytes <= SMALL)) return rows;
    }
    return read(sql`select ${whole} from ${from}`);
  };
}
