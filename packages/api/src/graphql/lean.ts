import type { GraphQLParams } from "graphql-yoga";
import { Budget } from "../http/budget.js";
import type { Call, Transport } from "../http/exchange.js";
import { createDocumentCache } from "./execution/documents.js";
import { knownOperation } from "./execution/operations.js";
import { finishRequest } from "./execution/unfinished.js";
import { type Endpoint, yogaFor } from "./execution/yoga.js";
import { readAccept } from "./request/accept.js";
import { checkParams, finalParams, readParams } from "./request/params.js";
import { createPersistedQueries } from "./request/persisted.js";
import { graphiqlPage } from "./response/graphiql.js";
import { createRender, type Outcome } from "./response/render.js";
import type { Context } from "./schema/builder.js";

const GET = Object.freeze({ method: "GET" });
const POST = Object.freeze({ method: "POST" });

/** Answers with no plugin to serve, and so with no Fetch request. Yoga sees only the operations that are new. */
export function leanAnswer(endpoint: Endpoint): Transport["answer"] {
  const documents = createDocumentCache();
  const yoga = yogaFor(endpoint, documents);
  const persisted = createPersistedQueries();
  const render = createRender();

  const start = (params: GraphQLParams, { request: { method }, articles }: Call, budget: Budget): unknown => {
    // Of the request, Yoga reads only the method, to refuse a mutation by GET.
    const request = (method === "POST" ? POST : GET) as Request;
    const context = { articles, budget, request, params } satisfies Context & Record<string, unknown>;
    const document = documents.get(params.query as string);
    const known = document && knownOperation(document, params.operationName);
    return known?.kind === "query" || (known?.kind === "mutation" && request === POST)
      ? known.run(params.variables, context)
      : yoga.getResultForParams({ params, request }, context as never);
  };
  const run = async (given: unknown, call: Call, budget: Budget): Promise<Outcome> => {
    try {
      return (await start(
        finalParams(persisted.remember(persisted.recall(checkParams(given)))),
        call,
        budget,
      )) as Outcome;
    } catch (error) {
      return { errors: [error] };
    }
  };

  return async (call) => {
    const { request } = call;
    const accepted = readAccept(request.headers.get("accept"));
    if (accepted.page && request.method !== "POST") return graphiqlPage();
    let given: unknown;
    try {
      given = await readParams(request, request.target);
    } catch (error) {
      return render({ errors: [error] }, call, accepted);
    }
    const budget = new Budget(call);
    const outcome = await (Array.isArray(given)
      ? Promise.all(given.map((one) => run(one, call, budget)))
      : run(given, call, budget));
    await finishRequest(outcome, call, budget);
    return render(outcome, call, accepted, budget.hasMutated);
  };
}
