import type { ValueType } from "@copydesk/core/articles";
import { type Entry, keyOf } from "./record.js";

// A spreadsheet may skip leading space, and may take a full-width sign for its ASCII twin.
// Text that already looks guarded is guarded again, so that taking one apostrophe off is always right.
const FORMULA = /^'*(?:\s*[=+@＝＋－＠-]|[\t\r\n])/;
const TEXT_KINDS = new Set(["id", "string", "enum", "decimal", "instant", "date", "time", "naiveDateTime"]);

/** Whether a CSV file with these columns is one that `export` wrote. */
export function isExportHeader(names: string[]): boolean {
  return names.some((name) => keyOf(name) === "formerslugs");
}

/** A cell that no spreadsheet runs as a formula. */
export function guarded(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

/** A cell as it was before `guarded`. */
export function unguarded(entry: Entry): Entry {
  const cell = String(entry.value);
  return cell.startsWith("'") && FORMULA.test(cell) ? { ...entry, value: cell.slice(1) } : entry;
}

/** A value as a cell: plain text wherever `fromCell` gives the same value back, and else JSON. */
export function toCell(value: unknown, type: ValueType): string {
  if (value === null) return "";
  if (typeof value !== "string") return JSON.stringify(value);
  return TEXT_KINDS.has(type.kind) || (value.trim() !== "" && fromCell(value, type) === value)
    ? value
    : JSON.stringify(value);
}

/** The value that `toCell` wrote. */
export function fromCell(cell: string, { kind }: ValueType): unknown {
  try {
    return TEXT_KINDS.has(kind) ? cell : JSON.parse(cell);
  } catch {
    return cell;
  }
}

/** The list or the object in a text, since a cell can hold either only as JSON. */
export function fromJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** The items of a list, or of a text: as JSON, else split at commas, else at bars, else at `lastResort`. */
export function itemsIn(value: unknown, lastResort: RegExp | string = ","): unknown[] {
  const list =
    typeof value === "string"
      ? (fromJson(value) ??
        value.split([",", "|"].find((mark) => value.includes(mark)) ?? lastResort).map((item) => item.trim()))
      : value;
  return [list].flat(2).filter((item) => item !== null && item !== undefined && String(item).trim() !== "");
}
