import { type StoredArticle, type StoredRevision, tagKey } from "@copydesk/core/articles";
import { type Entry, storedFields } from "@copydesk/core/internal";

/** A row, under the keys of its Drizzle table. */
export type Row = Record<string, unknown>;

/** What only the store knows of an article. */
export type Marks = {
  /** The unique index is on the title and this, which is the article's id if its title need not be unique. */
  titleCopy: string;
  /** The own fields whose values a unique index lets it share, each between commas. */
  repeated: string;
  /** Whether it has a date, and the log has yet to say `PUBLISHED`. */
  awaited: boolean;
};

/** The tables that a new article adds to, besides its own. */
export const sideTables = ["slugs", "paths", "tags", "revisions", "newChanges"] as const;

/** All that a new article adds. */
export type NewRows = { article: Row & Marks } & Record<(typeof sideTables)[number], Row[]>;

const AS_JSON = ["list", "group", "json", "jsonObject"];

// A field that came after the first format is null while it has its default.
const columns = storedFields.map(({ name, type: { kind }, format }) => ({
  name,
  json: AS_JSON.includes(kind),
  flag: kind === "boolean",
  later: format > 1,
}));

// In V8, a spread that goes on to gain keys costs a microsecond for each. So rows start with all of theirs.
const BLANK_ROW: Row = Object.fromEntries(
  [...columns.map(({ name }) => name), "fields", "titleCopy", "repeated", "awaited"].map((key) => [key, null]),
);

/** The row of an article. */
export function toRow(article: StoredArticle & Row, marks: Marks): Row & Marks {
  const row = Object.assign({ ...BLANK_ROW }, marks);
  for (const { name, json } of columns) {
    const value = article[name] ?? null;
    row[name] = json && value !== null ? JSON.stringify(value) : value;
  }
  row.fields = article.fields ? JSON.stringify(article.fields) : null;
  return row;
}

/** The article in a row. */
export function fromRow(row: Row): StoredArticle {
  const article: Row = {};
  for (const { name, json, flag, later } of columns) {
    const value = row[name];
    if (value !== null) article[name] = json ? JSON.parse(value as string) : flag ? Boolean(value) : value;
    else if (!later) article[name] = null;
  }
  if (row.fields !== null) article.fields = JSON.parse(row.fields as string);
  return article as StoredArticle;
}

/** One row for each tag, with copies of what lists sort and filter by, so that one index serves a page. */
export function toTagRows({ id, createdAt, publishedAt, breaking, tags }: StoredArticle): Row[] {
  return tags.map((tag) => ({ id, tag: tagKey(tag), breaking, publishedAt, createdAt }));
}

/** The row of an earlier version. Its content stands apart, so that a list of versions need not read it. */
export function toRevisionRow({ replacedAt, article: { content, ...rest } }: StoredRevision): Row {
  return { id: rest.id, version: rest.version, replacedAt, article: JSON.stringify({ ...rest, content: "" }), content };
}

/** The earlier version in a row. */
export function fromRevisionRow({ replacedAt, article, content }: Row): StoredRevision {
  return { replacedAt: replacedAt as string, article: { ...JSON.parse(article as string), content } };
}

/** The row of an entry of the log. */
export function toChangeRow(entry: Entry): Row {
  const { type, articleId, slug, version, at } = entry;
  return { type, id: articleId, slug, version, at, public: entry.public };
}
