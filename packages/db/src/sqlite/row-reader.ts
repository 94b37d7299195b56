import type { Statement } from "better-sqlite3";
import type { Row } from "../driver/rows.js";

/**
 * Gives a statement's rows as `all` would. The driver's own objects take longer to make than most queries to run.
 * A thread is started with this function's source text, so it uses nothing from outside itself.
 */
export function rowReader(statement: Statement): (params: unknown[]) => Row[] {
  const keys = statement
    .raw()
    .columns()
    .map(({ name }) => name);
  const blank: Row = Object.fromEntries(keys.map((key) => [key, null]));
  const toRow = (cells: unknown): Row => {
    const row = { ...blank };
    for (let index = 0; index < keys.length; index++) row[keys[index] as string] = (cells as unknown[])[index];
    return row;
  };
  return (params) => statement.all(params).map(toRow);
}
