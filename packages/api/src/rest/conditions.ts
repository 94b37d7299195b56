import { hash } from "node:crypto";
import type { Article } from "@copydesk/core/articles";
import type { Incoming } from "../http/exchange.js";

/**
 * An entity tag. Its first three parts name the version, for `If-Match`. The last names what was `shown`
 * of it, which the declarations, the role, the fields asked for and time alone can all change.
 */
export function entityTag(article: Article, shown: unknown): string {
  return `${versionOf(article)}${digest(JSON.stringify(shown))}"`;
}

/** Whether `If-None-Match` names this tag, by weak comparison (RFC 9110, 13.1.2). */
export function isFresh({ headers }: Incoming, tag: string): boolean {
  return tagsIn(headers.get("if-none-match")).some((given) => given === "*" || strong(given) === tag);
}

/**
 * The version that `If-Match` expects: none for `*` or no header, the article's own if a tag names
 * it, and else 0, which no article has (RFC 9110, 13.1.1).
 */
export function versionToMatch({ headers }: Incoming, article: Article): number | undefined {
  const header = headers.get("if-match");
  const tags = tagsIn(header);
  if (header === null || tags.includes("*")) return undefined;
  return namesVersion(tags, article) ? article.version : 0;
}

/** Whether `If-None-Match` forbids a write to this article, or with none, to the list, which always exists. */
export function forbidsWrite({ headers }: Incoming, article?: Article): boolean {
  const tags = tagsIn(headers.get("if-none-match"));
  return tags.includes("*") || (article !== undefined && namesVersion(tags.map(strong), article));
}

/** Whether `If-Match` asks for a tag of the list, which has none. */
export function expectsTag({ headers }: Incoming): boolean {
  const header = headers.get("if-match");
  return header !== null && !tagsIn(header).includes("*");
}

function namesVersion(tags: string[], article: Article): boolean {
  if (tags.length === 0) return false;
  const start = versionOf(article);
  // A client may still hold a tag of release 0.1, which ends in the status.
  const released = ["draft", "scheduled", "published"].map((status) => `"${article.id}.${article.version}.${status}"`);
  return tags.some((tag) => tag.startsWith(start) || released.includes(tag));
}

// After a restore from a backup, a version's number comes again with other content.
function versionOf({ id, version, updatedAt, title, slug, tags, metadata, publishedAt, content }: Article): string {
  const state = JSON.stringify([updatedAt, title, slug, tags, metadata, publishedAt]);
  return `"${id}.${version}.${digest(state + content)}.`;
}

/** A short hash. */
export function digest(text: string): string {
  return hash("sha256", text, "base64url").slice(0, 11);
}

function strong(tag: string): string {
  return tag.replace(/^W\//, "");
}

function tagsIn(header: string | null): string[] {
  return header?.match(/(?:W\/)?"[^"]*"|\*/g) ?? [];
}
