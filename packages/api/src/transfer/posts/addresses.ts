import * as p from "@copydesk/core/params";
import { readInstant } from "@copydesk/core/time";
import { itemsIn } from "./cells.js";
import { type Dating, isoOf } from "./dates.js";
import { asWritten, type Entry, keyOf, type Origin, textsIn } from "./record.js";

const KEYS = new Set(["permalink", "url", "alias", "aliases", "redirectfrom"]);
const PLACEHOLDERS = "year short_year month i_month day i_day name title slug categories output_ext".split(" ");
const PLACEHOLDER = new RegExp(`:(${PLACEHOLDERS.join("|")})(?![a-z])`, "g");
const JEKYLL_STYLES = new Map([
  ["date", "/:categories/:year/:month/:day/:title:output_ext"],
  ["pretty", "/:categories/:year/:month/:day/:title/"],
  ["none", "/:categories/:title:output_ext"],
]);

/** Casts the pattern of `--permalink`. */
export const permalinkPattern: p.Param<unknown, string> = p.custom((input) => {
  const pattern = String(input).trim();
  if (/:(?:name|title|slug)/.test(pattern) && !/:[a-z]/i.test(pattern.replace(PLACEHOLDER, ""))) return p.ok(pattern);
  return p.fail("invalid", `must be a path with :name, :title or :slug, and any of :${PLACEHOLDERS.join(", :")}`);
});

/** What an address is made from. `entries` are those that no declared field has taken. */
export type Addressed = { entries: Entry[]; date: Entry | undefined; slug: unknown; origin: Origin };

/** The addresses that a record had on its site. The core judges them. */
export function addressesOf(
  post: Addressed,
  reading: Dating & { permalink?: string | undefined },
  warnings: string[],
): string[] {
  const { entries, origin } = post;
  const { jekyll } = origin;
  const expanded = (pattern: string): string[] => {
    const paths = daysOf(post, reading).map((day) => fill(pattern, day, post));
    const whole = paths.filter((path) => !/\/:[a-z]|\{[{%]/.test(path));
    // A post with no date was not on the site.
    if (whole.length === 0 && (post.date || !/:year|:month|:day/.test(pattern))) {
      warnings.push(`had an address that cannot be worked out, from ${pattern.slice(0, 200)}`);
    }
    return whole;
  };

  const given = entries.filter(({ name }) => KEYS.has(keyOf(name)));
  const stated = given.flatMap((entry) => {
    const isPattern = /^(?:permalink|url)$/i.test(entry.name) ? /(?:^|\/):[a-z]|\{[{%]/ : /\{[{%]/;
    return addressesIn(entry).flatMap((address) =>
      (isPattern.test(address) ? expanded(address) : [address]).map(fromRoot),
    );
  });
  const derives = jekyll && !reading.permalink && !given.some(({ name, value }) => name === "permalink" && value);
  const derived = derives ? expanded(JEKYLL_STYLES.get(jekyll.permalink) ?? jekyll.permalink).map(fromRoot) : [];
  const based = jekyll
    ? [...stated, ...derived].flatMap((path) => (path.startsWith("/") ? [jekyll.base + path] : []))
    : [];
  const flagged = reading.permalink ? expanded(reading.permalink).map(fromRoot) : [];
  // Only the root's query counts, so /blog/?p=12 would make one post the owner of /blog/.
  const isTold = (address: string): boolean =>
    !/^(?:(?:https?:)?\/\/[^/]*)?\/[^/?#][^?#]*\?(?:p|page_id|id|name)=/.test(address);
  return [...new Set([...(origin.paths ?? []), ...stated, ...based, ...flagged])].filter(isTold);
}

// A flag is not an address of the post, and neither is a link to another site's front page.
function addressesIn(entry: Entry): string[] {
  const isList = entry.cell && /(?:es|from)$/i.test(entry.name);
  const texts = textsIn(isList ? itemsIn(entry.value) : asWritten(entry)).map((text) => text.trim());
  return texts.filter((text) => !/^(?:false|true|(?:https?:)?\/\/[^/?]*\/?)?$/i.test(text));
}

function fromRoot(address: string): string {
  return /^(?:[a-z]+:\/|\/|mailto:)/i.test(address) ? address : `/${address.replace(/^(?:\.\.?\/)+/, "")}`;
}

// The day as it is written. Jekyll moves a time with an offset into its site's zone, where that may be another day.
function daysOf({ entries, date, origin }: Addressed, dating: Dating): (string | undefined)[] {
  const iso = isoOf(entries.find(({ name }) => keyOf(name) === "date") ?? date, dating) ?? isoOf(date, dating);
  const instant = origin.jekyll && /T.*[Z+-]/.test(iso ?? "") ? readInstant(iso) : undefined;
  try {
    return instant?.ok ? [iso, String(instant.value.toZonedDateTimeISO(origin.jekyll?.timeZone ?? "UTC"))] : [iso];
  } catch {
    return [iso];
  }
}

function fill(pattern: string, iso: string | undefined, { entries, slug, origin }: Addressed): string {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(iso ?? "") ?? [];
  const given = typeof slug === "string" && slug !== "" ? slug : undefined;
  const named = given ?? origin.name;
  const categories = entries.flatMap((entry) =>
    /^categor(?:y|ies)$/i.test(entry.name) ? itemsIn(asWritten(entry), /y$/i.test(entry.name) ? "," : /\s/) : [],
  );
  const values: Record<string, string | undefined> = {
    year,
    short_year: year?.slice(2),
    month,
    i_month: month?.replace(/^0/, ""),
    day,
    i_day: day?.replace(/^0/, ""),
    name: origin.name || given,
    // Jekyll keeps a name's capitals, and the punctuation that a URL may have.
    title: named
      ?.replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@-]+/gu, "-")
      .replace(/-{2,}/g, "-")
      .replace(/^-|-$/g, ""),
    slug: origin.jekyll
      ? named
          ?.toLowerCase()
          .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")
          .replace(/^-|-$/g, "")
      : named,
    categories: [
      ...new Set([...(origin.jekyll?.categories ?? []), ...categories].map((one) => String(one).toLowerCase())),
    ].join("/"),
    output_ext: ".html",
  };
  const filled = pattern.replace(PLACEHOLDER, (placeholder, key: string) =>
    values[key] || key === "categories" ? String(values[key]).replace(/[?#]/g, encodeURIComponent) : `/${placeholder}`,
  );
  return filled.replace(/(?<!:)\/{2,}/g, "/");
}
