import type { ArticleService } from "@copydesk/core/articles";
import type { Reply } from "../../http/exchange.js";
import { json, refusal } from "../replies.js";
import type { Route, Visit } from "../route.js";
import { showIn, type View, type Views } from "../view.js";
import { conditionally, withArticle } from "./addressed.js";
import { counting, paged } from "./page.js";

/** The routes of revisions and of the log. */
export function historyRoutes({ schemas }: ArticleService, views: Views): Route[] {
  return [
    {
      method: "GET",
      path: "/articles/{slug}/revisions",
      operationId: "listRevisions",
      summary: "List an article's earlier versions, newest first. A reader gets none",
      query: [schemas.revisions, counting, views.schema],
      responses: { 200: { description: "A page.", schema: "RevisionPage" } },
      answer: views.answer(revisions),
    },
    {
      method: "POST",
      path: "/articles/{slug}/revisions/{version}/restore",
      operationId: "restoreRevision",
      summary: "Update an article with an earlier version's fields",
      editorsOnly: true,
      conditional: true,
      query: [schemas.restoreRevision, views.schema],
      body: { name: "RestoreRevisionInput", schema: schemas.restoreRevision, optional: true },
      responses: { 200: { description: "It is restored.", schema: "RestoredArticle", headers: ["ETag"] } },
      answer: views.answer(restore),
    },
    {
      method: "GET",
      path: "/changes",
      operationId: "listChanges",
      summary: "Read the log of writes, oldest first",
      editorsOnly: true,
      query: [schemas.changes],
      responses: { 200: { description: "A page.", schema: "ChangePage" } },
      async answer({ call, query }) {
        const page = await call.articles.changes(query);
        return page.ok ? json(call, page.value) : refusal(page);
      },
    },
  ];
}

function revisions(visit: Visit, view: View): Promise<Reply> {
  const { call, query } = visit;
  return withArticle(visit, ({ id }) =>
    paged(visit, true, () => call.articles.revisions(id, query, { content: view.content }), showIn(view)),
  );
}

function restore(visit: Visit, view: View): Promise<Reply> {
  const { call, params, query, body = {} } = visit;
  const isObject = typeof body === "object" && body !== null && !Array.isArray(body);
  return conditionally(
    visit,
    isObject ? { ...query, ...body } : body,
    (id, input) => call.articles.restoreRevision(id, params.version as never, input),
    async (article) =>
      json(call, { article: await view.showOne(article), userErrors: [] }, 200, { etag: view.tag(article) }),
  );
}
