import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

// The migrations create these tables, with their keys and indexes.

/** Articles. */
export const articles = sqliteTable("articles", {
  id: text("id").notNull(),
  title: text("title").notNull(),
  titleCopy: text("title_copy").notNull(),
  breaking: integer("breaking", { mode: "boolean" }).notNull(),
  slug: text("slug").notNull(),
  locale: text("locale"),
  publishedAt: text("published_at"),
  createdAt: text("created_at").notNull(),
  updatedAt: text("updated_at").notNull(),
  version: integer("version").notNull(),
  formerSlugs: text("former_slugs").notNull(),
  tags: text("tags").notNull(),
  metadata: text("metadata").notNull(),
  content: text("content").notNull(),
});

/** Current and former slugs. Its primary key gives each slug one owner. */
export const slugs = sqliteTable("article_slugs", {
  slug: text("slug").notNull(),
  id: text("article_id").notNull(),
});

/** Articles by tag. */
export const tags = sqliteTable("article_tags", {
  id: text("article_id").notNull(),
  tag: text("tag").notNull(),
  breaking: integer("breaking", { mode: "boolean" }).notNull(),
  publishedAt: text("published_at"),
  createdAt: text("created_at").notNull(),
});
