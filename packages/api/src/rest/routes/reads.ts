import type { ArticleService } from "@copydesk/core/articles";
import type { Reply } from "../../http/exchange.js";
import { isFresh, versionToMatch } from "../conditions.js";
import { json, problem } from "../replies.js";
import type { Route, Visit } from "../route.js";
import type { View, Views } from "../view.js";
import { withArticle } from "./addressed.js";
import { counting, paged } from "./page.js";

/** The routes that read articles. */
export function readRoutes({ schemas }: ArticleService, views: Views): Route[] {
  return [
    {
      method: "GET",
      path: "/articles",
      operationId: "listArticles",
      summary: "List articles",
      query: [schemas.list, counting, views.schema],
      responses: { 200: { description: "A page.", schema: "ArticlePage" } },
      answer: views.answer(list),
    },
    {
      method: "GET",
      path: "/articles/{slug}",
      operationId: "getArticle",
      summary: "Read an article",
      conditional: true,
      query: [views.schema],
      responses: {
        200: { description: "The article.", schema: "Article", headers: ["ETag"] },
        304: { description: "It has not changed.", headers: ["ETag"] },
      },
      answer: views.answer(read),
    },
  ];
}

function list(visit: Visit, { content, show }: View): Promise<Reply> {
  return paged(visit, false, () => visit.call.articles.list(visit.query, { content }), show);
}

function read(visit: Visit, view: View): Promise<Reply> {
  const { call } = visit;
  return withArticle(visit, async (article) => {
    if (versionToMatch(call.request, article) === 0) return problem(412, "If-Match names another version.");
    const etag = view.tag(article);
    if (isFresh(call.request, etag)) return { status: 304, headers: { etag } };
    return json(call, await view.showOne(article), 200, { etag });
  });
}
