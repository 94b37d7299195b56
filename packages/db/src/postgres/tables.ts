import { sql } from "drizzle-orm";
import {
  bigint,
  boolean,
  customType,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uniqueIndex,
} from "drizzle-orm/pg-core";

// The migrations make these tables, and a test holds the two to each other.

const flag = (name: string) => boolean(name).notNull();
const time = (name: string) => timestamp(name, { withTimezone: true, precision: 6, mode: "string" });

/** Articles. */
export const articles = pgTable(
  "articles",
  {
    id: text("id").primaryKey(),
    title: text("title").notNull(),
    titleCopy: text("title_copy").notNull(),
    breaking: flag("breaking"),
    slug: text("slug").notNull(),
    locale: text("locale"),
    contentFormat: text("content_format"),
    publishedAt: time("published_at"),
    createdAt: time("created_at").notNull(),
    updatedAt: time("updated_at").notNull(),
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
export const slugs = pgTable("article_slugs", {
  slug: text("slug").primaryKey(),
  id: text("article_id").notNull(),
});

/** Former paths, in the form in which they are compared. Its primary key gives each one owner. */
export const paths = pgTable(
  "article_paths",
  { path: text("path").primaryKey(), id: text("article_id").notNull() },
  ({ id }) => [index("article_paths_article").on(id)],
);

/** Articles by tag. */
export const tags = pgTable(
  "article_tags",
  {
    id: text("article_id").notNull(),
    tag: text("tag").notNull(),
    breaking: flag("breaking"),
    publishedAt: time("published_at"),
    createdAt: time("created_at").notNull(),
  },
  ({ id, tag, breaking, publishedAt, createdAt }) => [
    primaryKey({ columns: [id, tag] }),
    index("article_tags_created").on(tag, createdAt, id, publishedAt, breaking),
    index("article_tags_published").on(tag, publishedAt, id, breaking).where(sql`published_at IS NOT NULL`),
  ],
);

/** Earlier versions. */
export const revisions = pgTable(
  "article_revisions",
  {
    id: text("article_id").notNull(),
    version: integer("version").notNull(),
    replacedAt: time("replaced_at").notNull(),
    article: text("article").notNull(),
    content: text("content").notNull(),
  },
  ({ id, version }) => [primaryKey({ columns: [id, version] })],
);

const entry = () => ({
  type: text("type").notNull(),
  id: text("article_id").notNull(),
  slug: text("slug").notNull(),
  version: integer("version").notNull(),
  at: time("at").notNull(),
  public: flag("public"),
});

/** The log. */
export const changes = pgTable("article_changes", {
  position: bigint("position", { mode: "number" }).primaryKey(),
  ...entry(),
});

/** Entries that have yet to get their positions in the log. */
export const newChanges = pgTable("article_new_changes", {
  arrival: bigint("arrival", { mode: "number" }).primaryKey().generatedByDefaultAsIdentity(),
  ...entry(),
});

/** The indexes that own fields have been given. */
export const ownIndexes = pgTable("copydesk_indexes", {
  name: text("name").primaryKey(),
  field: text("field").notNull(),
  decimal: flag("is_decimal"),
  unique: flag("is_unique"),
});

/** Single values that the log and its followers keep. */
export const state = pgTable("copydesk_state", { key: text("key").primaryKey(), value: text("value").notNull() });

const tsvector = customType<{ data: string }>({ dataType: () => "tsvector" });

/** The terms of each article's text, and of each of its searched fields. */
export const searchParts = pgTable(
  "search_parts",
  {
    id: text("article_id").notNull(),
    part: integer("part").notNull(),
    length: integer("length").notNull(),
    heading: text("heading").notNull(),
    body: text("body").notNull(),
    keys: tsvector("keys").notNull(),
  },
  ({ id, part, keys }) => [primaryKey({ columns: [id, part] }), index("search_parts_keys").using("gin", keys)],
);

/** For each part, how many rows there are and how many terms, which BM25 needs. */
export const searchTotals = pgTable("search_totals", {
  part: integer("part").primaryKey(),
  parts: bigint("parts", { mode: "number" }).notNull(),
  length: bigint("length", { mode: "number" }).notNull(),
});
