import type { TermQuery } from "../../text/terms/query.js";
import type { StoredArticle } from "../model/article.js";
import type { Loading, StoreFilter } from "./filter.js";

/** The most parts that an article has in the index. */
export const MAX_PARTS = 256;

/** How a hit is scored, by BM25: what a word in a heading and a pair of near words count for, against a word in the text. */
export const weights = { heading: 3, near: 0.25 } as const;

/** The terms of an article's title, tags and content (part 0) or of one own field, with a space between them. */
export type IndexedPart = {
  articleId: string;
  part: number;
  heading: string;
  body: string;
  /** Each unstemmed word once, for a prefix. */
  spelt: string;
  /** How many terms there are in all. */
  length: number;
};

/** One step of the index, taken whole or not at all. */
export type IndexChange = {
  /** The state that it starts from, and the one it leaves. */
  from: string;
  to: string;
  /** The articles whose terms are erased first. */
  erase: readonly string[] | "all";
  add: readonly IndexedPart[];
};

/** What is looked for, in which own fields' parts besides part 0, and among which articles. */
export type Sought = TermQuery & { parts: readonly number[]; filter: StoreFilter };

/** Stores terms and matches them. What they mean, and how far the index has come, is the core's business. */
export interface SearchIndex {
  /** What the last change left; at first the empty text. */
  state(): Promise<string>;
  /** Resolves to `false`, with nothing changed, if the state is no longer `from`. */
  change(change: IndexChange): Promise<boolean>;
  /** About how many bytes of text these articles have, or the next ones in the order of ids. */
  sizes(which: { ids: readonly string[] } | { after: string; limit: number }): Promise<{ id: string; bytes: number }[]>;
  /** Those of the articles that exist and pass the filter, in no order. */
  articles(ids: readonly string[], filter: StoreFilter, loading: Loading): Promise<StoredArticle[]>;
  /** Best first. */
  match(sought: Sought, range: { offset: number; limit: number }): Promise<{ id: string; score: number }[]>;
  count(sought: Sought): Promise<number>;
  /** Commonest first, each with the tags of the first article, by id, that has it and passes the filter. */
  tags(filter: StoreFilter, limit: number): Promise<{ key: string; count: number; spellings: string[] }[]>;
}
