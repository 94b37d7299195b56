import type { Article, Failure, Result } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { type Context, Hono } from "hono";
import type { Call } from "../http/exchange.js";
import { entityTag, isFresh, versionToMatch } from "./conditions.js";

/** What each route gets as `c.env`. */
export type Env = { Bindings: Call };

/** The parameter that REST has in place of selecting `totalCount`. */
export const countParam = p.object({ totalCount: p.optional(p.boolean()) });

/** The routes under `/articles`, whose full path is `path`. */
export function articleRoutes(path: string): Hono<Env> {
  const location = ({ slug }: Article): string => `${path}/${encodeURIComponent(slug)}`;

  /** Runs `handle` on the article whose current slug is in the path. A former slug is sent on. */
  async function withArticle(
    c: Context<Env>,
    handle: (article: Article) => Response | Promise<Response>,
  ): Promise<Response> {
    const slug = c.req.param("slug");
    const found = await c.env.articles.find({ slug });
    if (!found.ok) return refusal(found);
    return found.value.slug === slug
      ? handle(found.value)
      : c.redirect(location(found.value) + new URL(c.req.url).search, 308);
  }

  /** Runs a write on that article, at the version that `If-Match` names. */
  function conditionally(
    c: Context<Env>,
    input: unknown,
    write: (id: string, input: unknown) => Promise<Result<Article>>,
    respond: (article: Article) => Response,
  ): Promise<Response> {
    return withArticle(c, async (article) => {
      const version = versionToMatch(c.env.request.headers.get("if-match"), article);
      const result = await write(article.id, version === undefined ? input : expecting(input, version));
      return result.ok ? respond(result.value) : refusal(result, version !== undefined);
    });
  }

  return new Hono<Env>()
    .get("/", async (c) => {
      const query = queryOf(c);
      const counted = p.cast(countParam, query);
      if (!counted.ok) return refusal(counted);
      const page = await c.env.articles.list(query);
      if (!page.ok) return refusal(page);
      const { nodes, pageInfo } = page.value;
      return Response.json({
        nodes,
        pageInfo,
        totalCount: counted.value.totalCount ? await page.value.totalCount() : undefined,
      });
    })
    .post("/", (c) =>
      withBody(c, async (input) => {
        const result = await c.env.articles.create(input);
        return result.ok ? represent(result.value, 201, { location: location(result.value) }) : refusal(result);
      }),
    )
    .get("/:slug", (c) =>
      withArticle(c, (article) => {
        if (versionToMatch(c.env.request.headers.get("if-match"), article) === 0)
          return p.problem(412, "If-Match names another version.");
        return isFresh(c.env.request.headers.get("if-none-match"), article)
          ? c.body(null, 304, { etag: entityTag(article) })
          : represent(article);
      }),
    )
    .patch("/:slug", (c) =>
      withBody(c, (input) =>
        conditionally(c, input, c.env.articles.update, (article) =>
          represent(article, 200, { "content-location": location(article) }),
        ),
      ),
    )
    .delete("/:slug", (c) => {
      c.env.articles.assertEditor();
      return conditionally(c, queryOf(c), c.env.articles.delete, () => c.body(null, 204));
    });
}

async function withBody({ env }: Context<Env>, handle: (input: unknown) => Promise<Response>): Promise<Response> {
  env.articles.assertEditor();
  const body = await p.readJsonBody(env.request);
  if (!body.ok) return p.problem(body.status, body.detail);
  return body.value === undefined ? p.problem(400, "The body is empty. Send a JSON object.") : handle(body.value);
}

// A repeated parameter stays a list, which the core refuses, and is not silently one of its values.
function queryOf(c: Context<Env>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(c.req.queries()).map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

// With a version in the header and another in the input, they cannot both hold.
function expecting(input: unknown, version: number): unknown {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return input;
  const { expectedVersion: own } = input as { expectedVersion?: unknown };
  return { ...input, expectedVersion: version === 0 ? 0 : (own ?? version) };
}

function refusal({ errors }: Failure, conditional = false): Response {
  const code = errors[0]?.code;
  return p.problem(code === "not_found" ? 404 : code === "stale" && conditional ? 412 : 422, errors);
}

function represent(article: Article, status = 200, headers: Record<string, string> = {}): Response {
  return Response.json(article, { status, headers: { etag: entityTag(article), ...headers } });
}
