import type { Result } from "../../result.js";
import { slugReader } from "../../slug/given.js";
import { randomSlug, type SlugifyOptions, slugCandidates, truncateSlug } from "../../slug/index.js";

/** The ways a slug is generated. */
export const slugStyles = ["ascii", "unicode", "random"] as const;

/** Latin letters, the title's own script, or nothing of the title. */
export type SlugStyle = (typeof slugStyles)[number];

const BREAKING = "breaking-";

/** Normalizes a slug that someone typed. */
export const readSlug: (input: unknown) => Result<string> = slugReader();

/** The slugs to try for an article that was given none. `stem` makes one of its title, or of what stands for that. */
export function generatedSlugs(
  { breaking, locale }: { breaking: boolean; locale: string | null },
  stem: (options: SlugifyOptions) => string,
  style: SlugStyle,
  settings: { slugMaxLength: number; reservedSlugs: readonly string[]; locale?: string | undefined },
): Iterable<string> {
  const { slugMaxLength: maxLength, reservedSlugs: reserved } = settings;
  const options = { locale: locale ?? settings.locale, unicode: style === "unicode" };
  let slug = (style !== "random" && stem(options)) || randomSlug();
  if (breaking && slug !== "breaking") {
    // The rest is shortened by itself, so that one long word is cut and not dropped.
    const rest = slug.startsWith(BREAKING) ? slug.slice(BREAKING.length) : slug;
    slug = BREAKING + truncateSlug(rest, Math.max(0, maxLength - BREAKING.length));
  }
  return slugCandidates(slug, { maxLength, reserved });
}
