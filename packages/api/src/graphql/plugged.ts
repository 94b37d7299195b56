import type { GraphQLParams, Plugin } from "graphql-yoga";
import { Budget } from "../http/budget.js";
import type { Call, Reply, Transport } from "../http/exchange.js";
import { createDocumentCache } from "./execution/documents.js";
import { finishRequest } from "./execution/unfinished.js";
import { type Endpoint, yogaFor } from "./execution/yoga.js";
import { readBody, toReply, toRequest, toResponse } from "./fetch.js";
import { readAccept } from "./request/accept.js";
import { checkParams, finalParams, readParams } from "./request/params.js";
import { createPersistedQueries } from "./request/persisted.js";
import { endSource } from "./response/events.js";
import { graphiqlPage } from "./response/graphiql.js";
import { createRender, type Outcome } from "./response/render.js";
import type { Context } from "./schema/builder.js";

// It travels in Yoga's context, under a key that no plugin meets.
const EXCHANGE = Symbol("exchange");
type Exchange = { call: Call; budget: Budget; body?: Reply["body"]; stream?: Response["body"] };

/**
 * Answers through the whole of Yoga, so that every hook of `plugins` fires for every request. The
 * steps are those of the lean way, as plugins before and after the user's.
 */
export function pluggedAnswer(endpoint: Endpoint, plugins: readonly Plugin[]): Transport["answer"] {
  const persisted = createPersistedQueries();
  const render = createRender();

  const first: Plugin = { onParams: ({ params, setParams }) => setParams(persisted.recall(checkParams(params))) };
  const last: Plugin = {
    async onRequest({ request, endResponse }) {
      if (request.method !== "GET" || !readAccept(request.headers.get("accept")).page) return;
      endResponse(toResponse(await graphiqlPage()));
    },
    onRequestParse({ setRequestParser }) {
      setRequestParser((request) => readParams(request, request.url) as Promise<GraphQLParams>);
    },
    onParams: ({ params, setParams }) => setParams(finalParams(persisted.remember(params))),
    onResultProcess({ request, serverContext, setResultProcessor }) {
      const exchange = (serverContext as unknown as { [EXCHANGE]: Exchange })[EXCHANGE];
      const accepted = readAccept(request.headers.get("accept"));
      setResultProcessor(async (outcome) => {
        const { call, budget } = exchange;
        await finishRequest(outcome, call, budget);
        const reply = render(outcome as Outcome, call, accepted, budget.hasMutated);
        const response = toResponse(reply);
        Object.assign(exchange, { body: reply.body, stream: response.body });
        return response;
      }, accepted.type);
    },
  };
  const yoga = yogaFor(endpoint, createDocumentCache(), [first, ...plugins, last]);

  return async (call) => {
    const exchange: Exchange = { call, budget: new Budget(call) };
    const context: Context = { articles: call.articles, budget: exchange.budget };
    // A plugin may drop the response, or fail after it was made. Its stream must end all the same.
    const release = (): void => close(exchange.body);
    try {
      const response = await yoga.handleRequest(toRequest(call.request), { ...context, [EXCHANGE]: exchange } as never);
      const untouched = response.body === exchange.stream && !response.bodyUsed;
      const large = typeof exchange.body === "object";
      return toReply(response, untouched ? exchange.body : await readBody(response, large, release));
    } catch (error) {
      release();
      return render({ errors: [error] }, call, readAccept(call.request.headers.get("accept")));
    } finally {
      // A refused body is read only in part, and the server waits to hear that the rest is not wanted.
      close(call.request.body);
    }
  };
}

function close(body: Reply["body"] | Call["request"]["body"]): void {
  if (typeof body !== "object" || !body || "getReader" in body || !(Symbol.asyncIterator in body)) return;
  void endSource(body[Symbol.asyncIterator]());
}
