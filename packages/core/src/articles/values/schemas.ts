import * as v from "valibot";
import { isRecord } from "../../params/casting/outside.js";
import * as p from "../../params/index.js";
import { fail, ok, type Result } from "../../result.js";
import { MAX_SLUG_LENGTH, slugReader } from "../../slug/given.js";
import { formatInstant } from "../../time/index.js";
import { distinctBy } from "./distinct.js";
import { tagKey } from "./tags.js";

/** An article's title. */
export const title = p.string({ nfc: true, squish: true, max: 300, maxBytes: 2000 });

/** An article's content, which is never normalized. */
export const content = p.string({ maxBytes: 1024 * 1024 });

/** One tag. The byte limit keeps it within what PostgreSQL can index. */
export const tag = p.string({ nfc: true, squish: true, max: 100, maxBytes: 1200 });

/** The most tags that an article may have. */
export const MAX_TAGS = 50;

/** An article's tags. */
export const tags = v.pipe(
  p.array(tag, { max: MAX_TAGS }),
  v.transform((all) => distinctBy(all, tagKey)),
);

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
  return p.custom(slugReader({ reserved }), { type: "string", maxLength: MAX_SLUG_LENGTH });
}

/** A version number, within GraphQL's `Int`. */
export const version = p.integer({ min: 1, max: 2 ** 31 - 1 });

/** The shape of every id. Other text is no article's id. */
export const ID = /^[\w-]{1,64}$/;

/** A slug as it was stored, whatever today's rules would make of it. */
export const storedSlug = p.string({ maxBytes: 2000, format: /^(?:[a-z0-9-]|[^\0-\xa0\s])+$/ });

/** A time as it is stored. */
export const storedTime: v.GenericSchema<unknown, string> = v.pipe(
  p.dateTime(),
  v.transform((instant) => formatInstant(instant)),
);

/** One of Copydesk's own words. Transports spell them in capitals, as GraphQL does; any letter case is taken. */
export function word<T extends string>(values: readonly T[]): v.GenericSchema<string, T> {
  const capitals = values.map((value) => value.toUpperCase());
  return v.pipe(
    p.oneOf(capitals, { ignoreCase: true }),
    v.transform((value) => values[capitals.indexOf(value)] as T),
  );
}
