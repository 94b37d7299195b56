import type { Temporal } from "temporal-polyfill";
import { checkChoice } from "../../options.js";
import { ok, type Result } from "../../result.js";
import { inUtc, precisions, type TimeUnit, timeUnits } from "../../time/instant.js";
import {
  type InstantOptions,
  isTimeZone,
  readDate,
  readInstant,
  readNaiveDateTime,
  readTime,
  type TimeOptions,
} from "../../time/iso.js";
import { kindOf } from "../../time/kind.js";
import { fromUnix, type UnixOptions } from "../../time/unix.js";
import type { JsonSchema, Param } from "../casting/param.js";
import { build, type MembershipOptions } from "./membership.js";

type DateInput = string | Date | Temporal.PlainDate;
type TimeInput = string | Temporal.PlainTime;
type InstantInput = string | Date | Temporal.Instant | Temporal.ZonedDateTime;
type NaiveInput = string | Date | Temporal.PlainDateTime;
type UnixInput = number | bigint | InstantInput | NaiveInput;

/** The options of `unixTimestamp`. */
export type UnixTimestampOptions = UnixOptions & MembershipOptions<UnixInput>;

// JSON Schema's own time formats demand an offset and seconds, which these builders do not.
const DAY = String.raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?`;
const OFFSET = String.raw` ?(?:[Zz]|[+-]\d\d(?::?\d\d)?)`;
const DATE_ONLY = { format: "date" };

/** A day, `2024-02-01`, as a `PlainDate`. */
export function date(options: MembershipOptions<DateInput> = {}): Param<DateInput, Temporal.PlainDate> {
  return build({ name: "date", read: readDate, jsonSchema: { type: "string", ...DATE_ONLY } }, options);
}

/** A time of day, `20:13` or `20:13:35.5`, as a `PlainTime`. */
export function time(options: TimeOptions & MembershipOptions<TimeInput> = {}): Param<TimeInput, Temporal.PlainTime> {
  checkChoice("precision", options.precision, precisions);
  const jsonSchema = { type: "string", pattern: `^${CLOCK}$` };
  return build({ name: "time", known: ["precision"], read: (input) => readTime(input, options), jsonSchema }, options);
}

/** An ISO 8601 time as an `Instant`. With no offset it is read in `timeZone`. */
export function dateTime(
  options: InstantOptions & MembershipOptions<InstantInput> = {},
): Param<InstantInput, Temporal.Instant> {
  checkChoice("precision", options.precision, precisions);
  if (options.timeZone !== undefined && !isTimeZone(options.timeZone)) {
    throw new TypeError(`dateTime: unknown timeZone "${options.timeZone}"`);
  }
  const jsonSchema = {
    type: "string",
    anyOf: [
      { format: "date-time", pattern: `^${DAY}[Tt ]${CLOCK}${OFFSET}$` },
      DATE_ONLY,
      { pattern: `^${DAY}[Tt ]${CLOCK}$` },
    ],
  };
  const read = (input: unknown): Result<Temporal.Instant> => readInstant(input, options);
  return build({ name: "dateTime", known: ["precision", "timeZone"], read, jsonSchema }, options);
}

/** An ISO 8601 time with no offset, as a `PlainDateTime`. */
export function naiveDateTime(
  options: TimeOptions & MembershipOptions<NaiveInput> = {},
): Param<NaiveInput, Temporal.PlainDateTime> {
  checkChoice("precision", options.precision, precisions);
  const jsonSchema = { type: "string", anyOf: [DATE_ONLY, { pattern: `^${DAY}[Tt ]${CLOCK}$` }] };
  const read = (input: unknown): Result<Temporal.PlainDateTime> => readNaiveDateTime(input, options);
  return build({ name: "naiveDateTime", known: ["precision"], read, jsonSchema }, options);
}

/** Unix time in a stated unit, as an `Instant` or, with `as: "naive"`, a `PlainDateTime` in UTC. */
export function unixTimestamp(options: UnixTimestampOptions & { as?: "utc" }): Param<UnixInput, Temporal.Instant>;
export function unixTimestamp(
  options: UnixTimestampOptions & { as: "naive" },
): Param<UnixInput, Temporal.PlainDateTime>;
export function unixTimestamp(
  options: UnixTimestampOptions & { as?: "utc" | "naive" },
): Param<UnixInput, Temporal.Instant | Temporal.PlainDateTime>;
export function unixTimestamp(
  options: UnixTimestampOptions & { as?: "utc" | "naive" },
): Param<UnixInput, Temporal.Instant | Temporal.PlainDateTime> {
  checkChoice("unit", options?.unit ?? null, timeUnits);
  checkChoice("as", options.as, ["utc", "naive"]);
  checkChoice("precision", options.precision, precisions);
  const read = (input: unknown): Result<Temporal.Instant | Temporal.PlainDateTime> => {
    if (options.as !== "naive") return fromUnix(input, options);
    if (kindOf(input) === "PlainDateTime") return readNaiveDateTime(input, options);
    const instant = fromUnix(input, options);
    return instant.ok ? ok(inUtc(instant.value)) : instant;
  };
  const known = ["unit", "as", "precision", "acceptStrings"];
  const param = build<UnixInput, Temporal.Instant | Temporal.PlainDateTime>(
    { name: "unixTimestamp", known, read, jsonSchema: unixJsonSchema(options) },
    options,
  );
  return Object.assign(param, { naive: options.as === "naive" });
}

function unixJsonSchema({
  unit,
  acceptStrings = true,
}: {
  unit: TimeUnit;
  acceptStrings?: boolean | undefined;
}): JsonSchema {
  const perSecond = 1000 ** timeUnits.indexOf(unit);
  return {
    description: `Unix time in ${unit}s.`,
    ...(acceptStrings ? { type: ["number", "string"], pattern: "^[+-]?\\d+(?:\\.\\d+)?$" } : { type: "number" }),
    minimum: Math.max(-62_135_596_800 * perSecond, Number.MIN_SAFE_INTEGER),
    exclusiveMaximum: Math.min(253_402_300_800 * perSecond, Number.MAX_SAFE_INTEGER + 1),
  };
}
