import type { Article } from "@copydesk/core/articles";

/** An article's entity tag. The status is in it because time alone changes that. */
export function entityTag({ id, version, status }: Article): string {
  return `"${id}.${version}.${status.toLowerCase()}"`;
}

/** Whether `If-None-Match` names this article as it is now (RFC 9110, 13.1.2). */
export function isFresh(header: string | null, article: Article): boolean {
  return tagsIn(header).some((tag) => tag === "*" || tag.replace(/^W\//, "") === entityTag(article));
}

/**
 * The version that `If-Match` expects: none for `*` or no header, the article's own if a tag names
 * it, and else 0, which no article has (RFC 9110, 13.1.1).
 */
export function versionToMatch(header: string | null, { id, version }: Article): number | undefined {
  const tags = tagsIn(header);
  if (header === null || tags.includes("*")) return undefined;
  return tags.some((tag) => tag.startsWith(`"${id}.${version}.`)) ? version : 0;
}

function tagsIn(header: string | null): string[] {
  return header?.match(/(?:W\/)?"[^"]*"|\*/g) ?? [];
}
