import type { Article, ArticleService, Checked, Result } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { Budget } from "../../http/budget.js";
import type { Reply } from "../../http/exchange.js";
import { expectsTag, forbidsWrite } from "../conditions.js";
import { json, problem, refusal } from "../replies.js";
import type { Route, Visit } from "../route.js";
import type { View, Views } from "../view.js";
import { conditionally, locationOf } from "./addressed.js";

const MERGE_PATCH = /^application\/merge-patch\+json\s*(?:;|$)/i;
const DRY_RUN = "Runs every check and stores nothing. The answer, 200 or 422, is then an ArticleCheck.";

// A blank `dryRun` is refused: as `false`, it would store what was meant as a trial.
const flag = p.custom((input) => p.cast(p.boolean(), input), { type: "boolean", description: DRY_RUN });
const trying = p.partial(p.object({ dryRun: flag }));

/** The routes that write articles. */
export function writeRoutes({ schemas }: ArticleService, views: Views): Route[] {
  const article = { description: "The article.", schema: "Article" };
  const write = { editorsOnly: true, conditional: true } as const;
  return [
    {
      ...write,
      method: "POST",
      path: "/articles",
      operationId: "createArticle",
      summary: "Create an article",
      query: [trying, views.schema],
      body: { name: "CreateArticleInput", schema: schemas.create },
      responses: { 201: { ...article, headers: ["ETag", "Location"] } },
      answer: views.answer(create),
    },
    {
      ...write,
      method: "PATCH",
      path: "/articles/{slug}",
      operationId: "updateArticle",
      summary: "Change an article. An absent field keeps its value; null clears one that may be empty",
      query: [trying, views.schema],
      body: { name: "UpdateArticleInput", schema: schemas.update },
      responses: { 200: { ...article, headers: ["ETag", "Content-Location"] } },
      answer: views.answer(update),
    },
    {
      ...write,
      method: "DELETE",
      path: "/articles/{slug}",
      operationId: "deleteArticle",
      summary: "Delete an article and free its slugs",
      query: [schemas.delete],
      responses: { 204: { description: "It is deleted." } },
      answer: (visit) =>
        conditionally(visit, visit.query, visit.call.articles.delete, () => ({ status: 204, headers: {} })),
    },
  ];
}

async function create(visit: Visit, view: View): Promise<Reply> {
  const { request, articles } = visit.call;
  const asked = p.cast(trying, visit.query);
  if (!asked.ok) return refusal(asked);
  if (expectsTag(request) || forbidsWrite(request)) return problem(412, "The list exists, and has no entity tag.");
  if (asked.value.dryRun) return report(visit, view, await articles.check(undefined, visit.body));
  const result = await articles.create(visit.body);
  return result.ok ? represent(visit, view, result.value, 201, "location") : refusal(result);
}

async function update(visit: Visit, view: View): Promise<Reply> {
  const { request, articles } = visit.call;
  const asked = p.cast(trying, visit.query);
  if (!asked.ok) return refusal(asked);
  const options = { mergePatch: MERGE_PATCH.test(request.headers.get("content-type") ?? "") };
  if (!asked.value.dryRun) {
    const respond = (article: Article): Promise<Reply> => represent(visit, view, article, 200, "content-location");
    return conditionally(visit, visit.body, (id, input) => articles.update(id, input, options), respond);
  }
  const check = async (id: string, input: unknown): Promise<Result<Checked>> => {
    const checked = await articles.check(id, input, options);
    const failed =
      request.headers.get("if-match") === null ? [] : checked.errors.filter(({ code }) => code === "stale");
    return failed.length > 0 ? { ok: false, errors: failed } : p.ok(checked);
  };
  return conditionally(visit, visit.body, check, (checked) => report(visit, view, checked));
}

async function represent(visit: Visit, view: View, article: Article, status: number, header: string): Promise<Reply> {
  const headers = { etag: view.tag(article), [header]: locationOf(visit, article) };
  return json(visit.call, await view.showOne(article), status, headers);
}

// A failed check is a problem too, for clients that read every 422 in one way.
async function report({ call }: Visit, view: View, checked: Checked): Promise<Reply> {
  const { article, slug, errors } = checked;
  const payload = {
    article: article && (await view.showOne(article)),
    slug,
    html: await new Budget(call).render(checked.contentLength, () => checked.html),
    userErrors: p.toUserErrors(errors),
  };
  if (errors.length === 0) return json(call, payload);
  const { status, headers, body } = await problem(422, errors);
  return json(call, { ...JSON.parse(body as string), ...payload }, status, headers);
}
