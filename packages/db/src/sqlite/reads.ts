import type { Range, StoredArticle, StoreFilter } from "@copydesk/core/articles";
import type { Database } from "better-sqlite3";
import { count, eq, getTableColumns, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { type Listed, matching, within } from "../store/clauses.js";
import { type ArticleRow, fromRow } from "../store/rows.js";
import { cachedWhileUnchanged } from "./row-cache.js";
import { articles, slugs, tags } from "./tables.js";

/** A store's reads, over one connection. */
export type Reads = {
  findById(id: string): StoredArticle | undefined;
  findBySlug(slug: string): StoredArticle | undefined;
  list(range: Range): StoredArticle[];
  count(filter: StoreFilter): number;
};

/** Prepares the look-ups once. Lists are built for each range. */
export function prepareReads(db: BetterSQLite3Database & { $client: Database }): Reads {
  const select = () => db.select(getTableColumns(articles));
  const byId = select()
    .from(articles)
    .where(eq(articles.id, sql.placeholder("id")))
    .prepare();
  const bySlug = select()
    .from(slugs)
    .innerJoin(articles, eq(articles.id, slugs.id))
    .where(eq(slugs.slug, sql.placeholder("slug")))
    .prepare();
  const rowBySlug = cachedWhileUnchanged(db.$client, (slug) => bySlug.get({ slug }));
  const one = (row: ArticleRow | undefined): StoredArticle | undefined => row && fromRow(row);

  return {
    findById: (id) => one(byId.get({ id })),
    findBySlug: (slug) => one(rowBySlug(slug)),
    list(range) {
      const tagged = range.filter.tagKey !== undefined;
      const { where, orderBy } = within(steered(tagged ? tags : articles, range), range);
      const source = tagged
        ? select().from(tags).innerJoin(articles, eq(articles.id, tags.id))
        : select().from(articles);
      return source
        .where(where)
        .orderBy(...orderBy)
        .limit(range.limit)
        .all()
        .map(fromRow);
    },
    count(filter) {
      const table = filter.tagKey === undefined ? articles : tags;
      return db.select({ total: count() }).from(table).where(matching(table, filter)).get()?.total ?? 0;
    },
  };
}

// "Published before now" is true of nearly every article, but SQLite takes it for selective and would
// sort all that match. A unary plus keeps it on the index that is already in order.
function steered(columns: Listed, { sortBy, filter }: Range): Listed {
  if (sortBy === "publishedAt" || filter.draft !== false || filter.publishedFrom !== undefined) return columns;
  return { ...columns, publishedAt: sql`+${columns.publishedAt}` };
}
