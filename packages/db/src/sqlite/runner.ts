import type { Database, Statement } from "better-sqlite3";
import type { rowReader } from "./row-reader.js";

/** A statement, by its text or its place among the standing ones; its parameters; and whether it must hit a row. */
export type Command = [sql: string | number, params: unknown[], must?: boolean];

/** A query, or writes that share a transaction. `lengthy` ones may sort a whole table, and so do that on disk. */
export type Request = { read: Command } | { writes: Command[][]; lengthy: boolean };

/** An error, as it crosses between threads. */
export type Fault = { fault: { code?: string | undefined; message: string } };

/** Each step's rows; `null` if a `must` or a unique index said no; or the error that undid this write alone. */
export type Written = object[][] | null | Fault;

type Prepared = { statement: Statement; read: ((params: unknown[]) => object[]) | undefined };

/** What a runner is set up with. */
export type RunnerOptions = { standing: readonly string[]; busyTimeoutMs: number };

/**
 * Runs requests on a connection. Its source text is what a thread is started with, so it uses nothing from
 * outside itself. Each write of a group has its own savepoint, and none is answered before the commit.
 */
export function createRunner(
  client: Database,
  { standing, busyTimeoutMs }: RunnerOptions,
  readerOf: typeof rowReader,
): (request: Request) => object[] | Written[] | Fault {
  const MAX_STATEMENTS = 500;
  const statements = new Map<string | number, Prepared>();
  const pause = new Int32Array(new SharedArrayBuffer(4));

  function prepared(sql: string | number): Prepared {
    let found = statements.get(sql);
    if (found) return found;
    if (statements.size >= MAX_STATEMENTS) statements.clear();
    const statement = client.prepare(typeof sql === "number" ? (standing[sql] as string) : sql);
    found = { statement, read: statement.reader ? readerOf(statement) : undefined };
    statements.set(sql, found);
    return found;
  }

  const run = (sql: string): unknown => prepared(sql).statement.run();

  function toFault(error: unknown): Fault {
    const { code, message } = error as Fault["fault"];
    return { fault: { code, message } };
  }

  // SQLite's own waiting sleeps for up to 100 ms at a time, and so loses every turn to a busy import.
  function begin(): void {
    for (const deadline = Date.now() + busyTimeoutMs; ; Atomics.wait(pause, 0, 0, 1 + Math.random() * 4)) {
      try {
        run("BEGIN IMMEDIATE");
        return;
      } catch (error) {
        if (!toFault(error).fault.code?.startsWith("SQLITE_BUSY") || Date.now() > deadline) throw error;
      }
    }
  }

  function apply(commands: Command[]): Written {
    const results: object[][] = [];
    try {
      for (const [sql, params, must] of commands) {
        const { statement, read } = prepared(sql);
        const rows = read?.(params) ?? [];
        if ((read ? rows.length : statement.run(params).changes) === 0 && must) return null;
        results.push(rows);
      }
      return results;
    } catch (error) {
      // After some faults, a full disk among them, SQLite has rolled back the whole group.
      if (!client.inTransaction) throw error;
      const failed = toFault(error);
      return /^SQLITE_CONSTRAINT_(?:UNIQUE|PRIMARYKEY)$/.test(failed.fault.code ?? "") ? null : failed;
    }
  }

  function commit(writes: Command[][]): Written[] {
    begin();
    try {
      const results = writes.map((commands) => {
        run("SAVEPOINT one_write");
        const result = apply(commands);
        if (!Array.isArray(result)) run("ROLLBACK TO one_write");
        run("RELEASE one_write");
        return result;
      });
      run("COMMIT");
      return results;
    } finally {
      if (client.inTransaction) run("ROLLBACK");
    }
  }

  function query([sql, params]: Command): object[] {
    const { read } = prepared(sql);
    if (!read) throw new TypeError("A read must be a statement that returns rows.");
    return read(params);
  }

  function commitLengthy(writes: Command[][]): Written[] {
    client.pragma("temp_store = FILE");
    try {
      return commit(writes);
    } finally {
      client.pragma("temp_store = MEMORY");
    }
  }

  return (request) => {
    try {
      if ("read" in request) return query(request.read);
      return (request.lengthy ? commitLengthy : commit)(request.writes);
    } catch (error) {
      return toFault(error);
    }
  };
}
