import type { Failure } from "../../result.js";
import type { StoredArticle, StoredRevision } from "../model/article.js";
import type { IndexedField, Loading, Screen, StoreFilter } from "./filter.js";
import type { Log } from "./log.js";
import type { SearchIndex } from "./search-index.js";

export type { IndexedField, Loading, Screen, StoreFilter };

/** What a store with an `extension` needs besides the article, to log a write and keep what it replaces. */
export type WriteTerms = {
  now(): string;
  keepRevisions: number;
  /** Own fields declared without `unique`, whose values an index from another config must let in. */
  repeatable: readonly string[];
};

/** An article to write. Its slug is the first of `slugs` that no other article has, or has had. */
export type Proposal = {
  /** Starts afresh on each call, so that a transaction can be tried again. */
  slugs(): Iterable<string>;
  /** The article with the slug it got. `undefined` says that there is nothing to write. */
  withSlug(slug: string): StoredArticle | undefined;
  id: string;
  title: string;
  /** Whether another article with this title is a conflict. */
  uniqueTitle: boolean;
  terms?: WriteTerms;
  /** The article before it has its slug, for finding every conflict even if `withSlug` gives nothing. */
  draft?: StoredArticle;
};

/** A new article. Its former slugs, if it is being restored, must be free too. */
export type Insertion = Proposal & {
  /** Gives way to a stored article with the same title and this content, and this id if one is given. */
  unlessStored?: { content: string; id?: string | undefined };
  /** Its earlier versions, if it is being restored. */
  revisions?: readonly StoredRevision[] | undefined;
  /** Goes in without the former paths that other articles have, in place of a conflict. */
  yieldsPaths?: boolean;
};

/** What another article already holds. */
export type Conflict = "id" | "title" | "slug" | "formerSlugs";

/** How a write ended. Unless it was `written`, the store is as it was. */
export type Outcome =
  | { kind: "written" | "unchanged"; article: StoredArticle }
  /** `held` has the former paths and the unique own fields that are another article's. */
  | { kind: "conflict"; on: Conflict[]; held?: { paths: string[]; fields: string[] } }
  | { kind: "refused"; failure: Failure }
  | { kind: "missing" };

/** A place in an order. The id settles equal times, and compares bytewise. */
export type SortKey = { time: string; id: string };

/** A run of articles in one order, between two exclusive bounds. */
export type Range = Loading & {
  filter: StoreFilter;
  sortBy: "createdAt" | "publishedAt";
  descending: boolean;
  above?: SortKey | undefined;
  below?: SortKey | undefined;
  limit: number;
};

/** Where articles are kept. Each write is atomic, and on disk before its promise settles. */
export interface ArticleStore {
  insert(insertion: Insertion): Promise<Outcome>;
  /** Inserts in order, each on its own terms, with one sync to disk for all. */
  insertAll(insertions: readonly Insertion[]): Promise<Outcome[]>;
  /** Calls `revise`, perhaps more than once, with an article that nobody else can change meanwhile. */
  update(id: string, revise: (current: StoredArticle) => Proposal | Failure): Promise<Outcome>;
  /** Deletes the article and frees its slugs, unless `check` refuses. */
  delete(id: string, check: (current: StoredArticle) => Failure | undefined, terms?: WriteTerms): Promise<Outcome>;
  /** A store may ignore `screen`. */
  findById(id: string, screen?: Screen): Promise<StoredArticle | undefined>;
  /** By its current slug or a former one. */
  findBySlug(slug: string, screen?: Screen): Promise<StoredArticle | undefined>;
  list(range: Range): Promise<StoredArticle[]>;
  count(filter: StoreFilter): Promise<number>;
  /** Every article, oldest first, from one snapshot. */
  scan(): AsyncIterable<StoredArticle>;
  /** Resolves only if the database answers. */
  ping(): Promise<void>;
  /** Finishes the writes it has taken, then lets go of the database. */
  close(): Promise<void>;
  /** What Copydesk's own stores can do besides. Its shape is not promised: leave it out, or pass it on as it is. */
  readonly extension?: StoreExtension | undefined;
}

/** A store that has this keeps every field, own values, revisions and the log. */
export interface StoreExtension {
  /** Makes the indexes that are missing, and drops none. It stops at a unique field that has duplicates, and names it. */
  index(fields: { filter: IndexedField[]; unique: IndexedField[] }): Promise<Duplicates | undefined>;
  /** Writes that end as they would, and store nothing. */
  rehearsal: Pick<ArticleStore, "insert" | "update">;
  /** As `scan`, each article with its earlier versions, oldest first. */
  scanWithRevisions(): AsyncIterable<StoredArticle & { revisions?: StoredRevision[] }>;
  /** An article's earlier versions below `version`, newest first. */
  revisions(id: string, range: Loading & { below?: number | undefined; limit: number }): Promise<StoredRevision[]>;
  countRevisions(id: string): Promise<number>;
  log: Log;
  search: SearchIndex;
  /** Whether this is a replica, or a file that cannot be written. */
  isReadOnly(): Promise<boolean>;
}

/** Some articles that share a value of a field. */
export type Duplicates = { field: string; slugs: string[] };

/** The database is down, busy or full. The message is safe to show, and a later try may work. */
export class StoreUnavailableError extends Error {
  override name = "StoreUnavailableError";
}
