export type { Failure, FieldError, Result } from "../result.js";
export {
  type ArticleService,
  type ArticleServiceOptions,
  type Articles,
  createArticles,
  NotAllowedError,
} from "./articles.js";
export type { Caller } from "./context/context.js";
export { type Article, type ArticleStatus, articleStatuses, type StoredArticle } from "./model/article.js";
export { type ArticleOrder, articleOrders, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "./model/order.js";
export { type ArticleSettingsInput, articleSettings } from "./model/settings.js";
export { type SlugStyle, slugStyles } from "./model/slugs.js";
export { tagKey } from "./model/tags.js";
export type { Lookup } from "./reads/find.js";
export type { ArticlePage, PageInfo } from "./reads/list.js";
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
export type { Imported, ImportOptions, ImportRecord } from "./writes/import.js";
