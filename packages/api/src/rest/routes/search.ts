import type { ArticleService, Result } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import type { Reply } from "../../http/exchange.js";
import { json, refusal } from "../replies.js";
import type { Route, Schema, Visit } from "../route.js";
import { showIn, type View, type Views } from "../view.js";
import { counting, paged } from "./page.js";

/** The routes of search and of the list of tags. */
export function searchRoutes({ schemas }: ArticleService, views: Views): Route[] {
  const { query, ...others } = (schemas.search as p.ObjectParam<Record<string, Schema>>).entries;
  return [
    {
      method: "GET",
      path: "/search",
      operationId: "searchArticles",
      summary: "Search articles, best first",
      query: [p.object({ q: query as Schema, ...others }), counting, views.schema],
      responses: { 200: { description: "A page.", schema: "SearchPage" } },
      answer: views.answer(search),
    },
    {
      method: "GET",
      path: "/tags",
      operationId: "listTags",
      summary: "List tags with their counts, commonest first",
      query: [schemas.tags],
      responses: { 200: { description: "The tags.", schema: "TagCounts" } },
      async answer({ call, query }) {
        const tags = await call.articles.tags(query);
        return tags.ok ? json(call, tags.value) : refusal(tags);
      },
    },
  ];
}

function search(visit: Visit, view: View): Promise<Reply> {
  const { call, query } = visit;
  const read = () => call.articles.search({ ...query, query: query.q }, { content: view.content }).then(asSpelt);
  return paged(visit, true, read, showIn(view));
}

// An error names the parameter as REST spells it.
function asSpelt<T>(result: Result<T>): Result<T> {
  if (result.ok) return result;
  return {
    ok: false,
    errors: result.errors.map((error) => (error.path[0] === "query" ? { ...error, path: ["q"] } : error)),
  };
}
