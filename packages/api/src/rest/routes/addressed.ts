import type { Article, Result } from "@copydesk/core/articles";
import type { Reply } from "../../http/exchange.js";
import { forbidsWrite, versionToMatch } from "../conditions.js";
import { problem, refusal } from "../replies.js";
import type { Visit } from "../route.js";

/** Where an article is. */
export function locationOf({ basePath }: Visit, { slug }: Article): string {
  return `${basePath}/articles/${encodeURIComponent(slug)}`;
}

/** Runs `handle` on the article whose current slug is in the path. A former slug is sent on. */
export async function withArticle(visit: Visit, handle: (article: Article) => Reply | Promise<Reply>): Promise<Reply> {
  const { call, params, url, basePath } = visit;
  const found = await call.articles.find({ slug: params.slug });
  if (!found.ok) return refusal(found);
  if (found.value.slug === params.slug) return handle(found.value);
  const below = url.pathname.slice(basePath.length).replace(/^\/articles\/[^/]+|\/$/g, "");
  return { status: 308, headers: { location: locationOf(visit, found.value) + below + url.search } };
}

/** Runs a write on that article if its preconditions hold, at the version that `If-Match` names. */
export function conditionally<T>(
  visit: Visit,
  input: unknown,
  write: (id: string, input: unknown) => Promise<Result<T>>,
  respond: (value: T) => Reply | Promise<Reply>,
): Promise<Reply> {
  return withArticle(visit, async (article) => {
    const { request } = visit.call;
    const version = versionToMatch(request, article);
    if (version !== 0 && forbidsWrite(request, article)) return problem(412, "If-None-Match names this version.");
    const result = await write(article.id, version === undefined ? input : expecting(input, version));
    return result.ok ? respond(result.value) : refusal(result, version !== undefined);
  });
}

// With a version in the header and another in the input, they cannot both hold.
function expecting(input: unknown, version: number): unknown {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return input;
  const { expectedVersion: own } = input as { expectedVersion?: unknown };
  const agrees = version !== 0 && (own ?? "") === "";
  return { ...input, expectedVersion: agrees || version === 0 ? version : own };
}
