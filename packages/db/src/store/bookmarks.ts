import type { Log } from "@copydesk/core/internal";
import { sql } from "drizzle-orm";
import { assignments, insertion } from "../driver/clauses.js";
import type { Driver } from "../driver/driver.js";

const PREFIX = "bookmark ";

const NOW = {
  sqlite: sql`unixepoch('subsec')`,
  postgres: sql`extract(epoch from clock_timestamp())`,
};

/** Followers' bookmarks, in the state table. */
export function bookmarksOver(driver: Driver): Log["bookmarks"] {
  const { state } = driver.tables;
  // The table has a handful of rows, and never none.
  const all = driver.prepare<{ key: string; value: string; now: unknown }>(
    "bookmarks",
    sql`select ${state.key} as key, ${state.value} as value, ${NOW[driver.dialect]} as now from ${state}`,
  );
  return {
    async read() {
      const rows = await all({});
      const ours = rows.filter(({ key }) => key.startsWith(PREFIX));
      return {
        now: Math.round(Number(rows[0]?.now) * 1000),
        texts: new Map(ours.map(({ key, value }) => [key.slice(PREFIX.length), value])),
      };
    },
    async swap(name, from, to) {
      const key = PREFIX + name;
      const still = sql`${state.key} = ${key} and ${state.value} = ${from}`;
      const change =
        to === undefined
          ? sql`delete from ${state} where ${still}`
          : sql`update ${state} set ${assignments(state, { value: to })} where ${still}`;
      const steps = from === undefined ? insertion(state, [{ key, value: to }]) : [{ must: change }];
      return (await driver.write(steps)) !== undefined;
    },
  };
}
