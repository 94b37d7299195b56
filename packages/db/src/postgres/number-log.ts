import { PRUNED } from "../store/log.js";
import { LOCK } from "./migrate.js";
import type { Pool } from "./pool.js";
import { transact } from "./transaction.js";

const BATCH = 20_000;
const ENTRY = "type, article_id, slug, version, at, public";

const WANTED = `SELECT 1 FROM (SELECT min(arrival) AS first FROM article_new_changes) AS waiting
  WHERE first IS NOT NULL AND current_setting('transaction_read_only') = 'off'`;
// Two statements, since the second must see what the lock's last holder committed.
const NUMBER = `SELECT pg_advisory_xact_lock(${LOCK}, 1);
  WITH moved AS (
    DELETE FROM article_new_changes
    WHERE arrival = ANY (ARRAY(SELECT arrival FROM article_new_changes ORDER BY arrival LIMIT ${BATCH})) RETURNING *
  ), numbered AS (
    INSERT INTO article_changes (position, ${ENTRY})
    SELECT row_number() OVER (ORDER BY arrival) + greatest(
      (SELECT max(position) FROM article_changes),
      (SELECT value::bigint FROM copydesk_state WHERE key = '${PRUNED}')
    ), ${ENTRY} FROM moved
  ) SELECT count(*)::int AS moved FROM moved`;

/**
 * A sequence's numbers commit out of order, so a follower that trusted them would skip entries. Writers therefore
 * leave their entries unnumbered, and wait for no one. Whoever reads the log first moves the committed ones into it.
 */
export function createNumberer(pool: Pool): () => Promise<void> {
  async function number(): Promise<void> {
    if ((await pool.use(({ query }) => query(WANTED, [], "unnumbered"))).length === 0) return;
    while ((await transact(pool, ({ run }) => run(NUMBER)))?.[0]?.moved === BATCH);
  }

  // Callers share a run, but only one that starts after their call.
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  return () => {
    next ??= running.then(() => {
      next = undefined;
      return number();
    });
    running = next.catch(() => undefined);
    return next;
  };
}
