import { type DateOrder, fromUnix, readInstant, respellDate, type TimeUnit } from "@copydesk/core/time";
import { asWritten, type Entry } from "./record.js";

/** How dates are understood. */
export type Dating = {
  dateOrder?: DateOrder | undefined;
  timeUnit?: TimeUnit | undefined;
  timeZone?: string | undefined;
};

/** A written date or a Unix time as ISO 8601 text, if it is either. */
export function isoOf(entry: Entry | undefined, { dateOrder, timeUnit = "second" }: Dating): string | undefined {
  const text = asWritten(entry);
  if (typeof text !== "string") return undefined;
  // Fewer digits are a year or a compact date, more likely than a moment in 1970.
  const read = /^\d{9,}$/.test(text) ? fromUnix(text, { unit: timeUnit }) : respellDate(text, { dateOrder });
  return read.ok ? String(read.value) : undefined;
}

/** Whether an entry's date is still to come; `undefined` if it is no date. */
export function isFuture(entry: Entry | undefined, dating: Dating): boolean | undefined {
  const instant = readInstant(isoOf(entry, dating), { timeZone: dating.timeZone });
  return instant.ok ? instant.value.epochMilliseconds > Date.now() : undefined;
}
