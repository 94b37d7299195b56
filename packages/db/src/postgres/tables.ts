import { type Column, getTableColumns, type SQL, sql } from "drizzle-orm";
import { boolean, integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";

// The migrations create these tables, with their keys and indexes.

const TIME = { withTimezone: true, mode: "string" } as const;

/** Articles. */
export const articles = pgTable("articles", {
  id: text("id").notNull(),
  title: text("title").notNull(),
  titleCopy: text("title_copy").notNull(),
  breaking: boolean("breaking").notNull(),
  slug: text("slug").notNull(),
  locale: text("locale"),
  publishedAt: timestamp("published_at", TIME),
  createdAt: timestamp("created_at", TIME).notNull(),
  updatedAt: timestamp("updated_at", TIME).notNull(),
  version: integer("version").notNull(),
  formerSlugs: text("former_slugs").notNull(),
  tags: text("tags").notNull(),
  metadata: text("metadata").notNull(),
  content: text("content").notNull(),
});

/** Current and former slugs. Its primary key gives each slug one owner. */
export const slugs = pgTable("article_slugs", {
  slug: text("slug").notNull(),
  id: text("article_id").notNull(),
});

/** Articles by tag. */
export const tags = pgTable("article_tags", {
  id: text("article_id").notNull(),
  tag: text("tag").notNull(),
  breaking: boolean("breaking").notNull(),
  publishedAt: timestamp("published_at", TIME),
  createdAt: timestamp("created_at", TIME).notNull(),
});

// Spelt out in SQL, a time depends on neither the session's zone nor its date style.
function inUtc<T>(column: Column): SQL<T> {
  return sql<T>`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`;
}

/** What is selected of an article. */
export const articleRow = {
  ...getTableColumns(articles),
  publishedAt: inUtc<string | null>(articles.publishedAt),
  createdAt: inUtc<string>(articles.createdAt),
  updatedAt: inUtc<string>(articles.updatedAt),
};
