import type { SearchIndex } from "@copydesk/core/internal";
import { sql } from "drizzle-orm";
import type { Driver } from "../driver/driver.js";
import { fromRow } from "../driver/rows.js";
import { matching } from "../reads/filters.js";
import type { Load } from "../reads/load.js";
import type { SearchDialect } from "./dialect.js";

const STATE = "search index";

/** The search index and the tags' counts, over either database. */
export function searchOver(driver: Driver, dialect: SearchDialect, load: Load): SearchIndex {
  const { articles, tags, state } = driver.tables;
  const readState = driver.prepare<{ value: string }>(
    "search_state",
    sql`select ${state.value} as value from ${state} where ${state.key} = ${STATE}`,
  );
  const { readSearch } = driver;
  const among = (ids: readonly string[]) => sql`${articles.id} in (${dialect.listed(ids)})`;

  return {
    state: async () => (await readState({}))[0]?.value ?? "",
    async change(change) {
      // It comes first, so that a rival waits here, and then finds the state changed.
      const must = sql`update ${state} set value = ${change.to} where ${state.key} = ${STATE} and ${state.value} = ${change.from}`;
      return (
        (await driver.write([{ must }, ...dialect.changing(change)], { lengthy: change.erase === "all" })) !== undefined
      );
    },
    sizes(which) {
      const chosen =
        "ids" in which
          ? among(which.ids)
          : sql`${articles.id} > ${which.after} order by ${articles.id} limit ${which.limit}`;
      return driver.read(sql`select ${articles.id} as id,
        octet_length(${articles.content}) + octet_length(metadata) + coalesce(octet_length(${articles.fields}), 0) as bytes
        from ${articles} where ${chosen}`);
    },
    async articles(ids, filter, loading) {
      // In a column of its own, the filter cannot tempt the planner away from the ids.
      const passes = sql`case when ${matching(driver, filter)} then true else false end`;
      return (await load(sql`${articles} where ${among(ids)} and ${passes}`, loading)).map(fromRow);
    },
    async match(sought, { offset, limit }) {
      const page = (best: number | undefined) =>
        readSearch<{ id: string; score: number; more: unknown }>(
          sql`select ${articles.id} as id, hits.score, hits.more from ${dialect.ranked(sought, best)}
            where ${matching(driver, sought.filter)}
            order by hits.score desc, hits.tie desc limit ${limit} offset ${offset}`,
        );
      const { firstTry = 0 } = dialect;
      const tried = offset + limit <= firstTry ? await page(firstTry) : [];
      const isWhole = tried.length === limit || (tried[0] !== undefined && !tried[0].more);
      return (isWhole ? tried : await page(undefined)).map(({ id, score }) => ({ id, score }));
    },
    async count(sought) {
      const query = sql`select count(*) as total from ${dialect.found(sought)} where ${matching(driver, sought.filter)}`;
      return Number((await readSearch(query))[0]?.total);
    },
    async tags(filter, limit) {
      const rows = await readSearch<{ tag: string; total: unknown; spellings: string }>(
        sql`select counted.tag, counted.total, ${articles}.tags as spellings
          from (select ${tags.tag} as tag, count(*) as total, min(${tags.id}) as first_id from ${tags}
            where ${matching(driver, filter, tags)} group by ${tags.tag} order by total desc, tag limit ${limit}) counted
          join ${articles} on ${articles.id} = counted.first_id order by counted.total desc, counted.tag`,
      );
      return rows.map(({ tag, total, spellings }) => ({
        key: tag,
        count: Number(total),
        spellings: JSON.parse(spellings),
      }));
    },
  };
}
