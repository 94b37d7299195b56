import type { Failure, FieldError } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import type { Call, Reply } from "../http/exchange.js";

/** A value as a JSON reply. */
export function json(call: Call, value: unknown, status = 200, headers: Reply["headers"] = {}): Reply {
  headers["content-type"] ??= "application/json";
  return { status, headers, body: call.json(value) };
}

/** An RFC 9457 problem, about field errors or with a `detail` of its own. */
export async function problem(
  status: number,
  cause: string | readonly FieldError[],
  headers: Reply["headers"] = {},
): Promise<Reply> {
  headers["content-type"] = "application/problem+json";
  return { status, headers, body: await p.problem(status, cause).text() };
}

/** The core's failure as a problem. In a `conditional` request, a stale version is a failed precondition. */
export function refusal({ errors }: Failure, conditional = false): Promise<Reply> {
  const code = errors[0]?.code;
  return problem(code === "not_found" ? 404 : code === "stale" && conditional ? 412 : 422, errors);
}
