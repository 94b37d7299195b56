import * as v from "valibot";
import * as p from "../../params/index.js";
import { MAX_SLUG_LENGTH } from "../../slug/given.js";
import { isTimeZone } from "../../time/iso.js";
import * as fields from "./schemas.js";
import { slugStyles } from "./slugs.js";

/** The settings that the rules depend on, with their defaults. */
export const articleSettings = p.object({
  locale: p.optional(fields.locale),
  timezone: p.optional(
    v.pipe(p.string({ trim: true, max: 100 }), v.check(isTimeZone, "must be an IANA time zone, such as Europe/Berlin")),
    "UTC",
  ),
  allowDuplicateTitles: p.optional(p.boolean(), false),
  slugMaxLength: p.optional(p.integer({ min: 1, max: MAX_SLUG_LENGTH }), 80),
  slugStyle: p.optional(p.oneOf(slugStyles, { ignoreCase: true }), "ascii"),
  reservedSlugs: p.optional(p.array(fields.slug([])), ["new", "edit", "index", "admin", "feed"]),
  keepRevisions: p.optional(p.integer({ min: 0, max: 1_000_000 }), 100),
  keepChanges: p.optional(p.float({ min: 0, max: 36_500 }), 30),
});

/** Settings as they may be given. */
export type ArticleSettingsInput = p.InferInput<typeof articleSettings>;

type Cast = p.InferOutput<typeof articleSettings>;

/** Settings with every default applied. */
export type ArticleSettings = { [K in keyof Cast]: NonNullable<Cast[K]> };

/** Casts settings, and throws on a bad one. `null` means the default. */
export function settle(input: ArticleSettingsInput = {}): ArticleSettings {
  const given = Object.entries(input).filter(([, value]) => value !== null);
  const result = p.cast(articleSettings, Object.fromEntries(given));
  if (!result.ok) throw new TypeError(`Bad settings: ${p.describeErrors(result.errors)}`);
  return result.value as ArticleSettings;
}
