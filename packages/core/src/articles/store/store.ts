import type { Failure } from "../../result.js";
import type { StoredArticle } from "../model/article.js";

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
};

/** A new article. Its former slugs, if it is being restored, must be free too. */
export type Insertion = Proposal & {
  /** Gives way to a stored article with the same title and this content, and this id if one is given. */
  unlessStored?: { content: string; id?: string | undefined };
};

/** What another article already holds. */
export type Conflict = "id" | "title" | "slug" | "formerSlugs";

/** How a write ended. Unless it was `written`, the store is as it was. */
export type Outcome =
  | { kind: "written" | "unchanged"; article: StoredArticle }
  | { kind: "conflict"; on: Conflict[] }
  | { kind: "refused"; failure: Failure }
  | { kind: "missing" };

/** Which articles a list or a count covers. All conditions hold together. */
export type StoreFilter = {
  draft?: boolean | undefined;
  breaking?: boolean | undefined;
  /** As `tagKey` gives it. */
  tagKey?: string | undefined;
  /** Inclusive. */
  publishedFrom?: string | undefined;
  /** Exclusive. */
  publishedBefore?: string | undefined;
};

/** A place in an order. The id settles equal times, and compares bytewise. */
export type SortKey = { time: string; id: string };

/** A run of articles in one order, between two exclusive bounds. */
export type Range = {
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
  delete(id: string, check: (current: StoredArticle) => Failure | undefined): Promise<Outcome>;
  findById(id: string): Promise<StoredArticle | undefined>;
  /** By its current slug or a former one. */
  findBySlug(slug: string): Promise<StoredArticle | undefined>;
  list(range: Range): Promise<StoredArticle[]>;
  count(filter: StoreFilter): Promise<number>;
  /** Every article, oldest first, from one snapshot. */
  scan(): AsyncIterable<StoredArticle>;
  /** Resolves only if the database answers. */
  ping(): Promise<void>;
  /** Finishes the writes it has taken, then lets go of the database. */
  close(): Promise<void>;
}

/** The database is down, busy or full. The message is safe to show, and a later try may work. */
export class StoreUnavailableError extends Error {
  override name = "StoreUnavailableError";
}
