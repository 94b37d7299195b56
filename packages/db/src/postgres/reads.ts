import type { ArticleStore, StoredArticle } from "@copydesk/core/articles";
import { count, eq, sql } from "drizzle-orm";
import { matching, within } from "../store/clauses.js";
import { type ArticleRow, fromRow } from "../store/rows.js";
import type { Session } from "./pool.js";
import { db, prepare, selected } from "./prepare.js";
import { articles, slugs, tags } from "./tables.js";

/** A store's reads, over one connection. */
export type Reads = Pick<ArticleStore, "findById" | "findBySlug" | "list" | "count">;

const select = () => db.select(selected);
const byId = prepare<ArticleRow>(
  select()
    .from(articles)
    .where(eq(articles.id, sql.placeholder("id"))),
  "by_id",
);
const bySlug = prepare<ArticleRow>(
  select()
    .from(slugs)
    .innerJoin(articles, eq(articles.id, slugs.id))
    .where(eq(slugs.slug, sql.placeholder("slug"))),
  "by_slug",
);
const first = ([row]: ArticleRow[]): StoredArticle | undefined => row && fromRow(row);

/** The look-ups are prepared. Lists are planned for each range. */
export function readsOver(session: Session): Reads {
  return {
    findById: (id) => byId(session, { id }).then(first),
    findBySlug: (slug) => bySlug(session, { slug }).then(first),
    async list(range) {
      const tagged = range.filter.tagKey !== undefined;
      const { where, orderBy } = within(tagged ? tags : articles, range);
      const source = tagged
        ? select().from(tags).innerJoin(articles, eq(articles.id, tags.id))
        : select().from(articles);
      const page = source
        .where(where)
        .orderBy(...orderBy)
        .limit(range.limit);
      return (await prepare<ArticleRow>(page)(session)).map(fromRow);
    },
    async count(filter) {
      const table = filter.tagKey === undefined ? articles : tags;
      const total = db.select({ count: count() }).from(table).where(matching(table, filter));
      const [row] = await prepare<{ count: string }>(total)(session);
      return Number(row?.count ?? 0);
    },
  };
}
