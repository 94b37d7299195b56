import { formatInstant, type Result, readInstant, readNaiveDateTime, type Temporal } from "@copydesk/core/time";

/** Whether a column holds instants, or times with no zone. */
export type TimeKind = "utc" | "naive";

/** The core's value for a kind of time. */
export type TimeValue<TKind extends TimeKind> = TKind extends "naive" ? Temporal.PlainDateTime : Temporal.Instant;

/** ISO 8601 of fixed width, which sorts in time order. Throws on what the core would not give. */
export function writeTime(value: unknown, kind: TimeKind): string {
  if (kind === "utc") return formatInstant(orThrow(readInstant(value)));
  return orThrow(readNaiveDateTime(value)).toString({ fractionalSecondDigits: 6 });
}

/** The core's value for ISO 8601 text or an instant. */
export function readTime<TKind extends TimeKind>(stored: unknown, kind: TKind): TimeValue<TKind> {
  return (kind === "utc" ? orThrow(readInstant(stored)) : orThrow(readNaiveDateTime(stored))) as TimeValue<TKind>;
}

function orThrow<T>(result: Result<T>): T {
  if (!result.ok) throw new TypeError(`A timestamp column's value ${result.errors[0]?.message}`);
  return result.value;
}
