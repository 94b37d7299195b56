import type { ImportRecord } from "@copydesk/core/articles";
import { formatInstant, readInstant } from "@copydesk/core/time";
import { unixLines } from "../text/lines.js";
import { itemsIn } from "./cells.js";
import type { Columns } from "./columns.js";
import { type Dating, isoOf } from "./dates.js";
import { gatherMetadata } from "./metadata.js";
import { type Entry, keyOf } from "./record.js";
import { sortEntries } from "./sort-entries.js";

/** The columns of a CSV export that no input has. */
const STORED_ONLY = ["id", "formerslugs", "createdat", "updatedat", "version"];

/** A row of our CSV export: the input that it would be, its `metadata` cell, and the cells that no field has taken. */
export type ExportRow = { input: Record<string, unknown>; metadata: Entry | undefined; others: Entry[] };

/** The record that restores a row, id and times included. A row that lacks them is an ordinary record. */
export function toRestored(
  { input, metadata, others }: ExportRow,
  reading: Dating & { columns: Columns },
): ImportRecord | undefined {
  const [id, formerSlugs, created, updated, version] = STORED_ONLY.map(
    (key) => others.find(({ name }) => keyOf(name) === key)?.value,
  );
  const [createdAt, updatedAt, publishedAt] = [created, updated, input.publishedAt].map((value) => {
    const instant = readInstant(isoOf({ name: "", value }, reading), { timeZone: reading.timeZone });
    return instant.ok ? formatInstant(instant.value) : undefined;
  });
  if (!id || !input.slug || !version || !createdAt || !updatedAt || (input.publishedAt && !publishedAt))
    return undefined;

  const values = Object.entries(input);
  const isOwn = ([name]: [string, unknown]): boolean => reading.columns.declared(name) !== undefined;
  const exported = {
    breaking: false,
    ...Object.fromEntries(values.filter((value) => !isOwn(value))),
    metadata: gatherMetadata(
      metadata,
      others.filter(({ name }) => !STORED_ONLY.includes(keyOf(name))),
    ),
    ...{ id, formerSlugs: itemsIn(formerSlugs), createdAt, updatedAt, publishedAt, version: Number(version) },
  };
  // People edit these cells, so they are cast again.
  return { exported, changes: Object.fromEntries(values.filter(isOwn)) };
}

/** A row's title and content as the first release stored them: with their guards, and only line feeds. */
export function guardedText(cells: Entry[], columns: Columns): { title: unknown; content: unknown } {
  const { fields } = sortEntries(cells, columns, []);
  return { title: fields.get("title")?.value, content: unixLines(String(fields.get("content")?.value ?? "")) };
}
