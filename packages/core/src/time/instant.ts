import { Temporal } from "temporal-polyfill";
import { floorDivide } from "../decimal.js";
import { type Failure, fail, ok, type Result } from "../result.js";

/** The units that Unix time comes in. */
export const timeUnits = ["second", "millisecond", "microsecond", "nanosecond"] as const;

/** A unit of Unix time. */
export type TimeUnit = (typeof timeUnits)[number];

/** The precisions a time can be kept to. */
export const precisions = ["second", "millisecond", "microsecond"] as const;

/** The finest digit that is kept. */
export type Precision = (typeof precisions)[number];

/** Nanoseconds in each unit. */
export const NANOSECONDS: Record<TimeUnit, bigint> = {
  second: 1_000_000_000n,
  millisecond: 1_000_000n,
  microsecond: 1_000n,
  nanosecond: 1n,
};

const YEAR_1 = -62_135_596_800n * NANOSECONDS.second;
const YEAR_10000 = 253_402_300_800n * NANOSECONDS.second;

/** The refusal of a year that four digits, and so most databases, cannot hold. */
export function outsideYears(): Failure {
  return fail("out_of_range", "must be in the years 1 to 9999", { minYear: 1, maxYear: 9999 });
}

/** The instant at these nanoseconds since 1970, floored to `precision`. */
export function instantAt(nanoseconds: bigint, precision: Precision = "microsecond"): Result<Temporal.Instant> {
  if (nanoseconds < YEAR_1 || nanoseconds >= YEAR_10000) return outsideYears();
  const step = NANOSECONDS[precision];
  return ok(new Temporal.Instant(floorDivide(nanoseconds, step) * step));
}

/** What a clock in UTC shows at this instant. */
export function inUtc(instant: Temporal.Instant): Temporal.PlainDateTime {
  return instant.toZonedDateTimeISO("UTC").toPlainDateTime();
}

/** UTC with six fraction digits, `2024-02-01T20:13:35.865000Z`. Such texts sort in time order. */
export function formatInstant(value: Temporal.Instant | Date): string {
  // Date prints several times faster than the polyfill, and only lacks the last three digits.
  if (value instanceof Date) return `${value.toISOString().slice(0, -1)}000Z`;
  const rest = value.epochNanoseconds - BigInt(value.epochMilliseconds) * NANOSECONDS.millisecond;
  const microseconds = String(rest / NANOSECONDS.microsecond).padStart(3, "0");
  return `${new Date(value.epochMilliseconds).toISOString().slice(0, -1)}${microseconds}Z`;
}
