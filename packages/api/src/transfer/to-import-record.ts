import type { ImportRecord, Result } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import type { Columns, Field } from "./columns.js";
import { isMarkedDraft } from "./draft-marks.js";
import { EXPORT_FORMAT } from "./export.js";
import type { PostName } from "./post-name.js";
import { type Entry, isMapping } from "./record.js";

/** How records are understood. */
export type Reading = { columns: Columns; timeUnit?: string | undefined };

type Sorted = { fields: Partial<Record<Field, Entry>>; tags: unknown[]; others: Entry[] };

/** Puts a record's entries under the core's names. It checks none of the fields: the core does. */
export function toImportRecord(entries: Entry[], name: PostName, { columns, timeUnit }: Reading): Result<ImportRecord> {
  const format = entries.find((entry) => entry.name === "copydesk")?.value;
  if (format === EXPORT_FORMAT)
    return p.ok({ exported: Object.fromEntries(entries.map(({ name, value }) => [name, value])) });
  if (typeof format === "number")
    return p.fail("invalid", `is in export format ${format}, from a newer Copydesk. Upgrade Copydesk`);

  const { fields, tags, others } = sort(entries.flatMap(liftTaxonomies), columns);
  // Some generators keep a date under `published`, and others a flag.
  const published = fields.published?.value;
  const publishedOn = typeof published !== "object" && /\d{4}/.test(String(published)) ? fields.published : undefined;
  const marked = isMarkedDraft({ draft: fields.draft?.value, published: publishedOn ? undefined : published }, others);
  if (!marked.ok) return marked;
  const draft = name.draft || marked.value;
  const date = fields.publishedAt ?? publishedOn ?? (name.date ? { name: "date", value: name.date } : undefined);
  if (publishedOn && publishedOn !== date) others.push(publishedOn);
  if (draft && date) others.push(date);

  const slug = asWritten(fields.slug);
  const locale = asWritten(fields.locale);
  return p.ok({
    slugHint: name.slug,
    input: {
      title: asWritten(fields.title),
      content: asWritten(fields.content),
      breaking: fields.breaking?.value,
      slug: typeof slug === "string" ? percentDecoded(slug) : slug,
      slugStyle: fields.slugStyle?.value,
      tags,
      metadata: gather(fields.metadata, others),
      // Open Graph's spelling, which Jekyll and Hugo sites use, is en_US.
      locale: typeof locale === "string" ? locale.replaceAll("_", "-") : locale,
      publishedAt: draft ? null : asWritten(date),
      timeUnit: fields.timeUnit?.value ?? timeUnit,
    },
  });
}

function sort(entries: Entry[], columns: Columns): Sorted {
  const sorted: Sorted = { fields: {}, tags: [], others: [] };
  const ranks: Partial<Record<Field, number>> = {};
  const placed = new Set<Entry>();
  for (const entry of entries) {
    const empty = entry.value === null || entry.value === "";
    for (const { field, rank } of columns.meaningsOf(entry.name)) {
      if (empty || field === "tags") placed.add(entry);
      if (field === "tags") sorted.tags = sorted.tags.concat(tagsIn(asWritten(entry)));
      else if (!empty && rank < (ranks[field] ?? Infinity)) [sorted.fields[field], ranks[field]] = [entry, rank];
    }
  }
  for (const entry of Object.values(sorted.fields)) placed.add(entry);
  sorted.others = entries.filter((entry) => !placed.has(entry));
  return sorted;
}

// Zola keeps tags and categories in a table of their own.
function liftTaxonomies(entry: Entry): Entry[] {
  if (entry.name !== "taxonomies" || !isMapping(entry.value)) return [entry];
  const all = Object.entries(entry.value);
  const isTags = ([name]: [string, unknown]): boolean => /^(?:tags?|category|categories)$/.test(name);
  const rest = all.filter((taxonomy) => !isTags(taxonomy));
  const lifted = all.filter(isTags).map(([name, value]) => ({ name, value }));
  return rest.length > 0 ? [...lifted, { name: entry.name, value: Object.fromEntries(rest) }] : lifted;
}

function tagsIn(value: unknown): unknown[] {
  const list =
    typeof value === "string"
      ? (fromJson(value) ?? value.split([",", "|"].find((mark) => value.includes(mark)) ?? /\s/))
      : value;
  return [list].flat(2).filter((tag) => tag !== null && (typeof tag !== "string" || tag.trim() !== ""));
}

// A record's own metadata is the base for the other entries, unless that would overwrite one of them.
function gather(own: Entry | undefined, others: Entry[]): Record<string, unknown> {
  const base = typeof own?.value === "string" ? fromJson(own.value) : own?.value;
  const merges = isMapping(base) && !others.some(({ name }) => Object.hasOwn(base, name));
  const metadata = new Map(merges ? Object.entries(base) : []);
  const copies = new Map<string, number>();
  for (const { name, value } of own && !merges ? [own, ...others] : others) {
    let key = name;
    while (metadata.has(key)) {
      copies.set(name, (copies.get(name) ?? 1) + 1);
      key = `${name} ${copies.get(name)}`;
    }
    metadata.set(key, value);
  }
  return Object.fromEntries(metadata);
}

// A spreadsheet's cell can hold a list or an object only as JSON.
function fromJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function asWritten(entry: Entry | undefined): unknown {
  return entry?.written ? entry.written() : entry?.value;
}

function percentDecoded(slug: string): string {
  return slug.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
