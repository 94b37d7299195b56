import type { ChangeType } from "../model/entries.js";
import type { Logged } from "../store/log.js";

/** What another system is told. `id` is the same whenever it is told again. */
export type ArticleEvent = {
  id: string;
  body: {
    type: `article.${Lowercase<ChangeType>}`;
    timestamp: string;
    data: { id: string; slug: string; version: number };
  };
};

/** The event that an entry makes: any entry with `drafts`, else only one that changes what readers see. */
export function eventOf(entry: Logged, drafts: boolean): ArticleEvent | undefined {
  const { type, articleId: id, slug, version, at, position } = entry;
  if (!drafts && type !== "PUBLISHED" && type !== "UNPUBLISHED" && !(type === "UPDATED" && entry.public)) {
    return undefined;
  }
  return {
    // A position alone would come again after the database is restored, and the receiver would take it for a repeat.
    id: `msg_${id.replaceAll("-", "")}_${position.toString(36)}_${Date.parse(at).toString(36)}`,
    body: {
      type: `article.${type.toLowerCase() as Lowercase<ChangeType>}`,
      timestamp: at,
      data: { id, slug, version },
    },
  };
}
