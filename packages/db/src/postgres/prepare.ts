import { fillPlaceholders, type Query, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import type { Session } from "./pool.js";
import { articleRow } from "./tables.js";

/** Builds statements, and runs none. */
export const db = drizzle.mock();

/** An article's columns, each under its key. */
export const selected = Object.fromEntries(
  Object.entries(articleRow).map(([key, value]) => [key, sql`${value}`.as(key)]),
);

/** A statement whose SQL is written once, to run on any session with its placeholders' values. */
export function prepare<Row>(
  statement: { toSQL(): Query },
  name?: string,
): (session: Session, values?: Record<string, unknown>) => Promise<Row[]> {
  const { sql: text, params } = statement.toSQL();
  return (session, values = {}) => session.query<Row>(text, fillPlaceholders(params, values), name);
}
