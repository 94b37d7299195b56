import { fromCell, itemsIn } from "./cells.js";
import type { Columns } from "./columns.js";
import type { Entry } from "./record.js";

/** The columns of a CSV export that no input has. */
const STORED_ONLY = new Set(["id", "formerSlugs", "createdAt", "updatedAt", "version"]);
const STORED_TIME = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** Whether an entry is one of an export's columns that only a restored article takes. */
export function isStoredOnly({ name }: Entry): boolean {
  return STORED_ONLY.has(name);
}

/**
 * A row of our CSV export as the line that restores it, id and times included. A row that was added, or that a
 * spreadsheet has respelt, gives none, and is an ordinary record.
 */
export function toExportLine(
  input: Record<string, unknown>,
  entries: Entry[],
  columns: Columns,
): Record<string, unknown> | undefined {
  const cells = Object.fromEntries(entries.map(({ name, value }) => [name, String(value)]));
  const { id, slug, formerSlugs, createdAt, updatedAt, version } = cells;
  const times = [createdAt, updatedAt, input.publishedAt ?? createdAt];
  if (!id || !slug || !version || !times.every((time) => STORED_TIME.test(String(time)))) return undefined;

  const builtIn = Object.entries(input).filter(([name]) => !columns.declared(name));
  const own = [...columns.fields.values()].filter(({ name, own }) => own && name in input);
  const values = own.map(({ name, type }) => [
    name,
    Object.hasOwn(cells, name) ? fromCell(cells[name] as string, type) : undefined,
  ]);
  // A restored value is not cast, so one that was typed in by hand must go the ordinary way.
  const isTyped = own.every(({ type }, index) => {
    const value = values[index]?.[1];
    return (
      value !== undefined &&
      !(typeof value === "string" && /^(?:int|safeInt|float|boolean|list|group)$/.test(type.kind))
    );
  });
  if (!isTyped) return undefined;
  const stored = { id, slug, formerSlugs: itemsIn(formerSlugs), createdAt, updatedAt, version };
  return {
    copydesk: 2,
    breaking: false,
    ...Object.fromEntries(builtIn),
    ...stored,
    fields: Object.fromEntries(values),
  };
}
