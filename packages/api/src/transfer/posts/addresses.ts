import * as p from "@copydesk/core/params";
import { readDate, readInstant } from "@copydesk/core/time";
import { itemsIn } from "./cells.js";
import { type Dating, isoOf } from "./dates.js";
import { asWritten, type Entry, keyOf, type Origin, textsIn } from "./record.js";

const KEYS = new Set(["permalink", "url", "alias", "aliases", "redirectfrom"]);
const PLACEHOLDERS = [
  ..."year short_year month i_month short_month long_month day i_day y_day short_day week hour minute second".split(
    " ",
  ),
  ..."name title slug categories slugified_categories output_ext".split(" "),
];
const PLACEHOLDER = new RegExp(`:(${PLACEHOLDERS.join("|")})(?![a-z])`, "g");
const JEKYLL_STYLES = new Map([
  ["date", "/:categories/:year/:month/:day/:title:output_ext"],
  ["pretty", "/:categories/:year/:month/:day/:title/"],
  ["ordinal", "/:categories/:year/:y_day/:title:output_ext"],
  ["weekdate", "/:categories/:year/W:week/:short_day/:title:output_ext"],
  ["none", "/:categories/:title:output_ext"],
]);

/** Casts the pattern of `--permalink`. */
export const permalinkPattern: p.Param<unknown, string> = p.custom((input) => {
  const pattern = String(input).trim();
  if (/:(?:name|title|slug)/.test(pattern) && !/:[a-z]/i.test(pattern.replace(PLACEHOLDER, ""))) return p.ok(pattern);
  return p.fail("invalid", `must be a path with :name, :title or :slug, and any of :${PLACEHOLDERS.join(", :")}`);
});

/** What an address is made from. `entries` are those that no declared field has taken. */
export type Addressed = {
  entries: Entry[];
  date: Entry | undefined;
  slug: unknown;
  title: unknown;
  hidden: boolean;
  origin: Origin;
};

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
    const whole = paths.filter((path) => !/[/_.-]:\w|\{[{%]/.test(path));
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
  const naming = {
    slug: textsIn(post.slug).find(Boolean),
    name: origin.name,
    title: String(post.title ?? ""),
    texts: (key: string) => entries.filter(({ name }) => keyOf(name) === keyOf(key)).flatMap(addressesIn),
  };
  // A hidden post had none, and must not take that of a public one.
  const made = (post.hidden || reading.permalink ? [] : (origin.derive?.(naming) ?? [])).flatMap((pattern) => {
    if (pattern === undefined) warnings.push("had an address that cannot be worked out; --permalink can give it");
    return pattern === undefined ? [] : expanded(`/${pattern}`.replace(/\/+/g, "/"));
  });
  const based = jekyll
    ? [...stated, ...derived].flatMap((path) => (path.startsWith("/") ? [jekyll.base + path] : []))
    : [];
  const flagged = reading.permalink ? expanded(reading.permalink).map(fromRoot) : [];
  // Only the root's query counts, so /blog/?p=12 would make one post the owner of /blog/.
  const isTold = (address: string): boolean =>
    !/^(?:(?:https?:)?\/\/[^/]*)?\/[^/?#][^?#]*\?(?:p|page_id|id|name)=/.test(address);
  return [...new Set([...(origin.paths ?? []), ...stated, ...based, ...made, ...flagged])].filter(isTold);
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

// The day as it is written. Jekyll and Ghost move a time with an offset into the site's zone, where that may be another day.
function daysOf({ entries, date, origin }: Addressed, dating: Dating): (string | undefined)[] {
  const iso = isoOf(entries.find(({ name }) => keyOf(name) === "date") ?? date, dating) ?? isoOf(date, dating);
  const instant = origin.timeZone && /T.*[Z+-]/.test(iso ?? "") ? readInstant(iso) : undefined;
  try {
    return instant?.ok ? [iso, String(instant.value.toZonedDateTimeISO(origin.timeZone ?? "UTC"))] : [iso];
  } catch {
    return [iso];
  }
}

function fill(pattern: string, iso: string | undefined, { entries, slug, origin }: Addressed): string {
  const [written, year, month, day, hour = "00", minute = "00", second = "00"] =
    /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d))?)?/.exec(iso ?? "") ?? [];
  const date = /_month|_day|:week/.test(pattern) ? readDate(written?.slice(0, 10)) : undefined;
  const given = typeof slug === "string" && slug !== "" ? slug : undefined;
  const named = given ?? origin.name;
  const categories = entries.flatMap((entry) =>
    /^categor(?:y|ies)$/i.test(entry.name) ? itemsIn(asWritten(entry), /y$/i.test(entry.name) ? "," : /\s/) : [],
  );
  const folders = [...(origin.jekyll?.categories ?? []), ...categories].map((one) => String(one).toLowerCase());
  const values: Record<string, string | undefined> = {
    year,
    short_year: year?.slice(2),
    month,
    i_month: month?.replace(/^0/, ""),
    day,
    i_day: day?.replace(/^0/, ""),
    ...(written && { hour, minute, second }),
    ...(date?.ok && {
      short_month: date.value.toLocaleString("en-US", { month: "short" }),
      long_month: date.value.toLocaleString("en-US", { month: "long" }),
      short_day: date.value.toLocaleString("en-US", { weekday: "short" }),
      y_day: String(date.value.dayOfYear).padStart(3, "0"),
      week: String(date.value.weekOfYear).padStart(2, "0"),
    }),
    name: origin.name || given,
    // Jekyll keeps a name's capitals, and the punctuation that a URL may have.
    title: named
      ?.replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@-]+/gu, "-")
      .replace(/-{2,}/g, "-")
      .replace(/^-|-$/g, ""),
    slug: origin.jekyll && named ? hyphenated(named) : named,
    categories: [...new Set(folders)].join("/"),
    slugified_categories: [...new Set(folders.map(hyphenated))].join("/"),
    output_ext: ".html",
  };
  const filled = pattern.replace(PLACEHOLDER, (placeholder, key: string) =>
    values[key] || key.endsWith("categories")
      ? String(values[key]).replace(/[?#]/g, encodeURIComponent)
      : `/${placeholder}`,
  );
  return filled.replace(/(?<!:)\/{2,}/g, "/");
}

function hyphenated(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");
}
