import { type StoredArticle, tagKey } from "@copydesk/core/articles";

/** An article as both databases return it: its lists and metadata are JSON text. */
export type ArticleRow = Omit<StoredArticle, "formerSlugs" | "tags" | "metadata"> & {
  formerSlugs: string;
  tags: string;
  metadata: string;
};

/**
 * An article as it is written. The unique index is on the title and `titleCopy` together, which is
 * empty for a title that must be unique and the article's id for one that need not be.
 */
export type WrittenRow = ArticleRow & { titleCopy: string };

/** One tag of one article, with copies of what lists sort and filter by, so that one index serves a page. */
export type TagRow = Pick<StoredArticle, "id" | "createdAt" | "publishedAt" | "breaking"> & { tag: string };

/** The row of an article. */
export function toRow(article: StoredArticle, titleCopy: string): WrittenRow {
  return {
    id: article.id,
    title: article.title,
    titleCopy,
    content: article.content,
    breaking: article.breaking,
    slug: article.slug,
    formerSlugs: JSON.stringify(article.formerSlugs),
    tags: JSON.stringify(article.tags),
    metadata: JSON.stringify(article.metadata),
    locale: article.locale,
    publishedAt: article.publishedAt,
    createdAt: article.createdAt,
    updatedAt: article.updatedAt,
    version: article.version,
  };
}

/** The article in a row. */
export function fromRow(row: ArticleRow): StoredArticle {
  return {
    id: row.id,
    title: row.title,
    content: row.content,
    breaking: row.breaking,
    slug: row.slug,
    formerSlugs: JSON.parse(row.formerSlugs),
    tags: JSON.parse(row.tags),
    metadata: JSON.parse(row.metadata),
    locale: row.locale,
    publishedAt: row.publishedAt,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
    version: row.version,
  };
}

/** The rows that make an article findable by its tags. */
export function toTagRows({ id, createdAt, publishedAt, breaking, tags }: StoredArticle): TagRow[] {
  return tags.map((tag) => ({ tag: tagKey(tag), id, createdAt, publishedAt, breaking }));
}
