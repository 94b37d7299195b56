export type { ValueType } from "../params/describing/value-type.js";
export type { Failure, FieldError, Result } from "../result.js";
export type { SnippetPart } from "../text/terms/snippet.js";
export type { Caller } from "./context/context.js";
export type { CreateInput, ListInput, UpdateInput } from "./context/inputs.js";
export { articleStatuses } from "./fields/built-in.js";
export type { Field, FieldDeclarations, FieldOptions } from "./fields/field.js";
export { ConfigError } from "./fields/own.js";
export type { Change, ChangePage, ChangeStream } from "./history/changes.js";
export type { Revision, RevisionPage } from "./history/revisions.js";
export type { Article, ArticleStatus, StoredArticle, StoredRevision } from "./model/article.js";
export type { ArticleConfig, ArticleRule } from "./model/config.js";
export { type ChangeType, changeTypes } from "./model/entries.js";
export { type ArticleOrder, articleOrders, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "./model/order.js";
export type { Lookup } from "./reads/find.js";
export type { ArticlePage, PageInfo } from "./reads/list.js";
export type { SearchHit, SearchPage } from "./search/search.js";
export type { TagCount } from "./search/tags.js";
export { type ArticleService, type ArticleServiceOptions, createArticles } from "./service.js";
export {
  type ArticleStore,
  type Conflict,
  type Insertion,
  type Outcome,
  type Proposal,
  type Range,
  type SortKey,
  type StoreFilter,
  StoreUnavailableError,
} from "./store/store.js";
export type { Finding } from "./upkeep/audit.js";
export { type Articles, NotAllowedError } from "./use-cases.js";
export { type ArticleSettingsInput, articleSettings } from "./values/settings.js";
export { type SlugStyle, slugStyles } from "./values/slugs.js";
export { tagKey } from "./values/tags.js";
export type { Checked } from "./writes/check.js";
export type { Imported, ImportOptions, ImportRecord } from "./writes/import.js";
