import { isBlank } from "../../params/casting/text.js";
import { cast, describeErrors, object } from "../../params/index.js";
import { at, fail, ok, type Result } from "../../result.js";
import { MAX_SLUG_LENGTH } from "../../slug/given.js";
import { slugCandidates } from "../../slug/index.js";
import { type DateOrder, respellDate } from "../../time/index.js";
import { isNumeric } from "../../time/unix.js";
import type { Context } from "../context/context.js";
import { toResult } from "../context/outcome.js";
import type { FieldDeclarations } from "../fields/field.js";
import type { NoFields } from "../fields/infer.js";
import type { Article } from "../model/article.js";
import type { Insertion, Outcome } from "../store/store.js";
import { distinctBy } from "../values/distinct.js";
import { MAX_PATHS, pathKey, readFormerPath } from "../values/former-paths.js";
import { content, title } from "../values/schemas.js";
import { readSlug } from "../values/slugs.js";
import { proposeNew } from "./create.js";
import type { Judged } from "./propose.js";
import { restoration } from "./restore.js";
import { proposeChanges, rewrite } from "./update.js";

// 202003040930 is also a number of seconds, in the year 8371.
const COMPACT_TIME = /^(?:19|20)\d\d[01]\d[0-3]\d[0-2]\d(?:[0-5]\d){1,2}$/;

const identity = object({ title, content });

type NewRecord = {
  /** As for `create`, but `publishedAt` may be written as people write dates. */
  input: Record<string, unknown>;
  /** Used if the input has no slug, and suffixed if taken or reserved: a file's name, say. */
  slugHint?: string | undefined;
  /** Former paths that the article goes in without, with a warning, if it cannot have them. */
  paths?: readonly string[] | undefined;
};

type ExportedRecord = {
  exported: unknown;
  /** Own values that someone may have edited. They are cast, and set in it. */
  changes?: Record<string, unknown> | undefined;
};

/** Creates nothing. It stands for the article with this title and content, if there is one. */
export type StoredRecord = Pick<NewRecord, "paths"> & { stored: { title: unknown; content: unknown } };

/** A new article, or one that `export` gave, to be put back whole. */
export type ImportRecord = NewRecord | ExportedRecord;

/** How records are read. */
export type ImportOptions = { dateOrder?: DateOrder | undefined };

/** An imported article. It was not `created` if one with its title and content was already there. */
export type Imported<TFields extends FieldDeclarations = NoFields> = {
  created: boolean;
  article: Article<TFields>;
  /** What it went in without, if anything. */
  warnings?: string[];
};

type Prepared = Insertion & Judged & { paths?: string[]; warnings?: string[] };

/** Stores the records that are good and not yet there, so that an import can be run again. */
export async function importArticles(
  context: Context,
  records: readonly (ImportRecord | StoredRecord)[],
  options: ImportOptions = {},
): Promise<Result<Imported>[]> {
  const prepared = records.map(
    (record): Result<Prepared> =>
      "exported" in record
        ? restoration(context, record.exported, record.changes)
        : "stored" in record
          ? probe(context, record)
          : insertion(context, record, options),
  );
  const outcomes = await context.store.insertAll(prepared.flatMap((one) => (one.ok ? [one.value] : [])));
  const results: Result<Imported>[] = [];
  for (const one of prepared)
    results.push(one.ok ? await conclude(context, one.value, outcomes.shift() as Outcome) : one);
  return results;
}

function insertion(context: Context, record: NewRecord, options: ImportOptions): Result<Prepared> {
  const iso = readWrittenDate(record.input, options);
  const fields = context.inputs.cast("create", { ...record.input, publishedAt: iso.ok ? iso.value : null });
  if (!iso.ok) return { ok: false, errors: [...(fields.ok ? [] : fields.errors), ...at("publishedAt", iso).errors] };
  if (!fields.ok) return fields;

  const { paths, warnings } = readPaths((fields.value.formerPaths as string[] | null) ?? [], record.paths ?? []);
  const proposal = proposeNew(context, { ...fields.value, formerPaths: paths });
  const hint = fields.value.slug ? undefined : readSlug(record.slugHint);
  if (hint?.ok) {
    const limits = { maxLength: MAX_SLUG_LENGTH, reserved: context.settings.reservedSlugs };
    proposal.slugs = () => slugCandidates(hint.value, limits);
  }
  return ok({
    ...proposal,
    unlessStored: { content: fields.value.content as string },
    yieldsPaths: true,
    paths,
    warnings,
  });
}

function probe(context: Context, { stored, paths = [] }: StoredRecord): Result<Prepared> {
  const fields = cast(identity, stored);
  if (!fields.ok) return fields;
  const unlessStored = { content: fields.value.content };
  return ok({ ...proposeNew(context, fields.value), slugs: () => [], unlessStored, ...readPaths([], paths) });
}

function readWrittenDate({ publishedAt: date, timeUnit }: NewRecord["input"], options: ImportOptions): Result<unknown> {
  if (typeof date !== "string" || isBlank(date)) return ok(date);
  if (!isNumeric(date.trim())) return respellDate(date, options);
  if (timeUnit || !COMPACT_TIME.test(date.trim())) return ok(date);
  return fail("invalid", "could be a date or Unix time; write it like 2020-03-04 09:30, or give its timeUnit");
}

function readPaths(given: string[], wished: readonly string[]): { paths: string[]; warnings: string[] } {
  const warnings: string[] = [];
  const read = wished.flatMap((text) => {
    const path = readFormerPath(text);
    if (!path.ok) warnings.push(`the former path ${text.slice(0, 200).toWellFormed()} ${path.errors[0]?.message}`);
    return path.ok ? [path.value] : [];
  });
  const paths = distinctBy([...given, ...read], pathKey);
  if (paths.length > MAX_PATHS) warnings.push(`only the first ${MAX_PATHS} of ${paths.length} former paths are kept`);
  return { paths: paths.slice(0, MAX_PATHS), warnings };
}

async function conclude(context: Context, prepared: Prepared, outcome: Outcome): Promise<Result<Imported>> {
  const created = outcome.kind === "written";
  const result = toResult(context, outcome, outcome.kind === "unchanged" ? [] : prepared.verdict.objections);
  if (!result.ok) return result;
  const { paths = [], warnings = [] } = prepared;
  let article = result.value;

  const free: string[] = [];
  for (const path of paths.filter((wished) => !article.formerPaths.some((had) => pathKey(had) === pathKey(wished)))) {
    const held = created || (context.store.extension && (await context.store.count({ pathKey: pathKey(path) })) > 0);
    if (held) warnings.push(`the former path ${path} is another article's`);
    else free.push(path);
  }
  if (free.length > 0) {
    const gained = await rewrite(context, article.id, (current) => {
      const all = distinctBy([...(current.formerPaths ?? []), ...free], pathKey);
      const changes = context.inputs.cast("update", { formerPaths: all });
      return changes.ok ? proposeChanges(context, current, changes.value) : changes;
    });
    if (gained.ok) article = gained.value;
    else warnings.push(`its former paths were not added: ${describeErrors(gained.errors)}`);
  }
  return ok({ created, article, ...(warnings.length > 0 && { warnings }) });
}
