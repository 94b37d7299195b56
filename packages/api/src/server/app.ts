import { randomUUID } from "node:crypto";
import type { Caller, FieldDeclarations } from "@copydesk/core/articles";
import type { NoFields } from "@copydesk/core/internal";
import { editorTransport } from "../editor/transport.js";
import { buildSchema } from "../graphql/schema/schema.js";
import { graphqlTransport } from "../graphql/transport.js";
import { identifier } from "../http/access.js";
import { allowOrigin, isPreflight } from "../http/cors.js";
import type { Call, Incoming, Refusal, Reply, Transport } from "../http/exchange.js";
import { explain } from "../http/faults.js";
import { createLogger } from "../http/log.js";
import { restTransport } from "../rest/transport.js";
import { Capacity, LIMITS, type Limits, Share } from "./capacity.js";
import { collect } from "./collect.js";
import { metered, meteredJson, outgoing, TEXT_WEIGHT } from "./metering.js";
import { type AppOptions, described, settle } from "./options.js";
import type { Pieces } from "./pieces.js";
import { clientOf, rateLimiter } from "./rate-limit.js";

/** The options of `createHandler`. */
export type HandlerOptions<TFields extends FieldDeclarations = NoFields> = AppOptions<TFields> & {
  /** The address that a request came from, which a `Request` does not tell. For `rateLimit`. */
  addressOf?: ((request: Request) => string | undefined) | undefined;
};

/** A reply that is ready to send. Its sender must read a body in pieces to its end, or close it. */
export type Answer = Omit<Reply, "body"> & { body?: string | Uint8Array | Pieces | undefined };

/** Answers any request, and never throws. */
export type App = (request: Incoming) => Promise<Answer>;

const REQUEST_ID = /^[\w.-]{1,64}$/;

/** The one path of every request: identify the caller, find room, hand over to a transport, add headers, log. */
export function createApp<TFields extends FieldDeclarations = NoFields>(
  options: AppOptions<TFields>,
  limits: Limits = { ...LIMITS, collect },
): App {
  const { logger = createLogger("error"), plugins } = options;
  const service = described(options.articles);
  const { tokens, corsOrigins, basePath, editor, rateLimit, trustProxy } = settle(options);
  const identify = identifier(tokens, corsOrigins);
  const capacity = new Capacity(limits);
  const count = rateLimiter(rateLimit);
  const [graphqlPath, pagePath, healthPath] = [`${basePath}/graphql`, `${basePath}/admin`, `${basePath}/health`];
  const graphql = graphqlTransport({ path: graphqlPath, schema: buildSchema(service, options.graphql), plugins });
  const rest = restTransport(service, basePath);
  const page = editor ? editorTransport({ basePath, asksForToken: tokens.length > 0 }) : undefined;

  const transportOf = ({ target }: Incoming): Transport => {
    if (target === graphqlPath || target.startsWith(`${graphqlPath}?`)) return graphql;
    return page && target.startsWith(pagePath) && /^(?:$|[/?])/.test(target.slice(pagePath.length)) ? page : rest;
  };

  // An editor's browser sends no token for the page or in a preflight, and a health check must tell the truth.
  const waitOf = (request: Incoming, caller: Caller | Refusal, transport: Transport): number | undefined =>
    rateLimit === 0 ||
    caller === "editor" ||
    transport === page ||
    isPreflight(request) ||
    request.target.split("?", 1)[0] === healthPath
      ? undefined
      : count(clientOf(request, trustProxy));

  async function serve(transport: Transport, call: Call, share: Share): Promise<Reply> {
    let unread: unknown;
    try {
      share.open();
      call.request = metered(call.request, share, (error) => (unread = error));
      const reply = await transport.answer(call);
      // The transport saw only that the body broke off.
      return unread ? await transport.refuse(call.explain(unread)) : reply;
    } catch (error) {
      return transport.refuse(call.explain(error));
    }
  }

  return async (request) => {
    const started = performance.now();
    const { method, headers } = request;
    const given = headers.get("x-request-id");
    const requestId = given !== null && REQUEST_ID.test(given) ? given : randomUUID();
    const transport = transportOf(request);
    const caller = identify(headers);
    const wait = waitOf(request, caller, transport);
    const share = new Share(capacity);

    let call: Call | undefined;
    let reply: Reply;
    if (wait !== undefined) {
      const detail = `This address is over the limit of ${rateLimit} requests a minute.`;
      reply = await transport.refuse({ status: 429, detail });
      reply.headers["retry-after"] = String(wait);
    } else if (typeof caller !== "string") {
      reply = await transport.refuse(caller);
    } else if (isPreflight(request)) {
      reply = { status: 204, headers: {} };
    } else {
      call = {
        request,
        mustAnswer: caller === "editor" && method !== "GET",
        articles: service.as(caller, {
          admit: (bytes) => share.take(bytes * TEXT_WEIGHT),
          searchWaitMs: limits.searchWaitMs,
        }),
        explain: (error) => explain(error, requestId, logger),
        json: (value) => meteredJson(value, share, call?.mustAnswer === true),
      };
      reply = await serve(transport, call, share);
      // A crowd that gathered meanwhile is refused before this room is free. Otherwise, if each gave up early, each
      // would find room in its turn, and small requests would wait behind them all.
      if (share.isLarge && request.afterArrivals) share.keepUntil(request.afterArrivals());
    }

    const { status } = reply;
    reply.headers["x-request-id"] = requestId;
    if (status === 401) reply.headers["www-authenticate"] = "Bearer";
    // RFC 9110, 12.5.3: this header tells a refused coding from a refused media type.
    if (status === 415 && /[^\s,]/.test(headers.get("content-encoding")?.replace(/identity/gi, "") ?? "")) {
      reply.headers["accept-encoding"] = "identity";
    }
    if (status === 503) reply.headers["retry-after"] = "1";
    if (method !== "POST") {
      // What is seen depends on the caller and on the time, and a former slug can become current again.
      reply.headers["cache-control"] ??= caller === "reader" ? "no-cache" : "private, no-cache";
      const vary = transport === graphql ? "Accept, Authorization" : "Authorization";
      reply.headers.vary = reply.headers.vary ? `${vary}, ${reply.headers.vary}` : vary;
      reply.headers["x-content-type-options"] = "nosniff";
    }
    allowOrigin(request, reply, corsOrigins);
    const ms = Math.round((performance.now() - started) * 10) / 10;
    logger.info({ requestId, method, route: call?.route, status, ms }, "request");
    return { status, headers: reply.headers, cookies: reply.cookies, body: outgoing(reply.body, share) };
  };
}
