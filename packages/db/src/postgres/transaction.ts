import { setTimeout as sleep } from "node:timers/promises";
import { type Outcome, StoreUnavailableError } from "@copydesk/core/articles";
import type { Committer, Write } from "../store/writes.js";
import { classified, sqlState } from "./faults.js";
import type { Pool, Session } from "./pool.js";
import { statementsOver } from "./statements.js";

/** How often a write is tried when PostgreSQL rolls it back to settle a race. */
export const MAX_ATTEMPTS = 5;

// Serialization failure and deadlock. Both say that nothing was committed.
const ROLLED_BACK = ["40001", "40P01"];

/** Runs a write in a transaction of its own, and a batch in one transaction with a savepoint for each. */
export function committerOver(pool: Pool): Committer {
  return {
    one: (write) =>
      transact(
        pool,
        (session) => write(statementsOver(session)),
        ({ kind }) => kind === "written",
      ),
    all: (writes) =>
      transact(
        pool,
        (session) => inSavepoints(session, writes),
        () => true,
      ),
  };
}

async function inSavepoints(session: Session, writes: Write[]): Promise<Outcome[]> {
  const { run } = session;
  const statements = statementsOver(session);
  const outcomes: Outcome[] = [];
  await run("SAVEPOINT one_write");
  for (const write of writes) {
    const outcome = await write(statements);
    await run(outcome.kind === "written" ? "RELEASE one_write; SAVEPOINT one_write" : "ROLLBACK TO one_write");
    outcomes.push(outcome);
  }
  return outcomes;
}

function transact<T>(pool: Pool, work: (session: Session) => Promise<T>, keep: (result: T) => boolean): Promise<T> {
  return pool.use(async (session) => {
    const { run } = session;
    for (let attempt = 1; ; attempt++) {
      let committing = false;
      try {
        await session.begin("ISOLATION LEVEL READ COMMITTED");
        const result = await work(session);
        committing = keep(result);
        await run(committing ? "COMMIT" : "ROLLBACK");
        return result;
      } catch (error) {
        const rolledBack = ROLLED_BACK.includes(sqlState(error) ?? "");
        if (committing && !rolledBack) {
          throw new StoreUnavailableError(
            "The database did not confirm the commit. The write may or may not be stored.",
            {
              cause: classified(error),
            },
          );
        }
        if (!rolledBack || attempt === MAX_ATTEMPTS) throw error;
        await run("ROLLBACK");
        await sleep(Math.random() * 10 * attempt);
      }
    }
  });
}
