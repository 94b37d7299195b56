import * as p from "@copydesk/core/params";
import { type Dating, isFuture } from "./dates.js";
import { type Entry, entriesOf, isEmpty, isMapping, keyOf, type Layer, type Origin } from "./record.js";
import { holdsPassword } from "./secrets.js";

const flag = p.boolean();
const is = (wanted: boolean) => (value: unknown) => {
  const read = p.cast(flag, typeof value === "string" ? value.trim() : value);
  return read.ok && read.value === wanted;
};
const says = (words: RegExp) => (value: unknown) =>
  typeof value === "string" && value.split(",").some((word) => words.test(word.trim()));
const isOff = (value: unknown): boolean => is(false)(value) || says(/^(?:never|link)$/i)(value);
// WordPress's and Pelican's words for what readers do not see. WordPress's revisions are `inherit`.
const unpublished = says(
  /^["']?(?:(?:auto-)?draft|pending|private|trash|inherit|unpublished|hidden|skip|unlisted)["']?$/i,
);

/** The keys by which generators, their themes and their plugins leave a post out, and the values that do it. */
const MARKS = new Map<string, (value: unknown) => boolean>([
  ..."draft headless hidden hide private unlisted ignore encrypt encrypted protected eleventyexcludefromcollections"
    .split(" ")
    .map((key) => [key, is(true)] as const),
  ...["published", "publish", "visible", "render", "permalink"].map((key) => [key, is(false)] as const),
  ["status", unpublished],
  ["poststatus", unpublished],
  ["visibility", says(/^(?:private|hidden|unlisted|protected|password|members|paid|tiers)$/i)],
  [
    "build",
    (value) =>
      isMapping(value) && Object.entries(value).some(([key, way]) => /^(?:render|list)$/i.test(key) && isOff(way)),
  ],
]);

/** The marks that only front matter has: in a table, an empty cell or a `redirect` column means no such thing. */
const FILE_MARKS = new Map<string, (value: unknown) => boolean>([
  // Jekyll takes no value for false, and Pelican writes no file that has no name.
  ["published", (value) => value === null],
  ["saveas", (value) => isEmpty(value) || is(false)(value)],
  ["redirect", isAddress],
  ["redirectto", isAddress],
  ["redirecturl", isAddress],
  ["layout", says(/^redirect(?:ed)?$/)],
]);

/** What plugins for Hugo, Hexo and WordPress put around text that they showed only to some. */
const LOCKS = [
  /\{[{%][<%]?\s*((?:[\w-]{1,20}-)?encrypt(?:or)?)\s/,
  /<!-- wp:(jetpack\/paywall|premium-content\/container)\s/,
  /\[\/(passster|ppwp|protected|password|private|restrict|members?|members_only|membership|mepr-active|s2If)\]/,
];

/** Where Hugo, Zola and Eleventy keep further values. */
export const NESTED = /^(?:params|extra|eleventyComputed)$/;

const flags = p.object({ draft: p.optional(flag), published: p.optional(flag) });

/** Whether the flags make a draft. One that cannot be read is refused, not taken as "publish". */
export function isFlaggedDraft(given: { draft: unknown; published: unknown }): p.Result<boolean> {
  const result = p.cast(flags, given);
  return result.ok ? p.ok(result.value.draft === true || result.value.published === false) : result;
}

/** Whether a post only sends its reader elsewhere. */
export function redirects(entries: Entry[]): boolean {
  return entries.some(
    ({ name, value }) => /^(?:redirect|layout)/.test(keyOf(name)) && FILE_MARKS.get(keyOf(name))?.(value),
  );
}

/** Why a record's site did not show it, if it did not: the words continue "hidden by". */
export function whyHidden(entries: Entry[], origin: Origin, dating: Dating, warnings: string[]): string | undefined {
  const markOf = (entry: Entry): string | undefined => {
    const { name, value } = entry;
    const key = keyOf(name);
    if (MARKS.get(key)?.(value) || (origin.title !== undefined && FILE_MARKS.get(key)?.(value))) return `its ${name}`;
    if (
      NESTED.test(name) &&
      isMapping(value) &&
      Object.entries(value).some(([key, inner]) => MARKS.get(keyOf(key))?.(inner))
    ) {
      return `its ${name}`;
    }
    // Our own exports keep whatever was stored under `metadata`.
    if (key !== "metadata" && holdsPassword(name, value)) return "a password";
    const isExpiry = key === "expirydate" || key === "unpublishdate" || origin.dateKeys?.expiry.includes(key);
    if (!isExpiry || isEmpty(value)) return undefined;
    const future = isFuture(entry, dating);
    if (future) warnings.push(`has an ${name} still to come, and will not be unpublished then`);
    if (future === undefined) warnings.push(`has an ${name} that is not a date, so it is a draft`);
    return future ? undefined : `its ${name}`;
  };

  const own = entries.map(markOf).find(Boolean);
  if (own) return own;
  const given = new Set(
    origin.layers?.length ? entries.flatMap(({ name, value }) => (isEmpty(value) ? [] : [keyOf(name)])) : [],
  );
  for (const layer of origin.layers ?? []) {
    const inherited = entriesIn(layer).filter(
      ({ name }) => layer.binding || NESTED.test(name) || !given.has(keyOf(name)),
    );
    const waits = (entry: Entry): boolean =>
      /^pub(?:lish)?date$/.test(keyOf(entry.name)) && !isEmpty(entry.value) && isFuture(entry, dating) !== false;
    const mark = inherited.find((entry) => markOf(entry) || waits(entry));
    if (mark) return `${mark.name} in ${layer.from}`;
    if (!layer.doubtful && !layer.binding) for (const { name } of inherited) given.add(keyOf(name));
  }
  return origin.hidden;
}

/** What hides part of a post's text, if something does. The mark may hold a password, so only its name is told. */
export function lockIn(content: unknown, origin: Origin, warnings: string[]): string | undefined {
  if (origin.title === undefined && origin.contentFormat !== "wordpress") return undefined;
  const name = LOCKS.map((lock) => lock.exec(String(content))?.[1]).find(Boolean);
  if (name) warnings.push(`has text behind "${name}", so it is a draft`);
  return name && `"${name}" in its text`;
}

function entriesIn({ values }: Layer): Entry[] {
  return entriesOf(values, () => values);
}

function isAddress(value: unknown): boolean {
  return [value].flat().some((item) => typeof item === "string" && item.includes("/"));
}
