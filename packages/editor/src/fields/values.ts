import type { Field } from "./field.js";
import { isInstant, zone } from "./time.js";

// A control holds an *entry*: what was typed, which may not be a value yet. Numbers and JSON are
// text there, and a time stays as the server spelt it until it is edited, microseconds and all.

/** Entries or values by field name. */
export type Values = Record<string, unknown>;

/** An error at a field, as the API gives it. */
export type UserError = { field: string[]; code: string; message: string };

/** The entry of a number or time control whose text the browser cannot read, and does not hand over. */
export const UNFINISHED = "\0";

const NUMBERS = ["int", "safeInt", "float"];
const JSONS = ["json", "jsonObject"];

/** The entries that show an article's values. */
export function toEntries(fields: Field[], values: Values): Values {
  return Object.fromEntries(fields.map((field) => [field.name, toEntry(field, values[field.name] ?? field.default)]));
}

/** The entry that shows a value, or none. */
export function toEntry(field: Field, value: unknown): unknown {
  const { kind, item, members } = field;
  if (item) return Array.isArray(value) ? value.map((each) => toEntry(item, each)) : null;
  if (kind === "group") return toEntries(members, recordOf(value));
  if (kind === "boolean") return value ?? null;
  if (value === null || value === undefined || (field.name === "metadata" && same(value, {}))) return "";
  return JSONS.includes(kind) ? JSON.stringify(value, null, 2) : String(value);
}

/**
 * The API's input for these entries, and an error for each that is no value of its type. GraphQL would refuse the
 * whole input for one of those, so it gets a stand-in. An input with errors may be checked, and never written.
 */
export function toInput(fields: Field[], entries: Values): { input: Values; errors: UserError[] } {
  const errors: UserError[] = [];

  function readAll(members: Field[], from: Values, path: string[]): Values {
    return Object.fromEntries(members.map((each) => [each.name, read(each, from[each.name], [...path, each.name])]));
  }

  function read(field: Field, entry: unknown, path: string[]): unknown {
    const { kind, item, required } = field;
    const unreadable = (message: string, code = "INVALID"): unknown => {
      errors.push({ field: path, code, message });
      if (!required || path.length === 1) return null;
      return NUMBERS.includes(kind) ? 0 : JSONS.includes(kind) ? {} : (field.choices?.[0] ?? "");
    };
    if (item) {
      if (entry === null && !required) return null;
      // An empty item stands before the tag that is being typed.
      const items = path.join() === "tags" ? listOf(entry).filter(Boolean) : listOf(entry);
      return items.map((each, index) => read(item, each, [...path, String(index)]));
    }
    if (kind === "group") {
      const untouched = same(entry, toEntry(field, null));
      return untouched && !required ? null : readAll(field.members, recordOf(entry), path);
    }
    if (kind === "boolean") return entry ?? (required ? false : null);
    if (entry === UNFINISHED) return unreadable(NUMBERS.includes(kind) ? "is not a number" : "is not complete");
    if (entry === "" || typeof entry !== "string") {
      if (!required) return null;
      // Whether text may be blank is the core's to say.
      return field.choices || [...NUMBERS, ...JSONS].includes(kind) ? unreadable("is required", "REQUIRED") : "";
    }
    if (NUMBERS.includes(kind)) {
      const number = Number(entry);
      if (kind !== "int" || number === (number | 0)) return number;
      return unreadable(Number.isInteger(number) ? "is out of range" : "must be a whole number");
    }
    if (kind === "instant" && !isInstant(entry)) return unreadable(`does not exist in ${zone}: the clocks skip it`);
    try {
      return JSONS.includes(kind) ? JSON.parse(entry, exactly) : entry;
    } catch (error) {
      return unreadable(error instanceof RangeError ? error.message : "is not valid JSON");
    }
  }

  const given = fields.filter(({ name }) => Object.hasOwn(entries, name));
  return { input: readAll(given, entries, []), errors };
}

// A long id would be rounded, and 1e999 sent as null. An older browser gives no source.
function exactly(_key: string, value: unknown, { source = "" } = {}): unknown {
  const rounded = /^-?\d{16,}$/.test(source) && String(value) !== source;
  if (typeof value !== "number" || (Number.isFinite(value) && !rounded)) return value;
  throw new RangeError("has a number that is too large to keep; put it in quotes");
}

/** The entries that differ from those of `base`. */
export function changesOf(entries: Values, base: Values): Values {
  return Object.fromEntries(Object.entries(entries).filter(([name, entry]) => !same(entry, base[name])));
}

/** Whether two JSON values are equal. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

/** An entry as a list. One that was kept under an earlier config may have any shape. */
export function listOf(entry: unknown): unknown[] {
  return Array.isArray(entry) ? entry : [];
}

/** An entry as a group. */
export function recordOf(entry: unknown): Values {
  return typeof entry === "object" && entry !== null ? (entry as Values) : {};
}
