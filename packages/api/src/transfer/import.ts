import type { Articles, FieldError, Imported, Result } from "@copydesk/core/articles";
import { isFuture } from "./posts/dates.js";
import { holdsPassword } from "./posts/secrets.js";
import { type Pending, readSource, type SourceReading } from "./read-source.js";
import { Sites } from "./sites/sites.js";
import type { Source } from "./sources.js";

type Sent = Parameters<Articles["import"]>[0][number];

/** The most records that share a commit. A live server's writes wait for no more than these. */
const BATCH_RECORDS = 1024;
/** And the most characters, since a batch is in memory several times over. */
const BATCH_SIZE = 2 * 1024 * 1024;

/** What became of one record. `bySite` is what made it a draft, where its own file does not show that. */
export type Reported = { source: string } & (
  | { result: Result<Imported>; warnings: string[]; bySite?: string | undefined }
  | { passedOver: string }
);

/** Hands the records of some files to the core in batches, and tells what became of each, in order. */
export async function* importSources(
  articles: Articles,
  sources: readonly Source[],
  reading: SourceReading,
): AsyncGenerator<Reported> {
  const sites = new Sites();
  let batch: Pending[] = [];
  let size = 0;
  for (const source of sources) {
    for await (const pending of readSource(source, sites, reading)) {
      batch.push(pending);
      size += pending.size;
      if (batch.length < BATCH_RECORDS && size < BATCH_SIZE) continue;
      yield* await commit(articles, batch, reading);
      [batch, size] = [[], 0];
    }
  }
  yield* await commit(articles, batch, reading);
}

async function commit(articles: Articles, batch: Pending[], reading: SourceReading): Promise<Reported[]> {
  const send = async (pick: (pending: Pending, index: number) => Sent | undefined) => {
    const records = batch.map(pick);
    const sent = records.filter((record) => record !== undefined);
    const results = sent.length > 0 ? await articles.import(sent, { dateOrder: reading.dateOrder }) : [];
    return records.map((record) => record && results.shift());
  };
  // The first release read some records differently, and what it stored must not go in again.
  const earlier = await send((pending) => (pending.respelt ? lookUp(pending) : undefined));
  const results = await send((pending, index) =>
    "record" in pending && pending.record.ok && !earlier[index]?.ok ? pending.record.value : undefined,
  );
  // What does not go in today may have gone in before, under other rules.
  const twins = await send((pending, index) => (earlier[index] || results[index]?.ok ? undefined : lookUp(pending)));

  return batch.map((pending, index) => {
    const { source, bySite } = pending;
    const result = [earlier[index], twins[index]].find((twin) => twin?.ok) ?? results[index];
    if (result?.ok) return { source, result, warnings: warningsOf(pending, result.value, reading), bySite };
    if ("passedOver" in pending) return { source, passedOver: pending.passedOver };
    const errors = result?.errors ?? (pending.record.ok ? [] : pending.record.errors);
    return { source, result: { ok: false, errors: errors.map((error) => withFlag(error, pending)) }, warnings: [] };
  });
}

function lookUp(pending: Pending): Sent | undefined {
  const record = "record" in pending && pending.record.ok ? pending.record.value : undefined;
  return pending.stored && { stored: pending.stored, paths: record && "paths" in record ? record.paths : undefined };
}

function warningsOf(pending: Pending, { created, article, warnings = [] }: Imported, reading: SourceReading): string[] {
  const { slug, status, metadata } = article;
  const all = [...(created ? (pending.warnings ?? []) : []), ...warnings];
  if (!created && status !== "DRAFT") {
    const hidden =
      pending.hidden ?? (status === "PUBLISHED" && isFuture(pending.date, reading) && "a date still to come");
    const state = status === "PUBLISHED" ? "is public" : "is scheduled to be public";
    if (hidden)
      all.push(`${state} as ${slug}, but its source is hidden by ${hidden}. Unpublish it if it should stay hidden`);
  }
  if (holdsPassword("metadata", metadata)) all.push(`is stored as ${slug} with a password in its metadata. Remove it`);
  return all;
}

// The core says what it lacks; only this transport knows which flag gives it.
function withFlag(error: FieldError, { reader, stored }: Pending): FieldError {
  const { path, code, message, params } = error;
  const [field] = path;
  const advised = (advice: string): FieldError => ({ ...error, message: `${message}${advice}` });
  if (params.needs === "dateOrder") return advised("; say which with --date-order dmy or --date-order mdy");
  if (params.likelyUnit) return advised(` (--time-unit ${params.likelyUnit})`);
  if (message.includes("timeUnit")) return advised(" (--time-unit)");
  if (code === "taken" && field === "title") return advised("; --allow-duplicate-titles lets both in");
  if (code === "taken" && field === "id" && reader === "csv") return advised("; empty that cell to make a new article");
  if (code === "reserved") return advised("; --reserved-slugs sets which are");
  // A table that lacks a title or a content column does not get this far.
  const isBuiltIn = field === "title" || field === "content";
  const mappable = isBuiltIn
    ? reader === "json" && stored?.[field] === undefined
    : reader !== "wordpress" && reader !== "ghost";
  if (code === "required" && path.length === 1 && stored && mappable)
    return advised(`; if it has another name, use --map ${field}=NAME`);
  return error;
}
