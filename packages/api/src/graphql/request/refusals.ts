import { GraphQLError } from "graphql";
import type { Refusal } from "../../http/exchange.js";

const CODES: Record<number, string> = {
  401: "UNAUTHENTICATED",
  403: "FORBIDDEN",
  413: "LIMIT_EXCEEDED",
  429: "LIMIT_EXCEEDED",
  500: "INTERNAL_SERVER_ERROR",
  503: "SERVICE_UNAVAILABLE",
};

/** The code of a refusal with this status. */
export function codeOf(status: number): string {
  return CODES[status] ?? "BAD_REQUEST";
}

/** A refusal as an error to throw. It keeps its status whatever the client accepts. */
export function refusalError({ status, detail }: Refusal): GraphQLError {
  return new GraphQLError(detail, { extensions: { code: codeOf(status), http: { status } } });
}

/** The error for a query past a limit. */
export function limitError(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "LIMIT_EXCEEDED" } });
}
