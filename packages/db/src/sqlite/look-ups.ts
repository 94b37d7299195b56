import { setImmediate as nextTurn } from "node:timers/promises";
import type { Database } from "better-sqlite3";
import { is, Placeholder, type Query } from "drizzle-orm";
import type { Row } from "../driver/rows.js";
import { classified } from "./faults.js";
import { rowReader } from "./row-reader.js";

// Their rows are all in memory together, and hold up the event loop together.
const MAX_TOGETHER = 32;

type Job = { run(): Row[]; resolve(rows: never): void; reject(error: unknown): void };

/** Prepared queries on one connection. */
export type LookUps = {
  prepare<T>(query: Query): (values: Row) => Promise<T[]>;
  /** Resolves when those that were asked for are answered. */
  drained(): Promise<void>;
};

/**
 * The look-ups of one turn of the event loop share a transaction, and so its locks. It begins after the last of
 * them was asked for, so each sees every write that was acknowledged before it.
 */
export function createLookUps(client: Database): LookUps {
  const [begin, commit] = [client.prepare("BEGIN"), client.prepare("COMMIT")];
  const waiting: Job[] = [];
  let draining: Promise<void> | undefined;

  function answer(jobs: Job[]): void {
    for (const { run, resolve, reject } of jobs) {
      try {
        if (jobs.length > 1 && !client.inTransaction) begin.run();
        resolve(run() as never);
      } catch (error) {
        reject(classified(error));
      }
    }
    if (client.inTransaction) commit.run();
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      await nextTurn();
      answer(waiting.splice(0, MAX_TOGETHER));
    }
    draining = undefined;
  }

  return {
    prepare({ sql, params }) {
      const read = rowReader(client.prepare(sql));
      return (values) =>
        new Promise((resolve, reject) => {
          const bound = params.map((param) => toParam(is(param, Placeholder) ? values[param.name] : param));
          waiting.push({ run: () => read(bound), resolve, reject });
          draining ??= drain();
        });
    },
    drained: async () => draining,
  };
}

/** A value as SQLite takes it. */
export function toParam(value: unknown): unknown {
  return typeof value === "boolean" ? Number(value) : value;
}
