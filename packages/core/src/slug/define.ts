import type { Temporal } from "temporal-polyfill";
import { checkOptions } from "../options.js";
import { kindOf } from "../time/kind.js";
import { slugCandidates } from "./candidates.js";
import { type SlugifyOptions, slugify } from "./slugify.js";

type DateValue = Date | Temporal.Instant | Temporal.ZonedDateTime | Temporal.PlainDateTime | Temporal.PlainDate;

/** One source of a slug. Blank, `false` and absent parts are dropped. */
export type SlugPart = string | number | bigint | DateValue | false | null | undefined;

/** Where a record's slug comes from, and where it goes. */
export type SlugDefinition<TRecord, TTo extends string = "slug"> = SlugifyOptions & {
  /** A field, several fields, or a function that returns the parts. */
  from: string | readonly string[] | ((record: TRecord) => SlugPart | readonly SlugPart[]);
  /** The field that holds the slug. Default `slug`. */
  to?: TTo;
  /** Replaces the builder. What it returns is kept as it is. */
  build?: (parts: string[], record: TRecord, standard: (parts: readonly SlugPart[]) => string) => string;
  /** Makes the slug follow its sources, instead of staying once it is set. */
  alwaysChange?: boolean;
};

/** A slug rule for one kind of record. */
export type SlugRule<TRecord, TTo extends string = "slug"> = {
  /** The field that holds the slug. */
  readonly to: TTo;
  /** A copy of the record with its slug set. `force` replaces one that is already there. */
  apply<T extends TRecord>(record: T, options?: { force?: boolean }): T & { [K in TTo]?: string };
  /** The slugs to try for uniqueness, within this rule's separator and length. */
  candidates(slug: string): Iterable<string>;
};

const OPTIONS = ["from", "to", "build", "alwaysChange", "locale", "separator", "maxLength", "unicode"];

/** A slug rule: `defineSlug({ from: "title" }).apply({ title: "Hi there" }).slug` is `hi-there`. */
export function defineSlug<TRecord extends object = Record<string, unknown>, TTo extends string = "slug">(
  definition: SlugDefinition<TRecord, TTo>,
): SlugRule<TRecord, TTo> {
  checkOptions("defineSlug", definition, OPTIONS);
  const { from, to = "slug" as TTo, build, alwaysChange = false, ...options } = definition;
  if (!from) throw new TypeError("defineSlug: from must be a field, several fields or a function");
  const standard = (parts: readonly unknown[]): string => slugify(toTexts(parts).join(" "), options);
  // Bad options throw now, not at the first record.
  standard([]);

  return {
    to,
    apply(record, { force = false } = {}) {
      const field = (name: string): unknown => (record as Record<string, unknown>)[name];
      if (!force && !alwaysChange && toTexts([field(to)]).length > 0) return { ...record };
      const parts = toTexts(typeof from === "function" ? [from(record)] : [from].flat().map(field));
      if (parts.length === 0) return { ...record };
      const slug = build ? build(parts, record, standard) : standard(parts);
      return slug ? { ...record, [to]: slug } : { ...record };
    },
    candidates: (slug) => slugCandidates(slug, options),
  };
}

function toTexts(parts: readonly unknown[]): string[] {
  return parts
    .flat()
    .map(toText)
    .filter((text) => /[^\s\p{Default_Ignorable_Code_Point}]/u.test(text));
}

function toText(part: unknown): string {
  if (part === false || part === null || part === undefined || Number.isNaN(part)) return "";
  const kind = kindOf(part);
  if (kind === "Date") return (part as Date).toJSON()?.slice(0, 10) ?? "";
  if (kind) return String(part).slice(0, 10);
  if (typeof part === "object") throw new TypeError("A slug part must be text, a number or a date");
  return String(part);
}
