import { randomUUID } from "node:crypto";
import type { ArticleService } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { buildSchema } from "../graphql/schema/schema.js";
import { graphqlTransport } from "../graphql/transport.js";
import { identifier } from "../http/access.js";
import { allowOrigin, isPreflight } from "../http/cors.js";
import type { Call, Incoming, Reply } from "../http/exchange.js";
import { explain } from "../http/faults.js";
import { createLogger, type Logger } from "../http/log.js";
import * as option from "../http/options.js";
import { restTransport } from "../rest/transport.js";

/** What the API serves, and to whom. */
export type HandlerOptions = {
  articles: ArticleService;
  /** A `Bearer` token among these makes an editor. With none, only requests for localhost are served. */
  tokens?: readonly string[] | undefined;
  /** The origins whose pages may call the API. `*` needs `tokens`. */
  corsOrigins?: readonly string[] | undefined;
  /** Where the routes begin, such as `/cms`. */
  basePath?: string | undefined;
  /** Default: faults alone, as JSON lines on standard error. */
  logger?: Logger | undefined;
};

/** Answers any request, and never throws. */
export type App = (request: Incoming) => Promise<Reply>;

const REQUEST_ID = /^[\w.-]{1,64}$/;

const settings = p.object({
  tokens: p.optional(option.tokens),
  corsOrigins: p.optional(option.origins),
  basePath: p.optional(option.basePath),
});

/** The one path of every request: identify the caller, hand over to a transport, add headers, log. */
export function createApp({ articles: service, logger = createLogger("error"), ...options }: HandlerOptions): App {
  const result = p.cast(settings, options);
  if (!result.ok) throw new TypeError(`Bad options: ${p.describeErrors(result.errors)}`);
  const basePath = result.value.basePath ?? "";
  const tokens = result.value.tokens ?? [];
  const origins = result.value.corsOrigins ?? [];
  if (origins.includes("*") && tokens.length === 0) {
    throw new TypeError("The CORS origin * needs a token; without one, any web page could write.");
  }
  const identify = identifier(tokens, origins);
  const graphqlPath = `${basePath}/graphql`;
  const graphql = graphqlTransport({ path: graphqlPath, schema: buildSchema() });
  const rest = restTransport(service, basePath);

  return async (request) => {
    const started = performance.now();
    const { method, target, headers } = request;
    const given = headers.get("x-request-id");
    const requestId = given !== null && REQUEST_ID.test(given) ? given : randomUUID();
    const transport = target === graphqlPath || target.startsWith(`${graphqlPath}?`) ? graphql : rest;
    const caller = identify(headers);

    let call: Call | undefined;
    let reply: Reply;
    if (typeof caller !== "string") {
      reply = await transport.refuse(caller);
    } else if (isPreflight(request)) {
      reply = { status: 204, headers: {} };
    } else {
      call = { request, articles: service.as(caller), explain: (error) => explain(error, requestId, logger) };
      try {
        reply = await transport.answer(call);
      } catch (error) {
        reply = await transport.refuse(call.explain(error));
      }
    }

    const { status } = reply;
    reply.headers["x-request-id"] = requestId;
    if (status === 401) reply.headers["www-authenticate"] = "Bearer";
    if (status === 503) reply.headers["retry-after"] = "1";
    if (method !== "POST") {
      // What is seen depends on the caller and on the time, and a former slug can become current again.
      reply.headers["cache-control"] ??= caller === "reader" ? "no-cache" : "private, no-cache";
      reply.headers.vary = transport === graphql ? "Accept, Authorization" : "Authorization";
      reply.headers["x-content-type-options"] = "nosniff";
    }
    allowOrigin(request, reply, origins);
    const ms = Math.round((performance.now() - started) * 10) / 10;
    logger.info({ requestId, method, route: call?.route, status, ms }, "request");
    return reply;
  };
}
