import type { StoredArticle } from "@copydesk/core/articles";
import { EXPORT_FORMAT } from "../posts/to-import-record.js";

/** The keys of format 1. Their order is part of it: the same articles give the same bytes. */
export const FIRST_KEYS: readonly string[] = [
  "id",
  "title",
  "content",
  "breaking",
  "slug",
  "formerSlugs",
  "tags",
  "metadata",
  "locale",
  "publishedAt",
  "createdAt",
  "updatedAt",
  "version",
] satisfies (keyof StoredArticle)[];

/** One whole article a line. Only one with a later key is in the later format, which the first release refuses. */
export async function* toJsonLines(articles: AsyncIterable<StoredArticle>): AsyncGenerator<string> {
  for await (const article of articles) {
    const later = Object.keys(article).filter((key) => !FIRST_KEYS.includes(key));
    const values = [...FIRST_KEYS, ...later.sort()].map((key) => [key, article[key as keyof StoredArticle]]);
    yield lineOf({ copydesk: later.length > 0 ? EXPORT_FORMAT : 1, ...Object.fromEntries(values) });
  }
}

function lineOf(values: Record<string, unknown>): string {
  try {
    return `${JSON.stringify(values)}\n`;
  } catch (error) {
    const advice = "Export without --revisions, or use backup";
    throw new Error(`The revisions of ${values.slug} are too long for one line. ${advice}.`, { cause: error });
  }
}
