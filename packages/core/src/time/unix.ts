import type { Temporal } from "temporal-polyfill";
import { floorDivide, parseDecimal } from "../decimal.js";
import { checkChoice } from "../options.js";
import { fail, type Result } from "../result.js";
import { instantAt, NANOSECONDS, outsideYears, type TimeUnit, timeUnits } from "./instant.js";
import { readInstant, type TimeOptions } from "./iso.js";
import { kindOf } from "./kind.js";

const NUMERIC = /^[+-]?\d{1,64}(?:\.\d{1,64})?$/;

/** How Unix time is read. */
export type UnixOptions = TimeOptions & {
  /** Never guessed. */
  unit: TimeUnit;
  /** Whether digits in a string count. Default true. */
  acceptStrings?: boolean | undefined;
};

/** Whether this is a number, or text that spells one. */
export function isNumeric(input: unknown): input is number | bigint | string {
  if (typeof input === "string") return NUMERIC.test(input);
  return typeof input === "number" || typeof input === "bigint";
}

/** Reads Unix time exactly: `fromUnix("1706818415.25", { unit: "second" })`. */
export function fromUnix(
  input: unknown,
  { unit, precision, acceptStrings = true }: UnixOptions,
): Result<Temporal.Instant> {
  checkChoice("unit", unit ?? null, timeUnits);
  const kind = kindOf(input);
  if (kind === "Date" || kind === "Instant" || kind === "ZonedDateTime") {
    return readInstant(input, { precision });
  }
  const accepted = isNumeric(input) && (acceptStrings || typeof input !== "string");
  const amount = accepted ? parseDecimal(input) : undefined;
  if (!amount) {
    const form = acceptStrings ? "" : ", as a number";
    return fail("invalid", `must be Unix time in ${unit}s${form}`, { unit });
  }
  const nanoseconds = floorDivide(amount.units * NANOSECONDS[unit], 10n ** BigInt(amount.scale));
  const instant = instantAt(nanoseconds, precision);
  if (typeof input !== "number" || Math.abs(input) <= Number.MAX_SAFE_INTEGER) return instant;
  const advice = "is too large for a number to hold exactly; send it as a string";
  if (instant.ok) return fail("invalid", advice, { unit });
  const errors = outsideYears().errors.map((error) => ({
    ...error,
    message: `${error.message}, and ${advice}`,
  }));
  return { ok: false, errors };
}

/** Unix time in whole units, floored. A `PlainDateTime` is taken as UTC. */
export function toUnix(value: Temporal.Instant | Temporal.PlainDateTime, unit: TimeUnit): bigint {
  const exact = "epochNanoseconds" in value ? value : value.toZonedDateTime("UTC");
  return floorDivide(exact.epochNanoseconds, NANOSECONDS[unit]);
}
