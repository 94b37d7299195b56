import type * as v from "valibot";
import { checkChoice, checkCount, checkOptions } from "../../options.js";
import { align } from "../casting/align.js";
import { type CastOptions, cast } from "../casting/cast.js";
import { keyStyles } from "../casting/recase.js";
import { isEncoded, readJsonBody } from "./json-body.js";
import { problem } from "./problem.js";
import { isUtf8Query, nestQuery } from "./query-string.js";

/** The options of `withParams`. The body limit is 4 MiB unless `maxBodyBytes` is given. */
export type WithParamsOptions = CastOptions & { maxBodyBytes?: number };

/** A Fetch handler that casts the JSON body, or the query string if there is none, and answers bad input itself. */
export function withParams<TSchema extends v.GenericSchema, TRest extends unknown[] = []>(
  schema: TSchema,
  handler: (params: v.InferOutput<TSchema>, request: Request, ...rest: TRest) => Response | Promise<Response>,
  options: WithParamsOptions = {},
): (request: Request, ...rest: TRest) => Promise<Response> {
  checkOptions("withParams", options, ["keys", "maxBodyBytes"]);
  const { keys, maxBodyBytes } = options;
  checkChoice("keys", keys, keyStyles);
  checkCount("maxBodyBytes", maxBodyBytes);

  return async (request, ...rest) => {
    const body = await readJsonBody(request, maxBodyBytes);
    if (!body.ok) {
      const refusal = problem(body.status, body.detail);
      if (body.status === 415 && isEncoded(request.headers)) refusal.headers.set("accept-encoding", "identity");
      return refusal;
    }
    const url = new URL(request.url);
    if (body.value === undefined && !isUtf8Query(url.search))
      return problem(400, "The query string is not valid UTF-8.");
    const result =
      body.value === undefined
        ? cast(schema, align(schema, nestQuery(url.searchParams), { keys, query: true }))
        : cast(schema, body.value, { keys });
    return result.ok ? handler(result.value, request, ...rest) : problem(422, result.errors);
  };
}
