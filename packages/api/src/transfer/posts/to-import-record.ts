import type { ImportRecord, Result } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { addressesOf } from "./addresses.js";
import type { Columns } from "./columns.js";
import { type Dating, isFuture } from "./dates.js";
import { guardedText, toRestored } from "./export-row.js";
import { openingHeading } from "./heading.js";
import { isFlaggedDraft, lockIn, redirects, whyHidden } from "./hiding.js";
import { knownLanguage } from "./language.js";
import { gatherMetadata, partTags } from "./metadata.js";
import { asWritten, type Entry, isEmpty, keyOf, type Origin } from "./record.js";
import { withoutSecrets } from "./secrets.js";
import { type Sorted, sortEntries } from "./sort-entries.js";
import { valueFor } from "./values.js";

/** The newest format that marks a line of an export. */
export const EXPORT_FORMAT = 2;

/** How records are understood. */
export type Reading = Dating & { columns: Columns; permalink?: string | undefined };

/** A record on its way to the core, or why it will not get there. */
export type Post = ({ record: Result<ImportRecord> } | { passedOver: string }) & {
  /** The title and content under which an earlier import may have stored it. */
  stored?: { title: unknown; content: unknown };
  /** Whether those differ from the record's. */
  respelt?: boolean;
  /** Why its site did not show it: the words continue "hidden by". */
  hidden?: string | undefined;
  date?: Entry | undefined;
  /** They hold only if the article is made. */
  warnings?: string[];
};

/** Puts a record's entries under the core's names. It checks none of the fields: the core does. */
export function toImportRecord(entries: Entry[], origin: Origin, reading: Reading): Post {
  const format = entries.find((entry) => entry.name === "copydesk")?.value;
  if (format === 1 || format === EXPORT_FORMAT)
    return { record: p.ok({ exported: Object.fromEntries(entries.map(({ name, value }) => [name, value])) }) };
  if (typeof format === "number")
    return { record: p.fail("invalid", `is in export format ${format}, from a newer Copydesk. Upgrade Copydesk`) };

  const { columns } = reading;
  const warnings = [...(origin.warnings ?? [])];
  const sorted = sortEntries(entries, columns, warnings);
  const { fields, others } = sorted;
  const input = inputOf(sorted, origin, reading);
  const stored = origin.guarded ? guardedText(origin.guarded, columns) : { title: input.title, content: input.content };
  const undeclared = entries.filter(({ name }) => !columns.declared(name));
  if (origin.title !== undefined && String(input.content ?? "").trim() === "" && redirects(undeclared)) {
    return { passedOver: "redirect" };
  }

  // Some generators keep a date under `published`, and others a flag.
  const published = columns.declared("published") ? undefined : fields.get("published");
  const publishedOn =
    typeof published?.value !== "object" && /\d{4}/.test(String(published?.value)) ? published : undefined;
  const flagged = isFlaggedDraft({
    draft: fields.get("draft")?.value,
    published: publishedOn ? undefined : published?.value,
  });
  if (!flagged.ok) return { record: flagged, stored };
  const { date, unreadable } = dateOf(sorted, publishedOn, origin, reading);
  if (unreadable) warnings.push(`has a ${unreadable.name} that is not a date, so it is a draft`);
  const hidden =
    (flagged.value ? "a draft mark" : undefined) ??
    whyHidden(entries, origin, reading, warnings) ??
    lockIn(input.content, origin, warnings) ??
    (unreadable && `its ${unreadable.name}`) ??
    (origin.lockedTags?.some((tag) => sorted.tags.includes(tag)) ? "a tag with a password" : undefined);
  if (hidden && date) others.push(date);
  input.publishedAt = hidden ? null : asWritten(date);

  if (origin.spareTags) {
    const { tags, spare } = partTags(sorted.tags);
    input.tags = tags;
    if (spare.length > 0) {
      others.push({ name: "moreTags", value: spare });
      warnings.push(`has more or longer tags than an article may, so ${spare.length} are in metadata.moreTags`);
    }
  }
  const open = withoutSecrets(others, warnings);
  const metadata = fields.get("metadata");
  const restored = origin.guarded && toRestored({ input, metadata, others: open }, reading);
  const respelt = stored.title !== input.title || stored.content !== input.content;
  if (restored) return { record: p.ok(restored), stored, respelt, hidden, date, warnings };
  input.metadata = gatherMetadata(metadata, open);
  const { slug, title } = input;
  const paths = addressesOf(
    { entries: undeclared, date, slug, title, hidden: Boolean(hidden), origin },
    reading,
    warnings,
  );
  // A file's name is not encoded, but the name that a site gave a post is.
  const slugHint = origin.title === undefined && origin.name ? percentDecoded(origin.name) : origin.name;
  return { record: p.ok({ input, slugHint, paths }), stored, respelt, hidden, date, warnings };
}

function inputOf({ fields, tags, others }: Sorted, origin: Origin, reading: Reading): Record<string, unknown> {
  const input: Record<string, unknown> = { tags };
  for (const [name, entry] of fields) {
    const field = reading.columns.fields.get(name);
    if (field && name !== "publishedAt" && name !== "metadata")
      input[name] = valueFor(field.type, entry, reading.dateOrder);
  }
  if (reading.timeUnit) input.timeUnit ??= reading.timeUnit;
  if (origin.contentFormat) input.contentFormat ??= origin.contentFormat;
  if (typeof input.slug === "string") input.slug = percentDecoded(input.slug);
  // Open Graph's spelling, which Jekyll and Hugo sites use, is en_US.
  if (typeof input.locale === "string") input.locale = input.locale.replaceAll("_", "-");
  const language = others.flatMap(
    ({ name, value }) => (/^lang(?:uage)?$/i.test(name) && knownLanguage(value)) || [],
  )[0];
  if (language) input.locale ??= language;
  if (origin.title !== undefined && String(input.title ?? "").trim() === "") {
    input.title = openingHeading(String(input.content ?? ""), origin.contentFormat ?? "markdown") || origin.title;
  }
  return input;
}

// Hugo waits for any of its publication dates. The others stay in the metadata.
function dateOf(
  { fields, others }: Sorted,
  publishedOn: Entry | undefined,
  origin: Origin,
  dating: Dating,
): { date: Entry | undefined; unreadable?: Entry | undefined } {
  const first = fields.get("publishedAt") ?? publishedOn;
  if (publishedOn && publishedOn !== first) others.push(publishedOn);
  const date = first ?? (origin.date ? { name: "date", value: origin.date } : undefined);
  if (first && keyOf(first.name) === "publishedat") return { date };

  const keys = ["publishdate", "pubdate", "pubdatetime", "published", ...(origin.dateKeys?.publish ?? [])];
  const rivals = others.filter(({ name, value }) => keys.includes(keyOf(name)) && !isEmpty(value));
  const later = rivals.find((entry) => isFuture(entry, dating));
  if (!later || isFuture(date, dating))
    return { date, unreadable: rivals.find((entry) => isFuture(entry, dating) === undefined) };
  others.splice(others.indexOf(later), 1, ...(first ? [first] : []));
  return { date: later };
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
