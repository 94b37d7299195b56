import * as p from "../../params/index.js";
import { fail, type Result } from "../../result.js";
import { randomSlug, slugCandidates, slugify, truncateSlug } from "../../slug/index.js";
import type { StoredArticle } from "./article.js";
import type { ArticleSettings } from "./settings.js";

/** The ways a slug is generated. */
export const slugStyles = ["ascii", "unicode", "random"] as const;

/** Latin letters, the title's own script, or nothing of the title. */
export type SlugStyle = (typeof slugStyles)[number];

/** The longest slug of any kind. */
export const MAX_SLUG_LENGTH = 200;

const BREAKING = "breaking-";

const rawSlug = p.string({ maxBytes: 8000 });
// The byte limit keeps a slug within what PostgreSQL can index.
const normalSlug = p.string({ max: MAX_SLUG_LENGTH, maxBytes: 2000 });

/** Normalizes a slug that someone typed. No locale applies, so it reads the same on every server. */
export function readSlug(input: unknown): Result<string> {
  const raw = p.cast(rawSlug, input);
  if (!raw.ok) return raw;
  const slug = slugify(raw.value, { unicode: true });
  return slug === "" ? fail("invalid", "must contain a letter or a digit") : p.cast(normalSlug, slug);
}

/** The slugs to try for an article that was given none. */
export function generatedSlugs(
  { title, breaking, locale }: Pick<StoredArticle, "title" | "breaking" | "locale">,
  style: SlugStyle,
  { slugMaxLength: maxLength, reservedSlugs: reserved, locale: serverLocale }: ArticleSettings,
): Iterable<string> {
  const options = { locale: locale ?? serverLocale, unicode: style === "unicode" };
  let slug = (style !== "random" && slugify(title, options)) || randomSlug();
  if (breaking && slug !== "breaking") {
    // The rest is shortened by itself, so that one long word is cut and not dropped.
    const rest = slug.startsWith(BREAKING) ? slug.slice(BREAKING.length) : slug;
    slug = BREAKING + truncateSlug(rest, Math.max(0, maxLength - BREAKING.length));
  }
  return slugCandidates(slug, { maxLength, reserved });
}
