import type * as v from "valibot";
import type { Result } from "../result.js";
import { type Clock, nowBy } from "./context/clock.js";
import type { Caller, Context } from "./context/context.js";
import { defineInputs, deleteInput } from "./context/inputs.js";
import type { Article, StoredArticle } from "./model/article.js";
import { type ArticleSettingsInput, settle } from "./model/settings.js";
import { find, type Lookup } from "./reads/find.js";
import { type ArticlePage, list } from "./reads/list.js";
import type { ArticleStore } from "./store/store.js";
import { create } from "./writes/create.js";
import { deleteArticle } from "./writes/delete.js";
import { type Imported, type ImportOptions, type ImportRecord, importArticles } from "./writes/import.js";
import { update } from "./writes/update.js";

/** The use cases, for one caller. Inputs are outside input: each is cast, and bad ones come back as errors. */
export interface Articles {
  find(lookup: Lookup): Promise<Result<Article>>;
  list(input?: unknown): Promise<Result<ArticlePage>>;
  create(input: unknown): Promise<Result<Article>>;
  /** An absent field keeps its value; `null` clears one that may be empty. */
  update(id: string, input: unknown): Promise<Result<Article>>;
  delete(id: string, input?: unknown): Promise<Result<Article>>;
  /** Stores a batch of up to a few thousand records, in order, and gives a result for each. */
  import(records: readonly ImportRecord[], options?: ImportOptions): Promise<Result<Imported>[]>;
  /** Every article, oldest first, from one snapshot. */
  export(): AsyncIterable<StoredArticle>;
  /** Throws the `NotAllowedError` that any write would, for a transport that wants to know early. */
  assertEditor(): void;
}

/** The rule book, bound to a store. */
export interface ArticleService {
  /** The use cases as this caller may use them. */
  as(caller: Caller): Articles;
  /** The schemas that inputs are cast with, for documenting them. */
  readonly schemas: Readonly<Record<"create" | "update" | "delete" | "list", v.GenericSchema>>;
  /** Resolves only if the store answers. */
  ping(): Promise<void>;
}

/** What the rule book needs. */
export type ArticleServiceOptions = {
  store: ArticleStore;
  settings?: ArticleSettingsInput | undefined;
  /** Default: the system's. */
  clock?: Clock | undefined;
};

/** A reader tried what only an editor may do. */
export class NotAllowedError extends Error {
  override name = "NotAllowedError";
}

/** Binds the rules to a store: `createArticles({ store }).as("editor").create(input)`. */
export function createArticles({ store, clock, ...options }: ArticleServiceOptions): ArticleService {
  const settings = settle(options.settings);
  const shared = { store, settings, inputs: defineInputs(settings), now: nowBy(clock) };
  const editor = useCases({ ...shared, caller: "editor" });
  const reader = useCases({ ...shared, caller: "reader" });
  return {
    as: (caller) => (caller === "editor" ? editor : reader),
    schemas: { ...shared.inputs(), delete: deleteInput },
    ping: () => store.ping(),
  };
}

function useCases(context: Context): Articles {
  const asEditor = (): Context => {
    if (context.caller !== "editor") throw new NotAllowedError("Only an editor may do this.");
    return context;
  };
  return {
    find: (lookup) => find(context, lookup),
    list: (input) => list(context, input),
    create: async (input) => create(asEditor(), input),
    update: async (id, input) => update(asEditor(), id, input),
    delete: async (id, input) => deleteArticle(asEditor(), id, input),
    import: async (records, options) => importArticles(asEditor(), records, options),
    export: () => asEditor().store.scan(),
    assertEditor: () => void asEditor(),
  };
}
