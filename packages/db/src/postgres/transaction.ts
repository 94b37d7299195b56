import { setTimeout as sleep } from "node:timers/promises";
import { StoreUnavailableError } from "@copydesk/core/articles";
import { classified, sqlState } from "./faults.js";
import type { Pool, Session } from "./pool.js";

/** How often a write is tried when PostgreSQL rolls it back to settle a race. */
export const MAX_ATTEMPTS = 5;

// Serialization failure and deadlock. Both say that nothing was committed.
const ROLLED_BACK = ["40001", "40P01"];
const UNIQUE_VIOLATION = "23505";

/** Commits what `work` does, unless it gives `undefined` or a unique index says no. Then it gives `undefined`. */
export function transact<T>(
  pool: Pool,
  work: (session: Session) => Promise<T | undefined>,
  unhurried = false,
): Promise<T | undefined> {
  return pool.use(
    async (session) => {
      for (let attempt = 1; ; attempt++) {
        let committing = false;
        try {
          await session.begin("ISOLATION LEVEL READ COMMITTED");
          const result = await work(session);
          committing = result !== undefined;
          await session.run(committing ? "COMMIT" : "ROLLBACK");
          return result;
        } catch (error) {
          const state = sqlState(error) ?? "";
          const rolledBack = ROLLED_BACK.includes(state);
          if (committing && !rolledBack) {
            const message = "The database did not confirm the commit. The write may or may not be stored.";
            throw new StoreUnavailableError(message, { cause: classified(error) });
          }
          if (state !== UNIQUE_VIOLATION && (!rolledBack || attempt === MAX_ATTEMPTS)) throw error;
          await session.run("ROLLBACK");
          if (!rolledBack) return undefined;
          await sleep(Math.random() * 10 * attempt);
        }
      }
    },
    { unhurried },
  );
}
