import { checkChoice } from "../options.js";
import { fail, ok, type Result } from "../result.js";

/** Whether the day or the month comes first in `03/04/2020`. */
export type DateOrder = "dmy" | "mdy";

type Day = [year: string, month: string | number, day: string];

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b\.?,? ?/;

// The names that have one meaning, and RFC 2822's for North America (section 4.3). Others name several zones
// (IST, BST, AST) or an offset that has moved (MSK), and are refused.
const NAMES_BY_OFFSET = {
  "-10:00": "hst",
  "-09:00": "akst",
  "-08:00": "pst akdt",
  "-07:00": "pdt mst",
  "-06:00": "mdt cst",
  "-05:00": "cdt est",
  "-04:00": "edt",
  "-03:00": "art brt",
  "-02:30": "ndt",
  "-02:00": "brst",
  Z: "z ut utc gmt wet",
  "+01:00": "cet met mez wat west",
  "+02:00": "cest mest mesz eet cat sast",
  "+03:00": "eest eat idt",
  "+05:00": "pkt",
  "+05:45": "npt",
  "+07:00": "ict wib",
  "+08:00": "awst hkt myt pht sgt wita",
  "+09:00": "jst kst wit",
  "+09:30": "acst",
  "+10:00": "aest",
  "+10:30": "acdt",
  "+11:00": "aedt",
  "+12:00": "nzst",
  "+13:00": "nzdt",
};
const ZONES = new Map(
  Object.entries(NAMES_BY_OFFSET).flatMap(([offset, names]) => names.split(" ").map((name) => [name, offset])),
);

const CLOCK = /(?:,? (?:at |- )?|t)(\d\d?)(?=:| ?[ap]\.?m)(?::(\d\d)(?::(\d\d)([.,]\d+)?)?)?(?: ?([ap])\.?m\b\.?)?/;
// JavaScript and Go repeat the zone's name after its offset.
const OFFSET = /^ ?(?:gmt|utc)?([+-])(\d\d?)(?::?(\d\d))?(?: \(.*\)| [a-z]{3,5}| [+-]\d{2,4})?$/;

/**
 * Respells a date as people and spreadsheets write it into ISO 8601, for `readInstant`:
 * `4 March 2020, 9:30 pm` gives `2020-03-04T21:30:00`. What could mean two days is refused.
 */
export function respellDate(
  written: string,
  { dateOrder }: { dateOrder?: DateOrder | undefined } = {},
): Result<string> {
  checkChoice("dateOrder", dateOrder, ["dmy", "mdy"]);
  if (written.length > 200) return unreadable();
  const text = written.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
  const clock = CLOCK.exec(text);
  let dayText = text.slice(0, clock?.index).replace(WEEKDAY, "");
  let zoneText = clock ? text.slice(clock.index + clock[0].length) : "";

  // `date` and C's asctime put the year last: Wed Mar 4 09:30:00 UTC 2020.
  const lateYear = /^[a-z]+ \d\d?$/.test(dayText) ? / \d{4}$/.exec(zoneText) : null;
  if (lateYear) {
    dayText += lateYear[0];
    zoneText = zoneText.slice(0, lateYear.index);
  }

  const day = readDay(dayText, dateOrder);
  if (!day.ok) return day;
  const time = clock ? readClock(clock) : "";
  const offset = readOffset(zoneText);
  if (time === undefined) return unreadable();
  if (offset === undefined) {
    return fail("invalid", "has no known time zone after its time; write an offset such as +01:00");
  }
  const [year, month, dayOfMonth] = day.value;
  return ok(`${year}-${pad(month)}-${pad(dayOfMonth)}${time}${offset}`);
}

function readDay(text: string, order: DateOrder | undefined): Result<Day> {
  const fields = text
    .replace(/(?<=\d)(?:st|nd|rd|th)\b(?: of)?/, "")
    .split(/[ ,./年月日년월일-]+/)
    .filter(Boolean);
  const [first = "", second = "", third = ""] = fields;
  if (fields.length !== 3 || !/^\d+$/.test(third)) return unreadable();

  if (/^\d{4}$/.test(first)) return checked([first, monthNamed(second) || second, third]);
  const year = readYear(third, order);
  if (!year.ok) return year;
  if (monthNamed(first)) return checked([year.value, monthNamed(first), second]);
  if (monthNamed(second)) return checked([year.value, monthNamed(second), first]);

  const dayFirst = checked([year.value, second, first]);
  const monthFirst = checked([year.value, first, second]);
  if (order) return order === "dmy" ? dayFirst : monthFirst;
  if (!dayFirst.ok) return monthFirst;
  // Wherever dates are written with dots, the day comes first.
  if (!monthFirst.ok || text.includes(".") || Number(first) === Number(second)) return dayFirst;
  return fail("invalid", "could be day first or month first", { needs: "dateOrder" });
}

function readYear(digits: string, order: DateOrder | undefined): Result<string> {
  if (digits.length === 4) return ok(digits);
  if (digits.length !== 2) return unreadable();
  if (!order) {
    return fail("invalid", "has a two-digit year, which could be first or last", {
      needs: "dateOrder",
    });
  }
  // POSIX's pivot: 69 to 99 are in the 1900s.
  return ok((Number(digits) < 69 ? "20" : "19") + digits);
}

function checked(parts: Day): Result<Day> {
  const [, month, day] = parts;
  if (!/^\d\d? \d\d?$/.test(`${month} ${day}`)) return unreadable();
  return Number(month) > 12 ? fail("invalid", "is not a real date: no such month") : ok(parts);
}

function monthNamed(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}

function readClock(clock: RegExpExecArray): string | undefined {
  const [, hours = "", minutes = "00", seconds = "00", fraction = "", half] = clock;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : hours;
  return `T${pad(hour)}:${minutes}:${seconds}${fraction}`;
}

function readOffset(text: string): string | undefined {
  if (text === "") return "";
  const named = ZONES.get(text.trim());
  if (named) return named;
  const [, sign, hours = "", minutes = "00"] = OFFSET.exec(text) ?? [];
  return sign && `${sign}${pad(hours)}:${minutes}`;
}

function pad(value: string | number): string {
  return String(value).padStart(2, "0");
}

function unreadable(): Result<never> {
  return fail("invalid", "is not a date in a known spelling; write it like 2020-03-04 09:30:00 +01:00");
}
