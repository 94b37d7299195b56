import { Temporal } from "temporal-polyfill";
import { fail, ok, type Result } from "../result.js";
import { instantAt, inUtc, outsideYears, type Precision } from "./instant.js";
import { kindOf } from "./kind.js";

// Temporal's own grammar is wider: it would read a leap second as :59, drop the offset of a naive
// time, and take 20240201 for a day. These shapes go first; Temporal then checks the calendar.
const DAY = String.raw`\d{4}-\d\d-\d\d`;
const CLOCK = String.raw`\d\d:\d\d(?::[0-5]\d(?:[.,]\d+)?)?`;
const DATE = new RegExp(`^${DAY}$`);
const TIME = new RegExp(`^${CLOCK}$`);
const DATE_TIME = new RegExp(String.raw`^(${DAY})(?:[T ](${CLOCK}) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$`, "i");

/** How a time is read. */
export type TimeOptions = {
  /** Finer digits are floored. Default `"microsecond"`. */
  precision?: Precision | undefined;
};

/** How an instant is read. */
export type InstantOptions = TimeOptions & {
  /** The IANA zone of a time written without an offset. Default `"UTC"`. */
  timeZone?: string | undefined;
};

/** Whether Temporal knows this zone. */
export function isTimeZone(name: string): boolean {
  return attempt(() => ok(new Temporal.ZonedDateTime(0n, name))).ok;
}

/** Reads ISO 8601 text, a `Date`, an `Instant` or a `ZonedDateTime` as an instant. */
export function readInstant(
  input: unknown,
  { precision, timeZone = "UTC" }: InstantOptions = {},
): Result<Temporal.Instant> {
  return attempt(() => {
    const kind = kindOf(input);
    if (kind === "Date") return instantAt(BigInt(Number(input)) * 1_000_000n, precision);
    if (kind === "Instant" || kind === "ZonedDateTime") {
      return instantAt((input as Temporal.Instant).epochNanoseconds, precision);
    }
    const parts = splitDateTime(input);
    if (!parts) return fail("invalid", "must be an ISO 8601 time such as 2024-02-01T20:13:35Z");
    const offset = parts.offset ?? (timeZone === "UTC" ? "Z" : undefined);
    const exact = offset
      ? Temporal.Instant.from(parts.local + offset)
      : Temporal.PlainDateTime.from(parts.local).toZonedDateTime(timeZone);
    return instantAt(exact.epochNanoseconds, precision);
  });
}

/** Reads ISO 8601 text with no offset, a `PlainDateTime`, or a `Date` as UTC shows it. */
export function readNaiveDateTime(input: unknown, options: TimeOptions = {}): Result<Temporal.PlainDateTime> {
  return attempt(() => {
    const kind = kindOf(input);
    const source = kind === "PlainDateTime" ? isoText(input) : input;
    const parts = splitDateTime(source);
    if (kind !== "Date" && (!parts || parts.offset)) {
      return fail("invalid", "must be a time with no offset, such as 2024-02-01T20:13:35");
    }
    const instant = readInstant(source, { precision: options.precision });
    return instant.ok ? ok(inUtc(instant.value)) : instant;
  });
}

/** Reads `YYYY-MM-DD`, a `PlainDate`, or a `Date`'s day in UTC. */
export function readDate(input: unknown): Result<Temporal.PlainDate> {
  return attempt(() => {
    const kind = kindOf(input);
    if (kind === "Date") {
      const naive = readNaiveDateTime(input);
      return naive.ok ? ok(naive.value.toPlainDate()) : naive;
    }
    const text = kind === "PlainDate" ? isoText(input) : input;
    if (typeof text !== "string" || !DATE.test(text)) {
      return fail("invalid", "must be a date such as 2024-02-01");
    }
    return text.startsWith("0000") ? outsideYears() : ok(Temporal.PlainDate.from(text));
  });
}

/** Reads `HH:MM`, with seconds and a fraction if given, or a `PlainTime`. */
export function readTime(input: unknown, { precision = "microsecond" }: TimeOptions = {}): Result<Temporal.PlainTime> {
  return attempt(() => {
    const text = kindOf(input) === "PlainTime" ? String(input) : input;
    if (typeof text !== "string" || !TIME.test(text)) {
      return fail("invalid", "must be a time of day such as 20:13:35");
    }
    const time = Temporal.PlainTime.from(toNanoseconds(text));
    return ok(time.round({ smallestUnit: precision, roundingMode: "floor" }));
  });
}

function splitDateTime(input: unknown): { local: string; offset: string | undefined } | undefined {
  const match = typeof input === "string" ? DATE_TIME.exec(input) : null;
  if (!match) return undefined;
  return { local: `${match[1]}T${toNanoseconds(match[2] ?? "00:00")}`, offset: match[3] };
}

function toNanoseconds(clock: string): string {
  return clock.slice(0, "00:00:00.000000000".length);
}

function isoText(value: unknown): string {
  return (value as Temporal.PlainDate).toString({ calendarName: "never" });
}

function attempt<T>(read: () => Result<T>): Result<T> {
  try {
    return read();
  } catch {
    return fail("invalid", "is not a real date or time");
  }
}
