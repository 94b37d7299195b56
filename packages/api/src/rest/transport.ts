import type { ArticleService } from "@copydesk/core/articles";
import { problem } from "@copydesk/core/params";
import { Hono } from "hono";
import { routePath } from "hono/route";
import { type Refusal, type Reply, type Transport, toReply } from "../http/exchange.js";
import { articleRoutes, type Env } from "./articles.js";
import { openApiDocument } from "./openapi.js";

const ALLOWED = {
  "/articles": "GET, HEAD, POST",
  "/articles/:slug": "GET, HEAD, PATCH, DELETE",
  "/openapi.json": "GET, HEAD",
  "/health": "GET, HEAD",
};

/** Every route but `/graphql`. */
export function restTransport(service: ArticleService, basePath: string): Transport {
  const app = new Hono<Env>({ strict: false }).basePath(basePath);
  let openApi: object | undefined;

  app.use(async (c, next) => {
    await next();
    c.env.route = routePath(c);
  });
  app.route("/articles", articleRoutes(`${basePath}/articles`));
  app.get("/openapi.json", (c) => {
    openApi ??= openApiDocument(service.schemas, basePath);
    return c.json(openApi);
  });
  app.get("/health", async (c) => {
    await service.ping();
    return c.json({ status: "ok" });
  });
  app.get("/", (c) => c.redirect(`${basePath}/graphql`));
  for (const [path, allow] of Object.entries(ALLOWED)) {
    app.all(path, () => {
      const response = problem(405, `This route takes ${allow}.`);
      response.headers.set("allow", allow);
      return response;
    });
  }
  app.notFound(() => problem(404, "There is no such route. Try /graphql, /articles or /openapi.json."));
  app.onError((error, c) => {
    const { status, detail } = c.env.explain(error);
    return problem(status, detail);
  });

  const refuse = ({ status, detail }: Refusal): Promise<Reply> => toReply(problem(status, detail));
  return {
    refuse,
    async answer(call) {
      const { method, target } = call.request;
      // Fetch cannot express these, and no route takes them.
      if (!target.startsWith("/") || /^(?:TRACE|TRACK|CONNECT)$/.test(method)) {
        return refuse({ status: 400, detail: "The request's method or target is not one this server takes." });
      }
      // The router needs only the method and the target. Routes read the rest from the call.
      return toReply(await app.fetch(new Request(`http://localhost${target}`, { method }), call));
    },
  };
}
