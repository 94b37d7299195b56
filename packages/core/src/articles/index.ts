export type { Failure, FieldError, Result } from "../result.js";
export { type Article, type ArticleStatus, articleStatuses, type StoredArticle } from "./article.js";
export {
  type ArticleService,
  type ArticleServiceOptions,
  type Articles,
  createArticles,
  NotAllowedError,
} from "./articles.js";
export type { Caller } from "./context.js";
export type { Lookup } from "./find.js";
export type { Imported, ImportOptions, ImportRecord } from "./import.js";
export type { ArticlePage, PageInfo } from "./list.js";
export { type ArticleOrder, articleOrders, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "./order.js";
export { type ArticleSettingsInput, articleSettings } from "./settings.js";
export { type SlugStyle, slugStyles } from "./slugs.js";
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
} from "./store.js";
export { tagKey } from "./tags.js";
