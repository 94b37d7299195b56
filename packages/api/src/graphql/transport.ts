import { type JsonBody, readJsonBody } from "@copydesk/core/params";
import type { ExecutionResult, GraphQLSchema } from "graphql";
import { createYoga, type GraphQLParams, type Plugin } from "graphql-yoga";
import { Budget } from "../http/budget.js";
import type { Incoming, Refusal, Reply, Transport } from "../http/exchange.js";
import { type Presented, present, presentRefusal } from "./errors.js";
import { createDocumentCache } from "./execution/documents.js";
import { executeOperation } from "./execution/operations.js";
import { graphiqlPage } from "./graphiql.js";
import { parseWithinLimits, validateWithinLimits } from "./limits/limits.js";
import type { Context } from "./schema/builder.js";

const JSON_TYPE = "application/json";
const GRAPHQL_TYPE = "application/graphql-response+json";
const MAX_ERRORS = 100;

/** Where GraphQL is served, and what. `plugins` are Yoga's. */
export type GraphqlOptions = { path: string; schema: GraphQLSchema; plugins?: readonly Plugin[] | undefined };

const useLimits: Plugin = {
  onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
  onValidate: ({ setValidationFn }) => setValidationFn(validateWithinLimits),
};

/**
 * GraphQL over HTTP at `path`. Yoga gets the decoded parameters and not the request: its own decoding
 * takes form posts, which any web page can send, and its body limit halves the rate of reads.
 */
export function graphqlTransport({ path, schema }: GraphqlOptions): Transport {
  const yoga = createYoga<Context>({
    schema,
    logging: false,
    // `present` masks, with the request's id at hand.
    maskedErrors: false,
    parserAndValidationCache: {
      documentCache: createDocumentCache(),
      errorCache: { get: () => undefined, set: () => undefined },
    },
    plugins: [useLimits, { onExecute: ({ setExecuteFn }) => setExecuteFn(executeOperation) } satisfies Plugin],
  });
  const refuse = (refusal: Refusal): Reply => render({ errors: [presentRefusal(refusal)] }, JSON_TYPE);

  return {
    refuse,
    async answer(call) {
      const { request, articles } = call;
      const accept = request.headers.get("accept") ?? "";
      call.route = "/graphql";
      if (request.method === "GET" && accept.includes("text/html")) return graphiqlPage(path);
      if (request.method !== "GET" && request.method !== "POST") {
        const reply = refuse({ status: 405, detail: "GraphQL takes GET and POST." });
        return { ...reply, headers: { ...reply.headers, allow: "GET, POST" } };
      }
      const params = request.method === "GET" ? readQueryString(request) : await readJsonBody(request);
      if (!params.ok) return refuse(params);

      let result: ExecutionResult;
      try {
        // Of the request, Yoga reads only the method here.
        const payload = { params: params.value as GraphQLParams, request: request as unknown as Request };
        result = (await yoga.getResultForParams(payload, {
          articles,
          budget: new Budget(),
        } as never)) as ExecutionResult;
      } catch (error) {
        result = { errors: [error as never] };
      }
      const errors = result.errors?.slice(0, MAX_ERRORS).map((error) => present(error, call));
      return render({ data: result.data, errors }, accept.includes(GRAPHQL_TYPE) ? GRAPHQL_TYPE : JSON_TYPE);
    },
  };
}

function readQueryString({ target }: Incoming): JsonBody {
  const query = new URLSearchParams(target.slice(target.indexOf("?") + 1));
  const json = (name: string): unknown => JSON.parse(query.get(name) || "null");
  try {
    const text = { query: query.get("query"), operationName: query.get("operationName") || null };
    return { ok: true, value: { ...text, variables: json("variables"), extensions: json("extensions") } };
  } catch {
    return { ok: false, status: 400, detail: "The variables or the extensions are not valid JSON." };
  }
}

// The statuses are those of the GraphQL over HTTP specification, under "Status Codes".
function render({ data, errors }: { data?: unknown; errors?: Presented[] | undefined }, type: string): Reply {
  const headers: Reply["headers"] = { "content-type": `${type}; charset=utf-8` };
  let status = 200;
  for (const { http } of errors ?? []) {
    if (http?.headers?.Allow) headers.allow = http.headers.Allow;
    if (!(http?.spec && type === JSON_TYPE)) status = Math.max(status, http?.status ?? 200);
  }
  // A response that has data is a success, whatever else failed.
  if (data && errors && Object.values(data).some((field) => field !== null)) status = 200;
  return { status, headers, body: JSON.stringify({ errors: errors?.map(({ error }) => error), data }) };
}
