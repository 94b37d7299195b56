import type { ContentFormat } from "@copydesk/core/text";

/** A named value in a record. */
export type Entry = {
  name: string;
  value: unknown;
  /** The value with its numbers, flags and dates as the file spells them: `1.10`, not 1.1. */
  written?: () => unknown;
  /** Whether it comes from where everything is text, as in a spreadsheet's cell. */
  cell?: boolean;
};

/** Values that a site gives a post, unless the post or a nearer layer has the key. */
export type Layer = {
  from: string;
  values: Record<string, unknown>;
  /** It may not apply, and so overrides no other. */
  doubtful?: boolean;
  /** It stands apart: it overrides no other, and nothing overrides it. */
  binding?: boolean;
};

/** What a site made a post's addresses from. `texts` gives the values of a key, as they are written. */
type Naming = {
  slug: string | undefined;
  name: string | undefined;
  title: string;
  texts(key: string): string[];
};

/** A post's addresses on its site, with placeholders for the date. One that cannot be told is `undefined`. */
export type Derive = (post: Naming) => (string | undefined)[];

/** What is known of a record beside its entries: from its format, its file's name and the site around it. */
export type Origin = {
  /** What it was called, as that was spelt. It gives the slug, unless an entry does. */
  name?: string | undefined;
  date?: string | undefined;
  /** Set for a post in a file of its own: the title, if neither an entry nor a heading gives one. */
  title?: string | undefined;
  contentFormat?: ContentFormat | undefined;
  /** Why its site hid it. */
  hidden?: string | undefined;
  /** Nearest first. */
  layers?: Layer[];
  /** The site's own keys for the start and the end of publication. */
  dateKeys?: { publish: string[]; expiry: string[] };
  /** Tags that put a post behind a password. */
  lockedTags?: string[];
  /** How Jekyll made its address. */
  jekyll?: { permalink: string; base: string; categories: string[] };
  /** How another site did. */
  derive?: Derive | undefined;
  /** Where the site moved a time with an offset, before it put the day in an address. */
  timeZone?: string;
  paths?: string[];
  /** Whether tags that an article cannot have go to its metadata, since nobody can mend the source by hand. */
  spareTags?: boolean;
  /** Set for a row of our own CSV export: its cells before the guards against formulas came off. */
  guarded?: Entry[];
  warnings?: string[];
};

/** A record as a format's reader gives it, or why it does not. `line` names its place where lines do not. */
export type Decoded = { line: number | string } & (
  | { size: number; entries: Entry[]; origin?: Origin }
  | { fault: string; code?: "too_long" }
  | { passedOver: string }
);

/** A name without its letter case and key style: `Pub Date`, `pub_date` and `pubDate` have one key. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s"_\p{Cf}-]+/gu, "");
}

/** An entry's value as the file spells it. */
export function asWritten(entry: Entry | undefined): unknown {
  return entry?.written ? entry.written() : entry?.value;
}

/** Whether a key is there with nothing after it. */
export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === "";
}

/** The texts in what should be a text or a list of them. */
export function textsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

/** The mappings in what should be a mapping or a list of them. */
export function mappingsIn(value: unknown): Record<string, unknown>[] {
  return [value].flat().filter(isMapping);
}

/** Whether a value has keys. */
export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The entries of parsed data. `respelt` parses it again with every scalar as text, if that is ever needed. */
export function entriesOf(data: Record<string, unknown>, respelt: () => Record<string, unknown>): Entry[] {
  let asText: Record<string, unknown> | undefined;
  const isText = (value: unknown): boolean => typeof value === "string";
  return Object.entries(data).map(([name, value]) => {
    if ([value].flat().every(isText)) return { name, value };
    const written = (): unknown => {
      asText ??= respelt();
      return asText[name];
    };
    return { name, value, written };
  });
}

/** Whether these digits are a whole number that a JavaScript number would round, such as a 64-bit id. */
export function wouldRound(digits: string): boolean {
  return /^[+-]?\d{16,}$/.test(digits) && String(Number(digits)) !== digits.replace("+", "");
}
