import { type Article, PAGE_INFO, type Page } from "./articles.js";
import { graphql } from "./client.js";

/** What the list shows: empty text asks for nothing. */
export type Query = { status: string; tag: string; q: string; after: string };

/** An article in the list, with a snippet if it was searched for. */
export type Row = {
  article: Pick<Article, "id" | "title" | "status" | "publishedAt" | "updatedAt"> & { tags: string[] };
  snippet?: { text: string; match: boolean }[];
};

const ROW = "{ id title status publishedAt updatedAt tags }";
const PAGE_SIZE = 25;
const ORDERS: Record<string, string> = { PUBLISHED: "PUBLISHED_DESC", SCHEDULED: "PUBLISHED_ASC" };

/** One page of articles. */
export async function listRows(query: Query): Promise<Page<Row>> {
  if (query.q.trim()) return ask(query, `nodes { article ${ROW} snippet { text match } } ${PAGE_INFO}`);
  const page = await ask<Page<Row["article"]>>(query, `nodes ${ROW} ${PAGE_INFO}`);
  return { ...page, nodes: page.nodes.map((article) => ({ article })) };
}

/** How many match. It is asked for apart, so that a page never waits for it. */
export async function countRows(query: Query): Promise<number> {
  return (await ask<{ totalCount: number }>({ ...query, after: "" }, "totalCount")).totalCount;
}

/** The commonest tags. */
export async function listTags(): Promise<string[]> {
  return (await graphql<{ name: string }[]>("{ tags(first: 100) { name } }")).map(({ name }) => name);
}

function ask<T>({ status, tag, q, after }: Query, selection: string): Promise<T> {
  const [declared, field] = q.trim()
    ? ["$q: String!", "searchArticles(query: $q, prefix: true"]
    : ["$order: ArticleOrder", "articles(orderBy: $order"];
  return graphql(
    `query(${declared}, $filter: ArticleFilter, $after: String) {
      ${field}, filter: $filter, first: ${PAGE_SIZE}, after: $after) { ${selection} } }`,
    {
      ...(q.trim() ? { q } : { order: ORDERS[status] ?? "CREATED_DESC" }),
      filter: { status: status || undefined, tag: tag || undefined },
      after: after || undefined,
    },
  );
}
