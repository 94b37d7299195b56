import { setImmediate as nextTurn } from "node:timers/promises";
import { type Outcome, StoreUnavailableError } from "@copydesk/core/articles";
import type { Database } from "better-sqlite3";
import type { Statements, Write } from "../store/writes.js";
import { classified, whenFree } from "./faults.js";

/** The most writes that may wait for the database. */
export const MAX_WAITING = 4096;

const MAX_EXTRA_TURNS = 4;

type Job = { write: Write; resolve: (outcome: Outcome) => void; reject: (error: unknown) => void };

/** Takes writes one by one and commits them in groups. */
export type WriteQueue = {
  submit(write: Write): Promise<Outcome>;
  /** Refuses new writes, and resolves when the ones it has taken are settled. */
  close(): Promise<void>;
};

/**
 * The writes that arrive in consecutive turns of the event loop share a transaction, and so one sync to disk.
 * Each runs in its own savepoint, and none is answered before the commit.
 */
export function createWriteQueue(client: Database, statements: Statements): WriteQueue {
  const statement = (text: string): (() => unknown) => {
    const prepared = client.prepare(text);
    return () => prepared.run();
  };
  const begin = statement("BEGIN IMMEDIATE");
  const commit = statement("COMMIT");
  const rollback = statement("ROLLBACK");
  const savepoint = statement("SAVEPOINT one_write");
  const release = statement("RELEASE one_write");
  const undo = statement("ROLLBACK TO one_write");

  let waiting: Job[] = [];
  let draining: Promise<void> | undefined;
  let closed = false;

  // The statements are synchronous, so these awaits never leave the current turn of the event loop.
  async function attempt({ write, resolve, reject }: Job): Promise<() => void> {
    savepoint();
    try {
      const outcome = await write(statements);
      if (outcome.kind !== "written") undo();
      release();
      return () => resolve(outcome);
    } catch (error) {
      // After some faults, a full disk among them, SQLite has rolled back the whole group.
      if (!client.inTransaction) throw error;
      undo();
      release();
      return () => reject(classified(error));
    }
  }

  async function commitGroup(): Promise<void> {
    let group: Job[] | undefined;
    try {
      await whenFree(begin);
      [group, waiting] = [waiting, []];
      const answers: (() => void)[] = [];
      for (const job of group) answers.push(await attempt(job));
      commit();
      for (const answer of answers) answer();
    } catch (error) {
      for (const job of group ?? waiting.splice(0)) job.reject(classified(error));
      if (client.inTransaction) rollback();
    }
  }

  // No timer: a lone write waits for one idle turn, and a stream of them for a few busy ones.
  async function gather(): Promise<void> {
    await nextTurn();
    for (let turn = 0, seen = 0; turn < MAX_EXTRA_TURNS && waiting.length > seen; turn++) {
      seen = waiting.length;
      await nextTurn();
    }
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      await gather();
      // If even the rollback fails, the next group is refused at its BEGIN and tries that again.
      await commitGroup().catch(() => undefined);
    }
    draining = undefined;
  }

  return {
    submit: (write) =>
      new Promise((resolve, reject) => {
        if (closed) throw new StoreUnavailableError("The database is closed.");
        if (waiting.length >= MAX_WAITING) {
          throw new StoreUnavailableError(`The limit of ${MAX_WAITING} waiting writes is reached.`);
        }
        waiting.push({ write, resolve, reject });
        draining ??= drain();
      }),
    async close() {
      closed = true;
      await draining;
    },
  };
}
