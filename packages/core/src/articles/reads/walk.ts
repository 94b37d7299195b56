import type { StoredArticle } from "../model/article.js";
import { type ArticleOrder, type Position, segmentsOf } from "../model/order.js";
import type { ArticleStore, Loading, Range, StoreFilter } from "../store/store.js";

/** A walk along an order, forward from `after` or backward from `before`. */
export type Walk = Loading & {
  filter: StoreFilter;
  order: ArticleOrder;
  backward: boolean;
  after?: Position | undefined;
  before?: Position | undefined;
  limit: number;
};

/** The articles that a walk meets, in the order it meets them: one query a segment. */
export async function walk(
  store: ArticleStore,
  { filter, order, backward, after, before, limit, ...loading }: Walk,
): Promise<StoredArticle[]> {
  const all = segmentsOf(order);
  const segments = all.slice(
    after ? all.indexOf(after.segment) : 0,
    before ? all.indexOf(before.segment) + 1 : undefined,
  );
  const descending = order.endsWith("DESC");
  const found: StoredArticle[] = [];

  for (const segment of backward ? segments.reverse() : segments) {
    const draft = segment === "all" ? filter.draft : segment === "drafts";
    if (found.length >= limit || (filter.draft ?? draft) !== draft) continue;
    const [start, end] = [after, before].map((position) => (position?.segment === segment ? position : undefined));
    const range: Range = {
      ...loading,
      filter: { ...filter, draft },
      sortBy: segment === "dated" ? "publishedAt" : "createdAt",
      descending: descending !== backward,
      above: descending ? end : start,
      below: descending ? start : end,
      limit: limit - found.length,
    };
    found.push(...(await store.list(segment === "dated" ? tighten(range) : range)));
  }
  return found;
}

// Given two bounds on one side, a database may seek to the looser and scan from there.
function tighten(range: Range): Range {
  let { above, below } = range;
  let { publishedFrom, publishedBefore } = range.filter;
  if (above && publishedFrom) {
    if (above.time >= publishedFrom) publishedFrom = undefined;
    else above = undefined;
  }
  if (below && publishedBefore) {
    if (below.time < publishedBefore) publishedBefore = undefined;
    else below = undefined;
  }
  return { ...range, above, below, filter: { ...range.filter, publishedFrom, publishedBefore } };
}
