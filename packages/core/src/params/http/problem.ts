import type { ErrorCode, FieldError } from "../../result.js";

/** A field error as every transport renders it. */
export type UserError = { field: string[]; code: Uppercase<ErrorCode>; message: string };

/** The body of an error response, as in RFC 9457. */
export type Problem = { type: string; title: string; status: number; detail: string; errors: UserError[] };

const TITLES: Record<number, string> = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  408: "Request Timeout",
  409: "Conflict",
  412: "Precondition Failed",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  431: "Request Header Fields Too Large",
  500: "Internal Server Error",
  503: "Service Unavailable",
};

/** Renders field errors for a client: `{ field: ["tags", "2"], code: "TOO_LONG", message }`. */
export function toUserErrors(errors: readonly FieldError[]): UserError[] {
  return errors.map(({ path, code, message }) => ({
    field: path.map(String),
    code: code.toUpperCase() as Uppercase<ErrorCode>,
    message,
  }));
}

/** Field errors as one line: `title is required; tags.2 must be text`. */
export function describeErrors(errors: readonly FieldError[]): string {
  return errors.map(({ path, message }) => `${path.join(".") || "the input"} ${message}`).join("; ");
}

/** An RFC 9457 problem response, about field errors or with a `detail` of its own. */
export function problem(status: number, cause: string | readonly FieldError[]): Response {
  const body: Problem = {
    type: "about:blank",
    title: TITLES[status] ?? "Error",
    status,
    detail: typeof cause === "string" ? cause : describeErrors(cause.slice(0, 3)),
    errors: typeof cause === "string" ? [] : toUserErrors(cause),
  };
  return new Response(JSON.stringify(body), { status, headers: { "content-type": "application/problem+json" } });
}
