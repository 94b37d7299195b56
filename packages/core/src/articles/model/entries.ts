import type { StoredArticle } from "./article.js";

/** What the log can say of an article. */
export const changeTypes = ["CREATED", "UPDATED", "DELETED", "PUBLISHED", "UNPUBLISHED"] as const;

/** A write, or readers gaining or losing the article. */
export type ChangeType = (typeof changeTypes)[number];

/** One entry of the log. `public` marks an update of an article that readers saw before it and see after it. */
export type Entry = { type: ChangeType; articleId: string; slug: string; version: number; at: string; public: boolean };

type Subject = Pick<StoredArticle, "id" | "slug" | "version" | "publishedAt">;

/** An article as the log knows it. It is `awaited` while it has a date and the log has yet to say `PUBLISHED`. */
export type Known = { article: Subject; awaited: boolean };

/** An entry about an article. */
export function entryOf(type: ChangeType, { id, slug, version }: Omit<Subject, "publishedAt">, at: string): Entry {
  return { type, articleId: id, slug, version, at, public: false };
}

/** What a write adds to the log, and whether the article is awaited after it. A create has no `before`, a delete no `after`. */
export function logWrite(
  before: Known | undefined,
  after: Subject | undefined,
  now: string,
): { entries: Entry[]; awaited: boolean } {
  const isDue = (article?: Subject): boolean => !!article?.publishedAt && article.publishedAt <= now;
  const entries: Entry[] = [];
  // Its time has come, and this write is here before whoever would have said so.
  const overdue = !!before?.awaited && isDue(before.article);
  if (before && overdue) entries.push(entryOf("PUBLISHED", before.article, now));

  const was = overdue || (!!before?.article.publishedAt && !before.awaited);
  // Another server's clock may be ahead of this one, and must not be contradicted.
  const is = isDue(after) || (was && after?.publishedAt === before?.article.publishedAt);
  const subject = (after ?? before?.article) as Subject;
  entries.push({ ...entryOf(before ? (after ? "UPDATED" : "DELETED") : "CREATED", subject, now), public: was && is });
  if (is && !was) entries.push(entryOf("PUBLISHED", subject, now));
  // The page that must go has the slug that readers knew. A new one is a draft's, and not theirs to hear of.
  if (before && was && !is) entries.push(entryOf("UNPUBLISHED", { ...subject, slug: before.article.slug }, now));
  return { entries, awaited: !is && !!after?.publishedAt };
}
