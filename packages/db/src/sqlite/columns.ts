import { customType, text } from "drizzle-orm/sqlite-core";
import { readTime, type TimeKind, type TimeValue, writeTime } from "../drizzle/time-column.js";

/** A column for a slug: text, required and unique. */
export function slugColumn(name = "slug") {
  return text(name).notNull().unique();
}

/** A column of `Instant`s or, with `as: "naive"`, `PlainDateTime`s. It holds ISO 8601 text that sorts by time. */
export function timestampColumn<TKind extends TimeKind = "utc">(
  name: string,
  { as = "utc" as TKind }: { as?: TKind } = {},
) {
  return customType<{ data: TimeValue<TKind>; driverData: string }>({
    dataType: () => "text",
    // A prepared statement hands over a null too.
    toDriver: (value) => value && writeTime(value, as),
    fromDriver: (stored) => readTime(stored, as),
  })(name);
}
