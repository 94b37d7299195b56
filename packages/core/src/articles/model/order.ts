import type { StoredArticle } from "./article.js";

/** The orders of a list. */
export const articleOrders = ["CREATED_DESC", "CREATED_ASC", "PUBLISHED_DESC", "PUBLISHED_ASC"] as const;

/** In the published orders drafts come last, among themselves by when they were created. */
export type ArticleOrder = (typeof articleOrders)[number];

/** The size of a page when none is asked for. */
export const DEFAULT_PAGE_SIZE = 20;

/** The largest page. */
export const MAX_PAGE_SIZE = 100;

/** A stretch of an order that one index covers: all articles, those with a date, or the drafts. */
export type Segment = "all" | "dated" | "drafts";

/** An article's place in an order. */
export type Position = { segment: Segment; time: string; id: string };

/** An order's segments, first to last. */
export function segmentsOf(order: ArticleOrder): Segment[] {
  return order.startsWith("CREATED") ? ["all"] : ["dated", "drafts"];
}

/** Where an article stands in an order. */
export function positionOf({ id, createdAt, publishedAt }: StoredArticle, order: ArticleOrder): Position {
  if (order.startsWith("CREATED")) return { segment: "all", time: createdAt, id };
  return publishedAt ? { segment: "dated", time: publishedAt, id } : { segment: "drafts", time: createdAt, id };
}

/** Whether `a` comes before `b` in an order. */
export function precedes(a: Position, b: Position, order: ArticleOrder): boolean {
  if (a.segment !== b.segment) return a.segment === "dated";
  const [left, right] = [a.time + a.id, b.time + b.id];
  return order.endsWith("DESC") ? left > right : left < right;
}
