import { isBlank } from "../../params/casting/text.js";
import { cast } from "../../params/index.js";
import { at, fail, ok, type Result } from "../../result.js";
import { slugCandidates } from "../../slug/index.js";
import { type DateOrder, respellDate } from "../../time/index.js";
import { isNumeric } from "../../time/unix.js";
import type { Context } from "../context/context.js";
import { toResult } from "../context/outcome.js";
import type { Article } from "../model/article.js";
import { MAX_SLUG_LENGTH, readSlug } from "../model/slugs.js";
import type { Insertion, Outcome } from "../store/store.js";
import { propose } from "./create.js";
import { restoration } from "./restore.js";

// 202003040930 is also a number of seconds, in the year 8371.
const COMPACT_TIME = /^(?:19|20)\d\d[01]\d[0-3]\d[0-2]\d(?:[0-5]\d){1,2}$/;

type NewRecord = {
  /** As for `create`, but `publishedAt` may be written as people write dates. */
  input: Record<string, unknown>;
  /** Used if the input has no slug, and suffixed if taken or reserved: a file's name, say. */
  slugHint?: string | undefined;
};

/** A new article, or one that `export` gave, to be put back whole. */
export type ImportRecord = NewRecord | { exported: unknown };

/** How records are read. */
export type ImportOptions = { dateOrder?: DateOrder | undefined };

/** An imported article. It was not `created` if one with its title and content was already there. */
export type Imported = { created: boolean; article: Article };

/** Stores the records that are good and not yet there, so that an import can be run again. */
export async function importArticles(
  context: Context,
  records: readonly ImportRecord[],
  options: ImportOptions = {},
): Promise<Result<Imported>[]> {
  const insertions = records.map((record) =>
    "exported" in record ? restoration(context, record.exported) : insertion(context, record, options),
  );
  const outcomes = await context.store.insertAll(insertions.flatMap((one) => (one.ok ? [one.value] : [])));
  const now = context.now();
  return insertions.map((one) => {
    if (!one.ok) return one;
    const outcome = outcomes.shift() as Outcome;
    const result = toResult(outcome, now);
    return result.ok ? ok({ created: outcome.kind === "written", article: result.value }) : result;
  });
}

function insertion(context: Context, { input, slugHint }: NewRecord, options: ImportOptions): Result<Insertion> {
  const iso = readWrittenDate(input, options);
  const record = cast(context.inputs(input).create, { ...input, publishedAt: iso.ok ? iso.value : null });
  if (!iso.ok) return { ok: false, errors: [...(record.ok ? [] : record.errors), ...at("publishedAt", iso).errors] };
  if (!record.ok) return record;

  const proposal = propose(context, record.value);
  const hint = record.value.slug ? undefined : readSlug(slugHint);
  if (hint?.ok) {
    const limits = { maxLength: MAX_SLUG_LENGTH, reserved: context.settings.reservedSlugs };
    proposal.slugs = () => slugCandidates(hint.value, limits);
  }
  return ok({ ...proposal, unlessStored: { content: record.value.content } });
}

function readWrittenDate({ publishedAt: date, timeUnit }: NewRecord["input"], options: ImportOptions): Result<unknown> {
  if (typeof date !== "string" || isBlank(date)) return ok(date);
  if (!isNumeric(date.trim())) return respellDate(date, options);
  if (timeUnit || !COMPACT_TIME.test(date.trim())) return ok(date);
  return fail("invalid", "could be a date or Unix time; write it like 2020-03-04 09:30, or give its timeUnit");
}
