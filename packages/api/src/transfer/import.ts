import type { Articles, FieldError, Imported, ImportOptions, Result } from "@copydesk/core/articles";
import { type FileReading, type Pending, readSource } from "./read-source.js";
import { MAX_RECORD } from "./record.js";
import type { Source } from "./sources.js";

/** The most records that share a commit. A live server's writes wait for no more than these. */
const BATCH_RECORDS = 1024;

/** What became of one record. */
export type Reported = { source: string; result: Result<Imported> };

/** Hands the records of some files to the core in batches, and tells what became of each, in order. */
export async function* importSources(
  articles: Articles,
  sources: readonly Source[],
  options: FileReading & ImportOptions,
): AsyncGenerator<Reported> {
  let batch: Pending[] = [];
  let size = 0;
  for (const source of sources) {
    for await (const pending of readSource(source, options)) {
      batch.push(pending);
      size += pending.size;
      if (batch.length < BATCH_RECORDS && size < MAX_RECORD) continue;
      yield* await commit(articles, batch, options);
      [batch, size] = [[], 0];
    }
  }
  yield* await commit(articles, batch, options);
}

async function commit(articles: Articles, batch: Pending[], { dateOrder }: ImportOptions): Promise<Reported[]> {
  const records = batch.flatMap(({ record }) => (record.ok ? [record.value] : []));
  const results = await articles.import(records, { dateOrder });
  return batch.map(({ source, record }) => {
    const result = record.ok ? (results.shift() as Result<Imported>) : record;
    return { source, result: result.ok ? result : { ok: false, errors: result.errors.map(withFlag) } };
  });
}

// The core says what it lacks; only this transport knows which flag gives it.
function withFlag(error: FieldError): FieldError {
  const { path, code, message, params } = error;
  const advised = (advice: string): FieldError => ({ ...error, message: `${message}${advice}` });
  if (params.needs === "dateOrder") return advised("; say which with --date-order dmy or --date-order mdy");
  if (params.likelyUnit) return advised(` (--time-unit ${params.likelyUnit})`);
  if (code === "taken" && path[0] === "title") return advised("; --allow-duplicate-titles lets both in");
  if (code === "reserved") return advised("; --reserved-slugs sets which are");
  return error;
}
