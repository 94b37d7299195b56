import type { JsonObject } from "../../params/index.js";

/** The statuses of an article. */
export const articleStatuses = ["DRAFT", "SCHEDULED", "PUBLISHED"] as const;

/** A draft has no `publishedAt`; a scheduled article has a future one. */
export type ArticleStatus = (typeof articleStatuses)[number];

/** An article as it is stored. Times are UTC with six fraction digits, and so sort as text. */
export type StoredArticle = {
  id: string;
  title: string;
  content: string;
  breaking: boolean;
  slug: string;
  /** Oldest first. */
  formerSlugs: string[];
  tags: string[];
  metadata: JsonObject;
  locale: string | null;
  publishedAt: string | null;
  createdAt: string;
  updatedAt: string;
  version: number;
};

/** An article as a caller sees it. */
export type Article = StoredArticle & { status: ArticleStatus };

/** Adds the status, which time alone can change and which is therefore never stored. */
export function withStatus(stored: StoredArticle, now: string): Article {
  const { publishedAt } = stored;
  const status = publishedAt === null ? "DRAFT" : publishedAt > now ? "SCHEDULED" : "PUBLISHED";
  // A spread followed by a new key takes several times as long in V8.
  return Object.assign({}, stored, { status } as const);
}
