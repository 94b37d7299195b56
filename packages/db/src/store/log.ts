import { type Entry, entryOf, type Log } from "@copydesk/core/internal";
import { sql } from "drizzle-orm";
import { assignments, insertion, selection } from "../driver/clauses.js";
import type { Driver } from "../driver/driver.js";
import { toChangeRow } from "../driver/rows.js";
import { bookmarksOver } from "./bookmarks.js";

/** The key under which the state table has the last position that was pruned. */
export const PRUNED = "log pruned";

const BATCH = 200;
// Few enough that no write waits long behind their deletion.
const PRUNE_BATCH = 2000;

type Due = { id: string; slug: string; version: number };

/** The log, as its followers read it. Writes add to it in their own transactions, through `writer`. */
export function logOver(driver: Driver): Log & { writer: Driver } {
  const { articles, changes, newChanges, state } = driver.tables;
  const given = sql.placeholder;
  const { position, type, id: articleId, slug, version, at } = changes;
  const entries = driver.prepare<Entry & { position: number }>(
    "entries",
    sql`select ${selection(driver, { position, type, articleId, slug, version, at, public: changes.public })}
      from ${changes} where ${position} > ${given("after")} order by ${position} limit ${given("limit")}`,
  );
  const bounds = driver.prepare(
    "bounds",
    sql`select (select ${state.value} from ${state} where ${state.key} = ${PRUNED}) as pruned,
      (select max(${position}) from ${changes}) as last`,
  );
  const due = driver.prepare<Due>(
    "due",
    sql`select ${selection(driver, { id: articles.id, slug: articles.slug, version: articles.version })} from ${articles}
      where ${articles.awaited} and ${articles.publishedAt} <= ${given("now")}
      order by ${articles.publishedAt}, ${articles.id} limit ${sql.raw(String(BATCH))}`,
  );

  const listeners: (() => void)[] = [];
  const heard = <T>(result: T): T => {
    for (const listener of listeners) listener();
    return result;
  };
  const writer: Driver = {
    ...driver,
    write: (...steps) => driver.write(...steps).then(heard),
    insert: (rows) => driver.insert(rows).then(heard),
  };

  return {
    writer,
    onWrite: (listener) => void listeners.push(listener),
    bookmarks: bookmarksOver(driver),
    async read(after, limit) {
      await driver.numberLog();
      const rows = await entries({ after, limit });
      return rows.map((row) => ({ ...row, position: Number(row.position), public: Boolean(row.public) }));
    },
    async bounds() {
      await driver.numberLog();
      const [row] = await bounds({});
      const pruned = Number(row?.pruned);
      return { pruned, last: Math.max(pruned, Number(row?.last)) };
    },
    // Whoever clears the mark makes the entry. A rival, or a write that came between, undoes the batch.
    async announce(now) {
      for (let batch = await due({ now }); batch.length > 0; batch = await due({ now })) {
        if (await driver.isReadOnly()) return;
        const cleared = batch.map(({ id, version }) => ({
          must: sql`update ${articles} set ${assignments(articles, { awaited: false })}
            where ${articles.id} = ${id} and ${articles.version} = ${version} and ${articles.awaited}`,
        }));
        const rows = batch.map((article) => toChangeRow(entryOf("PUBLISHED", article, now)));
        await writer.write([...cleared, ...insertion(newChanges, rows)]);
      }
    },
    // Servers' clocks differ, so times need not rise with positions. It stops at the first entry that must stay.
    async prune(before, through) {
      const pruned = Number((await bounds({}))[0]?.pruned);
      const most = Math.min(through, pruned + PRUNE_BATCH);
      const [kept] = await driver.read(sql`select ${position} as position from ${changes}
        where ${position} <= ${most} and ${at} >= ${before} order by ${position} limit 1`);
      const last = kept ? Number(kept.position) - 1 : most;
      if (last <= pruned) return false;
      await driver.write([
        {
          must: sql`update ${state} set ${assignments(state, { value: String(last) })}
            where ${state.key} = ${PRUNED} and ${state.value} = ${String(pruned)}`,
        },
        sql`delete from ${changes} where ${position} <= ${last}`,
      ]);
      return true;
    },
  };
}
