import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

// The migrations make these tables, and a test holds the two to each other.

const flag = (name: string) => integer(name, { mode: "boolean" }).notNull();

/** Articles. The content comes last, since reading a column means passing over all before it. */
export const articles = sqliteTable(
  "articles",
  {
    id: text("id").primaryKey(),
    title: text("title").notNull(),
    titleCopy: text("title_copy").notNull(),
    breaking: flag("breaking"),
    slug: text("slug").notNull(),
    locale: text("locale"),
    contentFormat: text("content_format"),
    publishedAt: text("published_at"),
    createdAt: text("created_at").notNull(),
    updatedAt: text("updated_at").notNull(),
    version: integer("version").notNull(),
    awaited: flag("awaited"),
    repeated: text("repeated_fields").notNull(),
    formerSlugs: text("former_slugs").notNull(),
    formerPaths: text("former_paths"),
    tags: text("tags").notNull(),
    metadata: text("metadata").notNull(),
    fields: text("fields"),
    content: text("content").notNull(),
  },
  ({ id, title, titleCopy, locale, createdAt, publishedAt }) => [
    uniqueIndex("articles_title").on(title, titleCopy),
    index("articles_created").on(createdAt, id, publishedAt),
    index("articles_published").on(publishedAt, id).where(sql`published_at IS NOT NULL`),
    index("articles_drafts").on(createdAt, id).where(sql`published_at IS NULL`),
    index("articles_breaking_created").on(createdAt, id, publishedAt).where(sql`breaking`),
    index("articles_breaking_published").on(publishedAt, id).where(sql`breaking AND published_at IS NOT NULL`),
    index("articles_locale_created").on(locale, createdAt, id, publishedAt).where(sql`locale IS NOT NULL`),
    index("articles_locale_published")
      .on(locale, publishedAt, id)
      .where(sql`locale IS NOT NULL AND published_at IS NOT NULL`),
    index("articles_awaited").on(publishedAt, id).where(sql`awaited`),
  ],
);

/** Current and former slugs. Its primary key gives each slug one owner. */
export const slugs = sqliteTable("article_slugs", {
  slug: text("slug").primaryKey(),
  id: text("article_id").notNull(),
});

/** Former paths, in the form in which they are compared. Its primary key gives each one owner. */
export const paths = sqliteTable(
  "article_paths",
  { path: text("path").primaryKey(), id: text("article_id").notNull() },
  ({ id }) => [index("article_paths_article").on(id)],
);

/** Articles by tag. */
export const tags = sqliteTable(
  "article_tags",
  {
    id: text("article_id").notNull(),
    tag: text("tag").notNull(),
    breaking: flag("breaking"),
    publishedAt: text("published_at"),
    createdAt: text("created_at").notNull(),
  },
  ({ id, tag, breaking, publishedAt, createdAt }) => [
    primaryKey({ columns: [id, tag] }),
    index("article_tags_created").on(tag, createdAt, id, publishedAt, breaking),
    index("article_tags_published").on(tag, publishedAt, id, breaking).where(sql`published_at IS NOT NULL`),
  ],
);

/** Earlier versions. */
export const revisions = sqliteTable(
  "article_revisions",
  {
    id: text("article_id").notNull(),
    version: integer("version").notNull(),
    replacedAt: text("replaced_at").notNull(),
    article: text("article").notNull(),
    content: text("content").notNull(),
  },
  ({ id, version }) => [primaryKey({ columns: [id, version] })],
);

/** The log. */
export const changes = sqliteTable("article_changes", {
  position: integer("position").primaryKey({ autoIncrement: true }),
  type: text("type").notNull(),
  id: text("article_id").notNull(),
  slug: text("slug").notNull(),
  version: integer("version").notNull(),
  at: text("at").notNull(),
  public: flag("public"),
});

/** The indexes that own fields have been given. */
export const ownIndexes = sqliteTable("copydesk_indexes", {
  name: text("name").primaryKey(),
  field: text("field").notNull(),
  decimal: flag("is_decimal"),
  unique: flag("is_unique"),
});

/** Single values that the log and its followers keep. */
export const state = sqliteTable("copydesk_state", { key: text("key").primaryKey(), value: text("value").notNull() });

/** The number that the search index knows an article by. */
export const searchArticles = sqliteTable(
  "search_articles",
  { number: integer("id").primaryKey({ autoIncrement: true }), id: text("article_id").notNull() },
  ({ id }) => [uniqueIndex("search_articles_article").on(id)],
);

/** The terms that the two FTS5 tables, `search_text` and `search_fields`, are indexes of. */
export const searchParts = sqliteTable("search_parts", {
  number: integer("id").primaryKey(),
  heading: text("heading").notNull(),
  body: text("body").notNull(),
  spelt: text("spelt").notNull(),
});
