import type { Database } from "better-sqlite3";
import { is, Param, type Placeholder, type Query } from "drizzle-orm";

type Values = Record<string, unknown>;

/**
 * Prepares a statement whose parameters are all placeholders, and returns a function that runs it and
 * tells how many rows it changed. Drizzle's own `prepare` works out each parameter's kind on every run.
 */
export function bind(client: Database, builder: { toSQL(): Query }): (values: Values) => number {
  const { sql, params } = builder.toSQL();
  const statement = client.prepare(sql);
  const names = params.map((param) => ((is(param, Param) ? param.value : param) as Placeholder).name);
  return (values) => statement.run(names.map((name) => toDriver(values[name]))).changes;
}

function toDriver(value: unknown): unknown {
  return typeof value === "boolean" ? Number(value) : value;
}
