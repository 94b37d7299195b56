import * as v from "valibot";
import { isRecord } from "../../params/casting/outside.js";
import * as p from "../../params/index.js";
import { fail, ok, type Result } from "../../result.js";
import { MAX_SLUG_LENGTH, readSlug } from "./slugs.js";
import { distinctTags } from "./tags.js";

/** An article's title. */
export const title = p.string({ nfc: true, squish: true, max: 300, maxBytes: 2000 });

/** An article's content, which is never normalized. */
export const content = p.string({ maxBytes: 1024 * 1024 });

/** One tag. The byte limit keeps it within what PostgreSQL can index. */
export const tag = p.string({ nfc: true, squish: true, max: 100, maxBytes: 1200 });

/** An article's tags. */
export const tags = v.pipe(p.array(tag, { max: 50 }), v.transform(distinctTags));

const metadataJson = p.json({ maxBytes: 64 * 1024, maxDepth: 16 });

/** An article's metadata. */
export const metadata = p.custom(
  (input) =>
    isRecord(input) ? (p.cast(metadataJson, input) as Result<p.JsonObject>) : fail("invalid", "must be a JSON object"),
  { type: "object" },
);

const localeText = p.string({ trim: true, max: 64 });

/** A BCP 47 tag, in its canonical spelling. */
export const locale = p.custom<string>(
  (input) => {
    const text = p.cast(localeText, input);
    try {
      return text.ok ? ok(Intl.getCanonicalLocales(text.value).join()) : text;
    } catch {
      return fail("invalid", "must be a BCP 47 language tag, such as en or de-AT");
    }
  },
  { type: "string", maxLength: 64 },
);

/** A given slug, which must not be one of `reserved`. */
export function slug(reserved: readonly string[]): p.Param<unknown, string> {
  return p.custom(
    (input) => {
      const result = readSlug(input);
      return result.ok && reserved.includes(result.value)
        ? fail("reserved", "is reserved", { slug: result.value })
        : result;
    },
    { type: "string", maxLength: MAX_SLUG_LENGTH },
  );
}

/** A version number, within GraphQL's `Int`. */
export const version = p.integer({ min: 1, max: 2 ** 31 - 1 });

/** The shape of every id. Other text is no article's id. */
export const ID = /^[\w-]{1,64}$/;
