// What Copydesk's packages share. None of it is promised to stay.
export { nowBy } from "../articles/context/clock.js";
export { storedFields } from "../articles/fields/built-in.js";
export type { NoFields } from "../articles/fields/infer.js";
export { groupName, nameKey } from "../articles/fields/own.js";
export { type ArticleEvent, eventOf } from "../articles/history/events.js";
export { nextEntries } from "../articles/history/watch.js";
export { type Entry, entryOf, logWrite } from "../articles/model/entries.js";
export { catchUp as catchUpSearch } from "../articles/search/catch-up.js";
export { type ArticleShape, contextOf, describeArticles } from "../articles/service.js";
export type { Log, Logged } from "../articles/store/log.js";
export { type IndexChange, MAX_PARTS, type SearchIndex, type Sought, weights } from "../articles/store/search-index.js";
export type {
  Duplicates,
  IndexedField,
  Loading,
  StoreExtension,
  WriteTerms,
} from "../articles/store/store.js";
export { pathKey, readFormerPath } from "../articles/values/former-paths.js";
export { MAX_TAGS, tag } from "../articles/values/schemas.js";
export { withoutTrailingZeros } from "../decimal.js";
export { type Member, valueTypeOf } from "../params/describing/value-type.js";
export type { Pattern } from "../text/terms/query.js";
