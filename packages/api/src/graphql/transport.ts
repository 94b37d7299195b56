import type { Plugin } from "graphql-yoga";
import type { Transport } from "../http/exchange.js";
import { noteResolvers } from "./execution/unfinished.js";
import type { Endpoint } from "./execution/yoga.js";
import { leanAnswer } from "./lean.js";
import { pluggedAnswer } from "./plugged.js";
import { renderRefusal } from "./response/render.js";

/** Where GraphQL is served, and what. `plugins` are Yoga's. */
export type GraphqlOptions = Endpoint & { plugins?: readonly Plugin[] | undefined };

const METHODS = ["GET", "HEAD", "POST"];

/** GraphQL over HTTP at `path`. */
export function graphqlTransport({ plugins = [], ...endpoint }: GraphqlOptions): Transport {
  noteResolvers(endpoint.schema);
  const answer = plugins.length > 0 ? pluggedAnswer(endpoint, plugins) : leanAnswer(endpoint);
  return {
    refuse: renderRefusal,
    answer(call) {
      call.route = "/graphql";
      if (METHODS.includes(call.request.method)) return answer(call);
      const reply = renderRefusal({ status: 405, detail: "GraphQL takes GET and POST." });
      reply.headers.allow = METHODS.join(", ");
      return Promise.resolve(reply);
    },
  };
}
