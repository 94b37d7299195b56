import type { Range, StoreFilter } from "@copydesk/core/articles";
import {
  and,
  asc,
  type Column,
  desc,
  getTableColumns,
  type Placeholder,
  type SQL,
  type SQLWrapper,
  sql,
  type Table,
} from "drizzle-orm";

/** What a list sorts and filters by. Both the articles' table and the tags' have it. */
export type Listed = Record<"id" | "createdAt" | "publishedAt" | "breaking", SQLWrapper> & { tag?: Column };

/** The conditions of a filter. Flags are written out, not bound, so that partial indexes match. */
export function matching(columns: Listed, filter: StoreFilter): SQL | undefined {
  const { publishedAt, breaking, tag } = columns;
  const when = (value: unknown, condition: SQL): SQL | undefined => (value === undefined ? undefined : condition);
  return and(
    when(filter.tagKey, sql`${tag} = ${filter.tagKey}`),
    when(filter.draft, filter.draft ? sql`${publishedAt} is null` : sql`${publishedAt} is not null`),
    when(filter.breaking, filter.breaking ? sql`${breaking}` : sql`not ${breaking}`),
    when(filter.publishedFrom, sql`${publishedAt} >= ${filter.publishedFrom}`),
    when(filter.publishedBefore, sql`${publishedAt} < ${filter.publishedBefore}`),
  );
}

/** The conditions and the order of a range. */
export function within(
  columns: Listed,
  { filter, sortBy, descending, above, below }: Range,
): { where: SQL | undefined; orderBy: SQL[] } {
  const key = sql`(${columns[sortBy]}, ${columns.id})`;
  return {
    where: and(
      matching(columns, filter),
      above && sql`${key} > (${above.time}, ${above.id})`,
      below && sql`${key} < (${below.time}, ${below.id})`,
    ),
    orderBy: [columns[sortBy], columns.id].map(descending ? desc : asc),
  };
}

/** A placeholder for each column of a table, named as the column's key. */
export function placeholders<T extends Table>(table: T): Record<keyof T["_"]["columns"], Placeholder & SQL> {
  const entries = Object.keys(getTableColumns(table)).map((key) => [key, sql.placeholder(key)]);
  return Object.fromEntries(entries);
}

/** The condition of `Statements.findTwin`, over the placeholders `title`, `content` and `id`. */
export function isTwin(articles: Record<"id" | "title" | "content", Column>): SQL {
  const { id, title, content } = articles;
  const given = sql.placeholder;
  return sql`${title} = ${given("title")} and ${content} = ${given("content")} and ${id} = coalesce(${given("id")}, ${id})`;
}
