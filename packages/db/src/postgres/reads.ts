import type { ArticleStore, StoredArticle } from "@copydesk/core/articles";
import { count, eq, sql } from "drizzle-orm";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { matching, within } from "../store/clauses.js";
import { type ArticleRow, fromRow } from "../store/rows.js";
import { articleRow, articles, slugs, tags } from "./tables.js";

/** A store's reads, over one connection. */
export type Reads = Pick<ArticleStore, "findById" | "findBySlug" | "list" | "count">;

/** Prepares the look-ups once. Lists are planned for each range. */
export function prepareReads(db: NodePgDatabase): Reads {
  const select = () => db.select(articleRow);
  const byId = select()
    .from(articles)
    .where(eq(articles.id, sql.placeholder("id")))
    .prepare("by_id");
  const bySlug = select()
    .from(slugs)
    .innerJoin(articles, eq(articles.id, slugs.id))
    .where(eq(slugs.slug, sql.placeholder("slug")))
    .prepare("by_slug");
  const first = ([row]: ArticleRow[]): StoredArticle | undefined => row && fromRow(row);

  return {
    findById: (id) => byId.execute({ id }).then(first),
    findBySlug: (slug) => bySlug.execute({ slug }).then(first),
    async list(range) {
      const tagged = range.filter.tagKey !== undefined;
      const { where, orderBy } = within(tagged ? tags : articles, range);
      const source = tagged
        ? select().from(tags).innerJoin(articles, eq(articles.id, tags.id))
        : select().from(articles);
      return (
        await source
          .where(where)
          .orderBy(...orderBy)
          .limit(range.limit)
      ).map(fromRow);
    },
    async count(filter) {
      const table = filter.tagKey === undefined ? articles : tags;
      const [row] = await db.select({ total: count() }).from(table).where(matching(table, filter));
      return row?.total ?? 0;
    },
  };
}
