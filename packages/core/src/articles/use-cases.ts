import type { Result } from "../result.js";
import { type Caller, type Context, extended } from "./context/context.js";
import type { FieldDeclarations } from "./fields/field.js";
import type { NoFields } from "./fields/infer.js";
import { type ChangePage, type ChangeStream, changes, follow } from "./history/changes.js";
import { type RevisionPage, restoreRevision, revisions } from "./history/revisions.js";
import type { Article, StoredArticle, StoredRevision } from "./model/article.js";
import { find, type Lookup } from "./reads/find.js";
import { type ArticlePage, list, type ReadOptions } from "./reads/list.js";
import { type SearchOptions, type SearchPage, search } from "./search/search.js";
import { type TagCount, tags } from "./search/tags.js";
import { audit, type Finding } from "./upkeep/audit.js";
import { type Moved, moveField } from "./upkeep/move-field.js";
import { type Checked, check } from "./writes/check.js";
import { create } from "./writes/create.js";
import { deleteArticle } from "./writes/delete.js";
import {
  type Imported,
  type ImportOptions,
  type ImportRecord,
  importArticles,
  type StoredRecord,
} from "./writes/import.js";
import { type UpdateOptions, update } from "./writes/update.js";

/** The use cases, for one caller. Inputs are outside input: each is cast, and bad ones come back as errors. */
export interface Articles<TFields extends FieldDeclarations = NoFields> {
  readonly caller: Caller;
  find(lookup: Lookup): Promise<Result<Article<TFields>>>;
  list(input?: unknown, options?: ReadOptions): Promise<Result<ArticlePage<TFields>>>;
  /** Ranks articles by `query`. It takes `prefix`, `first`, `after` and a list's filters too. */
  search(input: unknown, options?: SearchOptions): Promise<Result<SearchPage<TFields>>>;
  /** Tags with their counts, commonest first. */
  tags(input?: unknown): Promise<Result<TagCount[]>>;
  create(input: unknown): Promise<Result<Article<TFields>>>;
  /** An absent field keeps its value; `null` clears one that may be empty. */
  update(id: string, input: unknown, options?: UpdateOptions): Promise<Result<Article<TFields>>>;
  delete(id: string, input?: unknown): Promise<Result<Article<TFields>>>;
  /** How a create, or with `id` an update, would end. Nothing is stored. */
  check(id: string | null | undefined, input: unknown, options?: UpdateOptions): Promise<Checked<TFields>>;
  /** An article's earlier versions, newest first. A reader gets none. */
  revisions(id: string, input?: unknown, options?: ReadOptions): Promise<Result<RevisionPage<TFields>>>;
  /** An update with an earlier version's fields. The slug, the former paths and `publishedAt` stay. */
  restoreRevision(id: string, version: unknown, input?: unknown): Promise<Result<Article<TFields>>>;
  /** The log, oldest first. */
  changes(input?: unknown): Promise<Result<ChangePage>>;
  /** The log after `after`, or from its end, and then each new entry until `signal` aborts. */
  follow(input?: unknown, options?: { signal?: AbortSignal | undefined }): Promise<Result<ChangeStream>>;
  /** Stores a batch of up to a few thousand records, in order, and gives a result for each. */
  import(
    records: readonly (ImportRecord | StoredRecord)[],
    options?: ImportOptions,
  ): Promise<Result<Imported<TFields>>[]>;
  /** Every article, oldest first, from one snapshot. */
  export(options?: {
    revisions?: boolean | undefined;
  }): AsyncIterable<StoredArticle & { revisions?: StoredRevision[] }>;
  /** What is stored that today's fields and rules do not agree with. */
  audit(): AsyncIterable<Finding>;
  /** Moves the values of a former field, or of `metadata.KEY`, into a declared one, as the result is read. */
  moveField(from: string, to: string): Result<AsyncIterable<Moved>>;
  /** Throws the `NotAllowedError` that any write would, for a transport that wants to know early. */
  assertEditor(): void;
}

/** A reader tried what only an editor may do. */
export class NotAllowedError extends Error {
  override name = "NotAllowedError";
}

/** The use cases in one context. `prepare` makes the indexes that a write needs. */
export function useCases(context: Context, prepare: () => Promise<void>): Articles {
  const asEditor = (): Context => {
    if (context.caller !== "editor") throw new NotAllowedError("Only an editor may do this.");
    return context;
  };
  const toWrite = async (): Promise<Context> => {
    asEditor();
    await prepare();
    return context;
  };
  async function* prepared<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
    await prepare();
    yield* items;
  }
  return {
    caller: context.caller,
    find: (lookup) => find(context, lookup),
    list: (input, options) => list(context, input, options),
    search: (input, options) => search(context, input, options),
    tags: (input) => tags(context, input),
    create: async (input) => create(await toWrite(), input),
    update: async (id, input, options) => update(await toWrite(), id, input, options),
    delete: async (id, input) => deleteArticle(asEditor(), id, input),
    check: async (id, input, options) => check(await toWrite(), id, input, options),
    revisions: (id, input, options) => revisions(context, id, input, options),
    restoreRevision: async (id, version, input) => restoreRevision(await toWrite(), id, version, input),
    changes: async (input) => changes(asEditor(), input),
    follow: async (input, options) => follow(asEditor(), input, options?.signal),
    import: async (records, options) => importArticles(await toWrite(), records, options),
    export(options) {
      if (!options?.revisions) return asEditor().store.scan();
      const extension = extended(asEditor(), "history");
      if (!extension.ok) throw new TypeError(`revisions ${extension.errors[0]?.message}`);
      return extension.value.scanWithRevisions();
    },
    audit: () => audit(asEditor()),
    moveField(from, to) {
      const moves = moveField(asEditor(), from, to);
      return moves.ok ? { ok: true, value: prepared(moves.value) } : moves;
    },
    assertEditor: () => void asEditor(),
  };
}
