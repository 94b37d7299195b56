import * as p from "../../params/index.js";
import { fail, ok, type Result } from "../../result.js";
import { formatInstant, fromUnix, type TimeUnit, timeUnits } from "../../time/index.js";
import { isNumeric } from "../../time/unix.js";

const JSON_SCHEMA = { type: ["string", "number"] };

/** An article's time: ISO 8601, Unix time in `unit`, or `now`. It comes out as stored. */
export function timestamp(unit: TimeUnit, timeZone: string, now: () => string): p.Param<unknown, string> {
  const iso = p.dateTime({ timeZone });
  const unix = p.unixTimestamp({ unit });
  return p.custom((input) => {
    const given = typeof input === "string" ? input.trim() : input;
    if (typeof given === "string" && /^now$/i.test(given)) return ok(now());
    const numeric = isNumeric(given);
    const instant = p.cast(numeric ? unix : iso, given);
    const time = instant.ok ? ok(formatInstant(instant.value)) : instant;
    if (!numeric) return time;
    const suspect = time.ok ? time.value.startsWith("1970") : time.errors[0]?.code === "out_of_range";
    return suspect ? wrongUnit(given, unit, time.ok ? "in 1970" : "outside the years 1 to 9999") : time;
  }, JSON_SCHEMA);
}

// Nobody publishes in 1970 or 56,000: such a time is nearly always a mistake about its unit.
function wrongUnit(input: number | bigint | string, unit: TimeUnit, lands: string): Result<never> {
  const digits = typeof input === "number" && Number.isInteger(input) ? BigInt(input) : input;
  const likelyUnit = timeUnits.find((other) => {
    const instant = fromUnix(digits, { unit: other });
    return instant.ok && !formatInstant(instant.value).startsWith("1970");
  });
  const advice = likelyUnit
    ? `it looks like ${likelyUnit}s, so set timeUnit to ${likelyUnit.toUpperCase()}`
    : "if it is a date, write it like 2024-02-01";
  return fail("out_of_range", `lands ${lands} as Unix time in ${unit}s; ${advice}`, {
    unit,
    ...(likelyUnit && { likelyUnit }),
  });
}
