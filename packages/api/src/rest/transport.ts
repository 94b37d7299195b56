import type { ArticleService } from "@copydesk/core/articles";
import { readJsonBody } from "@copydesk/core/params";
import type { Reply, Transport } from "../http/exchange.js";
import { openApiDocument } from "./openapi/document.js";
import { json, problem } from "./replies.js";
import type { Route, Visit } from "./route.js";
import { historyRoutes } from "./routes/history.js";
import { readRoutes } from "./routes/reads.js";
import { searchRoutes } from "./routes/search.js";
import { writeRoutes } from "./routes/writes.js";
import { keyErrors, nameKeys, prefersStrict, unknownKeys } from "./unknown-keys.js";
import { defineViews, type Views } from "./view.js";

const PATCHES = "application/json, application/merge-patch+json";

type Served = Omit<Route, "operationId" | "summary" | "responses">;

/** Every route but `/graphql` and the editor's page. */
export function restTransport(service: ArticleService, basePath: string): Transport {
  const views = defineViews(service);
  const described: Route[] = [
    ...[readRoutes, writeRoutes, historyRoutes, searchRoutes].flatMap((routes) => routes(service, views)),
    {
      method: "GET",
      path: "/health",
      operationId: "getHealth",
      summary: "Check that the database answers",
      responses: { 200: { description: "It answers.", schema: "Health" } },
      answer: ({ call }) => service.ping().then(() => json(call, { status: "ok" })),
    },
  ];
  let document: object | undefined;
  const openApi = async ({ call }: Visit): Promise<Reply> => {
    document ??= openApiDocument(service, described, basePath);
    return json(call, document);
  };
  const served: Served[] = [
    ...described,
    { method: "GET", path: "/openapi.json", answer: openApi },
    { method: "GET", path: "", answer: async () => ({ status: 302, headers: { location: `${basePath}/graphql` } }) },
  ];
  const resources = [...new Set(served.map(({ path }) => path))].map((path) => ({
    name: (basePath + path).replace(/{(\w+)}/g, ":$1") || "/",
    pattern: new RegExp(`^${(basePath + path).replaceAll(".", "\\.").replace(/{(\w+)}/g, "(?<$1>[^/]+)")}/?$`),
    routes: served.filter((route) => route.path === path),
  }));

  return {
    refuse: ({ status, detail }) => problem(status, detail),
    async answer(call) {
      const { method, target } = call.request;
      if (!target.startsWith("/") || /^(?:TRACE|TRACK|CONNECT)$/.test(method)) {
        return problem(400, "The request's method or target is not one this server takes.");
      }
      const url = new URL(`http://localhost${target}`);
      for (const { name, pattern, routes } of resources) {
        const match = pattern.exec(url.pathname);
        if (!match) continue;
        call.route = name;
        const route = routes.find((route) => route.method === (method === "HEAD" ? "GET" : method));
        if (route) return serve(route, views, { call, url, basePath, params: paramsOf(match) });
        const allow = routes.map(({ method }) => (method === "GET" ? "GET, HEAD" : method)).join(", ");
        return problem(405, `This route takes ${allow}.`, { allow });
      }
      return problem(404, "There is no such route. Try /graphql, /articles or /openapi.json.");
    },
  };
}

async function serve(
  route: Served,
  views: Views,
  { call, url, basePath, params }: Omit<Visit, "query" | "body">,
): Promise<Reply> {
  if (route.editorsOnly) call.articles.assertEditor();
  let body: unknown;
  if (route.body) {
    const read = await readJsonBody(call.request);
    if (!read.ok) return problem(read.status, read.detail, route.method === "PATCH" ? { "accept-patch": PATCHES } : {});
    if (read.value === undefined && !route.body.optional) return problem(400, "The body is empty. Send a JSON object.");
    body = read.value;
  }
  const { search } = url;
  const query = search === "" ? {} : queryOf(url.searchParams);

  const unknown = search === "" ? [] : unknownKeys(route.query ?? [], query);
  if (search !== "" && route.query?.includes(views.schema)) unknown.push(...views.unknown(query));
  if (route.body) unknown.push(...unknownKeys([route.body.schema], body));
  const strict = prefersStrict(call.request.headers.get("prefer"));
  const refused = strict ? unknown : unknownTrial(route, query);
  const reply = await (refused.length > 0
    ? problem(422, keyErrors(refused))
    : route.answer({ call, params, query, body, url, basePath }));
  if (strict) reply.headers["preference-applied"] = "handling=strict";
  else if (unknown.length > 0) reply.headers["ignored-keys"] = nameKeys(unknown);
  reply.headers.vary = "Prefer";
  return reply;
}

// A write that was meant as a trial must not go ahead because its route has no trials.
function unknownTrial({ method, query: schemas = [] }: Served, { dryRun }: Visit["query"]): (string | number)[][] {
  return method === "GET" || dryRun === undefined || dryRun === "false" ? [] : unknownKeys(schemas, { dryRun });
}

function queryOf(pairs: URLSearchParams): Record<string, unknown> {
  // With no prototype, `__proto__` is a key like any other.
  const query: Record<string, string | string[]> = Object.create(null);
  for (const [name, value] of pairs) {
    const earlier = query[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else query[name] = earlier === undefined ? value : [earlier, value];
  }
  return query;
}

function paramsOf({ groups = {} }: RegExpExecArray): Record<string, string> {
  for (const name in groups) groups[name] = decoded(groups[name] as string);
  return groups;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
