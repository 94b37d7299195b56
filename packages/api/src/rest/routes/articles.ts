import type { Article, ArticleService } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import type { Reply } from "../../http/exchange.js";
import { entityTag, expectsTag, forbidsWrite, isFresh, versionToMatch } from "../conditions.js";
import { json, problem, refusal } from "../replies.js";
import type { Route, Visit } from "../route.js";
import { conditionally, locationOf, withArticle } from "./addressed.js";

const counting = p.object({ totalCount: p.optional(p.boolean()) });

/** The routes that read and write articles. */
export function articleRoutes({ schemas }: ArticleService): Route[] {
  const article = { description: "The article.", schema: "Article", headers: ["ETag"] };
  return [
    {
      method: "GET",
      path: "/articles",
      operationId: "listArticles",
      summary: "List articles",
      query: [schemas.list, counting],
      responses: { 200: { description: "A page.", schema: "ArticlePage" } },
      answer: list,
    },
    {
      method: "POST",
      path: "/articles",
      operationId: "createArticle",
      summary: "Create an article",
      editorsOnly: true,
      conditional: true,
      body: { name: "CreateArticleInput", schema: schemas.create },
      responses: { 201: { ...article, headers: ["ETag", "Location"] } },
      answer: create,
    },
    {
      method: "GET",
      path: "/articles/{slug}",
      operationId: "getArticle",
      summary: "Read an article",
      conditional: true,
      responses: { 200: article, 304: { description: "It has not changed.", headers: ["ETag"] } },
      answer: read,
    },
    {
      method: "PATCH",
      path: "/articles/{slug}",
      operationId: "updateArticle",
      summary: "Change an article. An absent field keeps its value; null clears one that may be empty",
      editorsOnly: true,
      conditional: true,
      body: { name: "UpdateArticleInput", schema: schemas.update },
      responses: { 200: article },
      answer: update,
    },
    {
      method: "DELETE",
      path: "/articles/{slug}",
      operationId: "deleteArticle",
      summary: "Delete an article and free its slugs",
      editorsOnly: true,
      conditional: true,
      query: [schemas.delete],
      responses: { 204: { description: "It is deleted." } },
      answer: (visit) =>
        conditionally(visit, visit.query, visit.call.articles.delete, () => ({ status: 204, headers: {} })),
    },
  ];
}

async function list({ call, query }: Visit): Promise<Reply> {
  const counted = p.cast(counting, query);
  if (!counted.ok) return refusal(counted);
  const page = await call.articles.list(query);
  if (!page.ok) return refusal(page);
  const { nodes, pageInfo } = page.value;
  return json(call, {
    nodes,
    pageInfo,
    totalCount: counted.value.totalCount ? await page.value.totalCount() : undefined,
  });
}

async function create(visit: Visit): Promise<Reply> {
  const { request, articles } = visit.call;
  if (expectsTag(request) || forbidsWrite(request)) return problem(412, "The list exists, and has no entity tag.");
  const result = await articles.create(visit.body);
  return result.ok ? represent(visit, result.value, 201, "location") : refusal(result);
}

function read(visit: Visit): Promise<Reply> {
  const { call } = visit;
  return withArticle(visit, (article) => {
    if (versionToMatch(call.request, article) === 0) return problem(412, "If-Match names another version.");
    const etag = entityTag(article, article);
    return isFresh(call.request, etag) ? { status: 304, headers: { etag } } : json(call, article, 200, { etag });
  });
}

function update(visit: Visit): Promise<Reply> {
  return conditionally(visit, visit.body, visit.call.articles.update, (article) =>
    represent(visit, article, 200, "content-location"),
  );
}

function represent(visit: Visit, article: Article, status: number, header: string): Reply {
  return json(visit.call, article, status, { etag: entityTag(article, article), [header]: locationOf(visit, article) });
}
