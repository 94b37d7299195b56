import fc from "fast-check";
import { expect, test } from "vitest";
import * as p from "../params/index.js";
import { formatInstant, fromUnix, readInstant, respellDate, Temporal, timeUnits, toUnix } from "./index.js";

const shown = (result) => (result.ok ? String(result.value) : result.errors[0].code);

test.each([
  [{ unit: "second" }, -1.5, "1969-12-31T23:59:58.5Z"],
  [{ unit: "second" }, 1706818415.000001, "2024-02-01T20:13:35.000001Z"],
  [{ unit: "second", precision: "second" }, "-0.5", "1969-12-31T23:59:59Z"],
  [{ unit: "nanosecond", precision: "millisecond" }, 1706818415123456789n, "2024-02-01T20:13:35.123Z"],
  [{ unit: "second" }, new Date("2024-02-01T20:13:35.865Z"), "2024-02-01T20:13:35.865Z"],
  [{ unit: "second" }, Temporal.Instant.from("2024-02-01T00:00Z"), "2024-02-01T00:00:00Z"],
  [{ unit: "second", as: "naive" }, Temporal.PlainDateTime.from("2024-02-01T01:02"), "2024-02-01T01:02:00"],
  [{ unit: "second" }, Temporal.PlainDateTime.from("2024-02-01T01:02"), "invalid"],
  [{ unit: "second" }, new Date(Number.NaN), "invalid"],
  [{ unit: "second" }, Number.NaN, "invalid"],
  [{ unit: "second" }, "0x10", "invalid"],
  [{ unit: "second" }, "", "required"],
  [{ unit: "second" }, 253402300800, "out_of_range"],
])("unixTimestamp(%o) of %s is %s", (options, input, expected) => {
  expect(shown(p.cast(p.unixTimestamp(options), input))).toBe(expected);
});

test("a number too large to be exact is refused with advice", () => {
  const result = p.cast(p.unixTimestamp({ unit: "nanosecond" }), 1.7e18);
  expect(result.errors[0].message).toContain("send it as a string");
});

test("the unit is never guessed", () => {
  expect(() => p.unixTimestamp({})).toThrow("unit must be one of");
});

test.each([
  [p.date(), "2024-02-29", "2024-02-29"],
  [p.date(), "2023-02-30", "invalid"],
  [p.date(), "20240201", "invalid"],
  [p.time(), "20:13", "20:13:00"],
  [p.time(), "24:00", "invalid"],
  [p.time({ precision: "second" }), "20:13:35.9", "20:13:35"],
  [p.dateTime(), "2016-12-31T23:59:60Z", "invalid"],
  [p.dateTime(), "2024-02-01t20:13:35,1234569z", "2024-02-01T20:13:35.123456Z"],
  [p.dateTime(), "0001-01-01T00:00:00+01:00", "out_of_range"],
  [p.naiveDateTime(), "2024-02-01 20:13", "2024-02-01T20:13:00"],
  [p.naiveDateTime(), "2024-02-01T20:13Z", "invalid"],
])("%#: an ISO builder reads its input", (schema, input, expected) => {
  expect(shown(p.cast(schema, input))).toBe(expected);
});

test("a skipped local time moves forward, and a repeated one is the earlier", () => {
  const berlin = p.dateTime({ timeZone: "Europe/Berlin" });
  expect(shown(p.cast(berlin, "2024-03-31T02:30"))).toBe("2024-03-31T01:30:00Z");
  expect(shown(p.cast(berlin, "2024-10-27T02:30"))).toBe("2024-10-27T00:30:00Z");
  expect(shown(p.cast(berlin, "2024-10-27T02:30+01:00"))).toBe("2024-10-27T01:30:00Z");
});

test("timestamps round-trip, in every unit and as text", () => {
  const microseconds = fc.bigInt({ min: -62135596800000000n, max: 253402300799999999n });
  fc.assert(
    fc.property(microseconds, fc.constantFrom(...timeUnits), (count, unit) => {
      const instant = fromUnix(count, { unit: "microsecond" }).value;
      expect(formatInstant(instant)).toBe(instant.toString({ fractionalSecondDigits: 6 }));
      expect(toUnix(readInstant(formatInstant(instant)).value, "microsecond")).toBe(count);
      const whole = toUnix(instant, unit);
      expect(toUnix(fromUnix(String(whole), { unit }).value, unit)).toBe(whole);
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test.each([
  ["2020-03-04 09:30:00 +0800", "2020-03-04T09:30:00+08:00"],
  ["2020-03-04T09:30:00.123456Z", "2020-03-04T09:30:00.123456Z"],
  ["2020-3-4", "2020-03-04"],
  ["2020/03/04 9:30", "2020-03-04T09:30:00"],
  ["Wed, 04 Mar 2020 09:30:00 GMT", "2020-03-04T09:30:00Z"],
  ["Wed, 4 Mar 2020 09:30 EST", "2020-03-04T09:30:00-05:00"],
  ["Tue Jun  1 09:15:00 CEST 2021", "2021-06-01T09:15:00+02:00"],
  ["Tue 01 Jun 2021 09:15:00 PM ACST", "2021-06-01T21:15:00+09:30"],
  ["Wed Mar 04 2020 09:30:00 GMT+0100 (Central European Standard Time)", "2020-03-04T09:30:00+01:00"],
  ["Wed Mar 4 09:30:00 UTC 2020", "2020-03-04T09:30:00Z"],
  ["4 March 2020", "2020-03-04"],
  ["March 4th, 2020 at 12:05 am", "2020-03-04T00:05:00"],
  ["04-Mar-2020", "2020-03-04"],
  ["25.03.2020", "2020-03-25"],
  ["04.03.2020", "2020-03-04"],
  ["25/03/2020", "2020-03-25"],
  ["3/25/2020 9:30 PM", "2020-03-25T21:30:00"],
  ["2020年3月4日", "2020-03-04"],
  ["03/04/2020", "invalid"],
  ["4-Mar-20", "invalid"],
  ["2020-03-04 09:30 IST", "invalid"],
  ["2020-06-04 09:30 BST", "invalid"],
  ["2020-03-04 18:30:22 2020 -0800", "invalid"],
  ["March 2020", "invalid"],
  ["yesterday", "invalid"],
])("%s is respelt %s", (written, expected) => {
  expect(shown(respellDate(written))).toBe(expected);
});

test("the date order settles what is ambiguous, and is then binding", () => {
  expect(() => respellDate("03/04/2020", { dateOrder: "ymd" })).toThrow("dateOrder");
  expect(respellDate("03/04/2020").errors[0].params).toEqual({ needs: "dateOrder" });
  expect(shown(respellDate("03/04/2020", { dateOrder: "dmy" }))).toBe("2020-04-03");
  expect(shown(respellDate("03/04/20", { dateOrder: "mdy" }))).toBe("2020-03-04");
  expect(shown(respellDate("25/03/2020", { dateOrder: "mdy" }))).toBe("invalid");
});
