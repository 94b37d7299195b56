import type { Temporal } from "temporal-polyfill";
import { kindOf } from "../time/kind.js";
import { type SlugifyOptions, slugify } from "./slugify.js";

type DateValue = Date | Temporal.Instant | Temporal.ZonedDateTime | Temporal.PlainDateTime | Temporal.PlainDate;

/** One source of a slug. Blank, `false` and absent parts are dropped. */
export type SlugPart = string | number | bigint | DateValue | false | null | undefined;

/** What a record's slug is made of. */
export type SlugSource<TRecord, TField extends string = string> = {
  /** A field, several fields, or a function that returns the parts. */
  from: TField | readonly TField[] | ((record: TRecord) => SlugPart | readonly SlugPart[]);
  /** Replaces the builder. What it returns is kept as it is. */
  build?: (parts: string[], record: TRecord, standard: (parts: readonly SlugPart[]) => string) => string;
};

/** The slug that a source makes of a record, or `""` if it has no usable part. */
export function sourceSlug<TRecord>(
  { from, build }: SlugSource<TRecord>,
  record: TRecord,
  options: SlugifyOptions = {},
): string {
  const standard = (parts: readonly unknown[]): string => slugify(toTexts(parts).join(" "), options);
  const field = (name: string): unknown => (record as Record<string, unknown>)[name];
  const parts = toTexts(typeof from === "function" ? [from(record)] : [from].flat().map(field));
  if (parts.length === 0) return "";
  return (build ? build(parts, record, standard) : standard(parts)) || "";
}

/** The parts that are not blank, as text. */
export function toTexts(parts: readonly unknown[]): string[] {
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
