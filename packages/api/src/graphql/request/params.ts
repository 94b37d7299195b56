import { type BodySource, type JsonBody, readJsonBody } from "@copydesk/core/params";
import type { GraphQLParams } from "graphql-yoga";
import { refusalError } from "./refusals.js";

// What Apollo's batch link sends at most, unless it is told otherwise.
const MAX_BATCH = 10;

/** A request's parameters, or a batch of them, not yet checked. Only JSON is read: any web page can post a form. */
export async function readParams(request: BodySource & { method: string }, url: string): Promise<unknown> {
  const read = request.method === "POST" ? await readJsonBody(request) : readQueryString(url);
  if (!read.ok) throw refusalError(read);
  if (Array.isArray(read.value)) {
    if (read.value.length === 0) throw malformed("A batch needs at least one operation.");
    if (read.value.length > MAX_BATCH) {
      throw refusalError({ status: 413, detail: `Batch limit of ${MAX_BATCH} operations exceeded.` });
    }
  }
  return read.value;
}

/** Refuses parameters of the wrong types. The query may still be missing. */
export function checkParams(params: unknown): GraphQLParams {
  if (!isMap(params)) throw malformed('The body must be a JSON object with a "query".');
  if (typeof (params.query ?? "") !== "string") throw malformed('"query" must be a string.');
  if (typeof (params.operationName ?? "") !== "string") throw malformed('"operationName" must be a string.');
  if (params.variables != null && !isMap(params.variables)) throw malformed('"variables" must be an object.');
  if (params.extensions != null && !isMap(params.extensions)) throw malformed('"extensions" must be an object.');
  return params;
}

/** The parameters to run. The specification has a server ignore any others. An empty name is none. */
export function finalParams({ query, operationName, variables, extensions }: GraphQLParams): GraphQLParams {
  if (typeof query !== "string") throw malformed('The request needs a "query".');
  return { query, operationName: operationName || undefined, variables, extensions } as GraphQLParams;
}

/** The error for a request that is not well formed. */
export function malformed(detail: string): Error {
  return refusalError({ status: 400, detail });
}

function readQueryString(url: string): JsonBody {
  const query = new URLSearchParams(url.slice(url.indexOf("?") + 1));
  const json = (name: string): unknown => JSON.parse(query.get(name) || "null") ?? undefined;
  try {
    const text = { query: query.get("query") ?? undefined, operationName: query.get("operationName") || undefined };
    return { ok: true, value: { ...text, variables: json("variables"), extensions: json("extensions") } };
  } catch {
    return { ok: false, status: 400, detail: "The variables or the extensions are not valid JSON." };
  }
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
