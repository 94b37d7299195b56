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

/** The API's input for these entries, and an error for each that is no value at all. */
export function toInput(fields: Field[], entries: Values): { input: Values; errors: UserError[] } {
  const errors: UserError[] = [];

  function readAll(members: Field[], from: Values, path: string[]): Values {
    return Object.fromEntries(members.map((each) => [each.name, read(each, from[each.name], [...path, each.name])]));
  }

  function read(field: Field, entry: unknown, path: string[]): unknown {
    const { kind, item, required } = field;
    const unreadable = (message: string): null => {
      errors.push({ field: path, code: "INVALID", message });
      return null;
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
    // GraphQL takes no null for what is required, but takes blank text, which the core then asks for.
    if (entry === "" || typeof entry !== "string")
      return required && ![...NUMBERS, ...JSONS].includes(kind) ? "" : null;
    if (NUMBERS.includes(kind)) return Number(entry);
    if (kind === "instant" && !isInstant(entry)) return unreadable(`does not exist in ${zone}: the clocks skip it`);
    try {
      return JSONS.includes(kind) ? JSON.parse(entry) : entry;
    } catch {
      return unreadable("is not valid JSON");
    }
  }

  const given = fields.filter(({ name }) => Object.hasOwn(entries, name));
  return { input: readAll(given, entries, []), errors };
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
