import { Temporal } from "@copydesk/core/time";
import { customType, text } from "drizzle-orm/pg-core";
import { readTime, type TimeKind, type TimeValue, writeTime } from "../drizzle/time-column.js";

const TIMESTAMP = /^(\d{4,})(-\d\d-\d\d)[ T]([\d:.]+)([+-][\d:]+)( BC)?$/;

/** A column for a slug: text, required and unique. */
export function slugColumn(name = "slug") {
  return text(name).notNull().unique();
}

/** A `timestamptz` column of `Instant`s or, with `as: "naive"`, a `timestamp` column of `PlainDateTime`s. */
export function timestampColumn<TKind extends TimeKind = "utc">(
  name: string,
  { as = "utc" as TKind }: { as?: TKind } = {},
) {
  return customType<{ data: TimeValue<TKind>; driverData: string }>({
    dataType: () => (as === "utc" ? "timestamp(6) with time zone" : "timestamp(6)"),
    // A prepared statement hands over a null too.
    toDriver: (value) => value && writeTime(value, as),
    fromDriver: (stored) => readTime(as === "utc" ? toInstant(stored) : stored, as),
  })(name);
}

// In the session's zone, the years 1 to 9999 spill into 1 BC and 10000, and old offsets have seconds.
function toInstant(stored: string): Temporal.Instant | string {
  const [, year, monthAndDay, time, offset, bc] = TIMESTAMP.exec(stored) ?? [];
  if (!year) return stored;
  return Temporal.Instant.from(`+${(bc ? "0" : year).padStart(6, "0")}${monthAndDay}T${time}${offset}`);
}
