/** The browser's time zone, in which the page shows and reads every instant. */
export const zone: string = Intl.DateTimeFormat().resolvedOptions().timeZone;

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const long = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const offset = new Intl.DateTimeFormat("en", { timeZoneName: "shortOffset" });

/** Whether an entry is an instant, and not a time on the clock that never was. */
export function isInstant(entry: string): boolean {
  return entry.endsWith("Z");
}

/** What the clock shows at an instant, to the minute, as `datetime-local` spells it. */
export function toClock(instant: string): string {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * MINUTE).toISOString().replace(/:[^:]*$/, "");
}

/** The instants at which the clock shows this: none when it is put forward over it, two when it is put back. */
export function instantsAt(clock: string): string[] {
  const asUtc = Date.parse(`${clock}Z`);
  if (Number.isNaN(asUtc)) return [];
  const offsets = new Set([asUtc - DAY, asUtc + DAY].map((time) => new Date(time).getTimezoneOffset()));
  return [...offsets]
    .map((minutes) => new Date(asUtc + minutes * MINUTE).toISOString())
    .filter((instant) => toClock(instant) === clock);
}

/** The zone's offset at an instant: `UTC+2`. */
export function offsetAt(instant: string): string {
  const name = offset.formatToParts(new Date(instant)).find(({ type }) => type === "timeZoneName");
  return name?.value.replace("GMT", "UTC") ?? "";
}

/** An instant for people. */
export function formatTime(instant: string | number): string {
  return long.format(new Date(instant));
}
