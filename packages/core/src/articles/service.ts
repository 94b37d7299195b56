import type * as v from "valibot";
import { object, toJsonSchema } from "../params/index.js";
import { type Clock, nowBy } from "./context/clock.js";
import type { Bounds, Caller, Context } from "./context/context.js";
import { controlFields, defineInputs, pageInput, versionInput } from "./context/inputs.js";
import { builtInFields } from "./fields/built-in.js";
import type { Declared, Field, FieldDeclarations } from "./fields/field.js";
import type { NoFields } from "./fields/infer.js";
import { declareOwn } from "./fields/own.js";
import { type ArticleConfig, checkConfig, withDays } from "./model/config.js";
import { searchInput, tagsInput } from "./search/inputs.js";
import type { ArticleStore } from "./store/store.js";
import { indexer } from "./upkeep/indexes.js";
import { type Articles, useCases } from "./use-cases.js";
import { settle } from "./values/settings.js";

type InputName =
  "create" | "update" | "delete" | "list" | "revisions" | "restoreRevision" | "changes" | "search" | "tags";

/** A site's fields and inputs, for a door to derive its types from. It needs no store. */
export interface ArticleShape {
  /** What an article shows: the built-in fields, then the user's own. */
  readonly fields: readonly Field[];
  /** What an input may say besides. */
  readonly controls: readonly Field[];
  /** The schemas that inputs are cast with, for documenting them. */
  readonly schemas: Readonly<Record<InputName, v.GenericSchema>>;
  /** Text that changes with the declarations. */
  readonly fingerprint: string;
}

/** The rule book, bound to a store. */
export interface ArticleService<TFields extends FieldDeclarations = NoFields> extends ArticleShape {
  /** The use cases as this caller may use them. */
  as(caller: Caller, bounds?: Bounds): Articles<TFields>;
  /** Makes own fields' indexes, as the first write would. Rejects with a `ConfigError` on `unique` over duplicates. */
  prepare(): Promise<void>;
  /** Resolves only if the store answers. */
  ping(): Promise<void>;
}

/** What the rule book needs. */
export type ArticleServiceOptions<TFields extends FieldDeclarations = NoFields> = ArticleConfig<TFields> & {
  store: ArticleStore;
  /** Default: the system's. */
  clock?: Clock | undefined;
};

/** Binds the rules to a store: `createArticles({ store }).as("editor").create(input)`. */
export function createArticles<const TFields extends FieldDeclarations = NoFields>(
  options: ArticleServiceOptions<TFields>,
): ArticleService<TFields> {
  const { store, clock, ...config } = options as ArticleServiceOptions;
  const { shape, ...site } = settleSite(config, nowBy(clock));
  const prepare = indexer(store, site.own.editor);
  const editor: Context = { ...site, store, caller: "editor", admit: undefined, searchWaitMs: undefined };
  const contexts = { editor, reader: { ...editor, caller: "reader" } satisfies Context };
  const plain = { editor: useCases(contexts.editor, prepare), reader: useCases(contexts.reader, prepare) };
  const service: ArticleService = {
    ...shape,
    as(caller, bounds) {
      const role = caller === "editor" ? caller : "reader";
      if (!bounds) return plain[role];
      return useCases({ ...contexts[role], admit: bounds.admit, searchWaitMs: bounds.searchWaitMs }, prepare);
    },
    prepare,
    ping: () => store.ping(),
  };
  contextsOf.set(service, editor);
  return service as ArticleService<TFields>;
}

/** What a config declares. Throws a `ConfigError` if it cannot work. */
export function describeArticles<const TFields extends FieldDeclarations>(
  config: ArticleConfig<TFields>,
): ArticleShape {
  return settleSite(config as ArticleConfig, nowBy(undefined)).shape;
}

const contextsOf = new WeakMap<ArticleService, Context>();

/** What a service works with, for background work. */
export function contextOf(service: ArticleService): Context | undefined {
  return contextsOf.get(service);
}

function settleSite(
  config: ArticleConfig,
  now: () => string,
): Omit<Context, "store" | "caller"> & { shape: ArticleShape } {
  const settings = settle(config.settings);
  const own = declareOwn(config.fields);
  checkConfig(config, own);
  const inputs = defineInputs({ settings, now }, own);
  const fields = [...builtInFields, ...own].map(described);
  const repeatable = own.filter(({ unique }) => !unique).map(({ name }) => name);
  const { create, update, list } = inputs.schemas;
  return {
    settings,
    inputs,
    own: { editor: own, reader: own.filter((field) => !field.private) },
    rules: config.rules ?? [],
    slug: withDays(config.slug, settings.timezone),
    terms: { now, keepRevisions: settings.keepRevisions, repeatable },
    now,
    shape: {
      fields,
      controls: controlFields.map(described),
      schemas: {
        create,
        update,
        list,
        delete: versionInput,
        revisions: pageInput,
        restoreRevision: versionInput,
        changes: pageInput,
        search: object({ ...searchInput.entries, ...inputs.schemas.filter.entries }),
        tags: tagsInput,
      },
      fingerprint: JSON.stringify([fields, own.map(({ schema }) => schema && toJsonSchema(schema))]),
    },
  };
}

function described({ schema: _schema, stored: _stored, permanent: _permanent, ...field }: Declared): Field {
  return field;
}
