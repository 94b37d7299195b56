import type { Range, StoreFilter } from "@copydesk/core/articles";
import { and, asc, type Column, desc, getTableColumns, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Driver } from "../driver/driver.js";
import { hasValue, valueKey } from "./own-indexes.js";

/** What a list sorts and filters by. Both the articles' table and the tags' have it. */
type Listed = Record<"id" | "createdAt" | "publishedAt" | "breaking", SQLWrapper>;

/**
 * The conditions of a filter, on a query that has the articles' table, or the tags' if that is `listed`.
 * Flags are written out, not bound, so that partial indexes match.
 */
export function matching(driver: Driver, filter: StoreFilter, listed: Listed = driver.tables.articles): SQL {
  const { articles, tags, paths } = driver.tables;
  const { id, publishedAt, breaking } = listed;
  const when = (value: unknown, condition: () => SQL): SQL | undefined =>
    value === undefined ? undefined : condition();
  const tagged = (): SQL =>
    id === tags.id
      ? sql`${tags.tag} = ${filter.tagKey}`
      : sql`exists (select 1 from ${tags} where ${tags.id} = ${id} and ${tags.tag} = ${filter.tagKey})`;
  const conditions = and(
    when(filter.tagKey, tagged),
    when(filter.draft, () => (filter.draft ? sql`${publishedAt} is null` : sql`${publishedAt} is not null`)),
    when(filter.breaking, () => (filter.breaking ? sql`${breaking}` : sql`not ${breaking}`)),
    when(filter.publishedFrom, () => sql`${publishedAt} >= ${filter.publishedFrom}`),
    when(filter.publishedBefore, () => sql`${publishedAt} < ${filter.publishedBefore}`),
    when(filter.id, () => sql`${id} = ${filter.id}`),
    when(filter.pathKey, () => sql`${id} = (select ${paths.id} from ${paths} where ${paths.path} = ${filter.pathKey})`),
    ...(filter.equal ?? []).map(({ name, value }) => sql`${getTableColumns(articles)[name] as Column} = ${value}`),
    ...(filter.own ?? []).map(({ field, value }) => hasValue(driver, field, valueKey(field, value))),
  );
  return conditions ?? sql`true`;
}

/** What follows `from` in a count. */
export function counted(driver: Driver, filter: StoreFilter): SQL {
  const { articles, tags } = driver.tables;
  if (filter.tagKey === undefined) return sql`${articles} where ${matching(driver, filter)}`;
  const source = filter.equal?.length || filter.own?.length ? withTags(driver) : tags;
  return sql`${source} where ${matching(driver, filter, tags)}`;
}

/** What follows `from` in a list. */
export function ranged(driver: Driver, range: Range): SQL {
  const { filter, sortBy, descending, above, below, limit } = range;
  const { articles, tags } = driver.tables;
  const [source, listed] = filter.tagKey === undefined ? [articles, articles] : [withTags(driver), tags];
  const key = sql`(${listed[sortBy]}, ${listed.id})`;
  const where = and(
    matching(driver, filter, driver.dialect === "sqlite" ? steered(listed, range) : listed),
    above && sql`${key} > (${above.time}, ${above.id})`,
    below && sql`${key} < (${below.time}, ${below.id})`,
  );
  const direction = descending ? desc : asc;
  return sql`${source} where ${where} order by ${direction(listed[sortBy])}, ${direction(listed.id)} limit ${limit}`;
}

/** Whether an index is sure to give a range's articles without passing over many others. */
export function isBounded({ filter, sortBy }: Range): boolean {
  if (filter.id !== undefined || filter.pathKey !== undefined) return true;
  const narrowing = [filter.tagKey, filter.breaking || undefined, ...(filter.equal ?? []), ...(filter.own ?? [])];
  const dated = sortBy === "createdAt" && filter.publishedFrom !== undefined;
  return !dated && narrowing.filter((condition) => condition !== undefined).length <= 1;
}

function withTags({ tables: { articles, tags } }: Driver): SQL {
  return sql`${tags} join ${articles} on ${articles.id} = ${tags.id}`;
}

// "Published before now" is true of nearly every article, but SQLite takes it for selective and would
// sort all that match. A unary plus keeps it on the index that is already in order.
function steered(listed: Listed, { sortBy, filter }: Range): Listed {
  if (sortBy === "publishedAt" || filter.draft !== false || filter.publishedFrom !== undefined) return listed;
  const { id, createdAt, breaking, publishedAt } = listed;
  return { id, createdAt, breaking, publishedAt: sql`+${publishedAt}` };
}
