import type { Loading } from "@copydesk/core/internal";
import { type Column, getTableColumns, type SQL, sql, type Table } from "drizzle-orm";
import { selection } from "../driver/clauses.js";
import type { Driver, Read } from "../driver/driver.js";
import type { Row } from "../driver/rows.js";

// A row up to this size is loaded before it is admitted, so that a page of ordinary articles takes one query.
const SMALL = 16 * 1024;

/** Reads a table's rows. `from` is all that follows that word. */
export type Load = (from: SQL, loading?: Loading, read?: Read) => Promise<Row[]>;

/** Whether a `small` selection gave all of this row. */
export const isWhole = ({ bytes }: Row): boolean => (bytes as number) <= SMALL;

/** Two ways to select `parts`. The `small` one adds `bytes`, the size of the `long` parts, and leaves those out if large. */
export function selections(
  driver: Driver,
  parts: Record<string, Column | SQL>,
  long: readonly string[],
): { whole: SQL; small: SQL } {
  const select = (some: typeof parts): SQL => sql.raw(driver.compile(selection(driver, some)));
  const lengths = long.map((key) => sql`coalesce(octet_length(${parts[key]}), 0)`);
  const bytes = sql.join(lengths, sql` + `);
  const held = long.map((key) => [key, sql`case when ${bytes} <= ${sql.raw(String(SMALL))} then ${parts[key]} end`]);
  return { whole: select(parts), small: select({ ...parts, ...Object.fromEntries(held), bytes }) };
}

/** Loads from a table that has a `content`, and whose other long columns have the keys `long`. */
export function loader(driver: Driver, table: Table, long: readonly string[]): Load {
  const columns: Record<string, Column> = getTableColumns(table);
  const withContent = selections(driver, columns, [...long, "content"]);
  const withoutContent = selections(driver, { ...columns, content: sql`''` }, long);

  return async (from, { content, admit } = {}, read = driver.read) => {
    const { whole, small } = content === false ? withoutContent : withContent;
    if (admit) {
      const rows = await read<Row & { bytes: number }>(sql`select ${small} from ${from}`);
      admit(rows.reduce((sum, { bytes }) => sum + bytes, 0));
      if (rows.every(isWhole)) return rows;
    }
    return read(sql`select ${whole} from ${from}`);
  };
}
