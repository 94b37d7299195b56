import { setImmediate as nextTurn } from "node:timers/promises";
import { fillPlaceholders, is, type SQL, sql } from "drizzle-orm";
import { PgDialect, PgTimestampString } from "drizzle-orm/pg-core";
import pg from "pg";
import type { Driver, Read, Step } from "../driver/driver.js";
import { inTurn } from "../driver/in-turn.js";
import type { Row } from "../driver/rows.js";
import { createInserter } from "./group-insert.js";
import { together } from "./look-ups.js";
import { ALONE_AND_UNHURRIED } from "./migrate.js";
import { createNumberer } from "./number-log.js";
import type { Pool, Session } from "./pool.js";
import * as tables from "./tables.js";
import { transact } from "./transaction.js";

const dialect = new PgDialect();

/** Any number of processes may drive one database. */
export function postgresDriver(pool: Pool): Driver {
  const read: Read = (query) => pool.use((session) => readOn(session)(query));
  const [slowReads, searches] = [inTurn(read, Math.ceil(pool.size / 2)), inTurn(read)];
  const insert = createInserter(pool);
  function prepare<T>(name: string, query: SQL): (values: Row) => Promise<T[]> {
    const { sql: text, params } = dialect.sqlToQuery(query);
    return (values) => pool.use((session) => session.query<T>(text, fillPlaceholders(params, values), name));
  }
  return {
    dialect: "postgres",
    tables,
    read,
    readAside: slowReads.read,
    readSearch: searches.read,
    prepare,
    lookUp(name, query, size) {
      // The offset keeps it a look-up in an index for each key, whatever the table's statistics.
      const rows = prepare<Row>(
        name,
        sql`select asked.place::int, found.* from unnest(${sql.placeholder("keys")}::text[]) with ordinality as asked (key, place),
          lateral (${query(sql`asked.key`)} offset 0) found`,
      );
      return together((keys) => rows({ keys }), size);
    },
    compile: (piece) => dialect.sqlToQuery(piece).sql,
    async snapshot() {
      const session = await pool.lease();
      const close = (): void => session.release(true);
      try {
        await session.begin("ISOLATION LEVEL REPEATABLE READ READ ONLY");
        // Whoever reads the export may be slow, and this transaction locks no row.
        await session.run("SET LOCAL idle_in_transaction_session_timeout = 0");
        return { read: readOn(session), close };
      } catch (error) {
        close();
        throw error;
      }
    },
    write: (steps, { lengthy = false } = {}) => transact(pool, (session) => runSteps(session, steps, lengthy), lengthy),
    insert: (articles) => Promise.all(articles.map(insert)),
    numberLog: createNumberer(pool),
    // Spelt out in SQL, a time depends on neither the session's zone nor its date style.
    selected: (column) =>
      is(column, PgTimestampString)
        ? sql`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`
        : sql`${column}`,
    spell: {
      ownValue: (name) => `(fields::json -> '${name}')::text`,
      literal: pg.escapeLiteral,
      // An index's entry holds at most 2,700 bytes.
      indexed: (expression) => `md5(${expression})`,
    },
    isReadOnly: async () =>
      (await read(sql`select current_setting('transaction_read_only') as mode`))[0]?.mode === "on",
    // Look-ups that were asked for are sent in this turn.
    close: () => nextTurn().then(slowReads.drained).then(searches.drained).then(pool.end),
  };
}

function readOn(session: Session): Read {
  return (query) => {
    const { sql: text, params } = dialect.sqlToQuery(query);
    return session.query(text, params);
  };
}

async function runSteps(session: Session, steps: readonly Step[], lengthy: boolean): Promise<Row[][] | undefined> {
  if (lengthy) await session.run(ALONE_AND_UNHURRIED);
  const results: Row[][] = [];
  for (const step of steps) {
    const { sql: text, params } = dialect.sqlToQuery("must" in step ? step.must : step);
    const counted = "must" in step && !/^\s*select\b|\breturning\b/i.test(text);
    const rows = await session.query<Row>(counted ? `${text} returning 1` : text, params);
    if ("must" in step && rows.length === 0) return undefined;
    results.push(counted ? [] : rows);
  }
  return results;
}
