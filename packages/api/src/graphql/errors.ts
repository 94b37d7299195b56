import { GraphQLError, type GraphQLFormattedError } from "graphql";
import { OverBudgetError } from "../http/budget.js";
import type { Call, Refusal } from "../http/exchange.js";

/** An error as a client sees it, and the status it asks for. `spec` marks one that `application/json` sends as 200. */
export type Presented = { error: GraphQLFormattedError; http?: Http | undefined };

type Http = { status?: number; spec?: boolean; headers?: Record<string, string> };

const MAX_MESSAGE = 500;

const CODES: Record<number, string> = {
  401: "UNAUTHENTICATED",
  403: "FORBIDDEN",
  413: "LIMIT_EXCEEDED",
  500: "INTERNAL_SERVER_ERROR",
  503: "SERVICE_UNAVAILABLE",
};

/** A refusal as a GraphQL error. */
export function presentRefusal({ status, detail }: Refusal, path?: GraphQLError["path"]): Presented {
  return { error: { message: detail, path, extensions: { code: CODES[status] ?? "BAD_REQUEST" } }, http: { status } };
}

/** Masks a fault, and keeps any other error from echoing long input. */
export function present(error: unknown, { explain }: Call): Presented {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  const { message, locations, path, extensions: all } = error as GraphQLError;
  if (cause instanceof OverBudgetError) {
    return { error: { message: cause.message, locations, path, extensions: { code: "LIMIT_EXCEEDED" } } };
  }
  if (!(cause instanceof GraphQLError)) return presentRefusal(explain(cause), path);

  const { http, ...extensions } = all ?? {};
  const half = MAX_MESSAGE / 2;
  return {
    error: {
      // The cause stands at the end, after the value.
      message:
        message.length > MAX_MESSAGE ? `${message.slice(0, half)}…${message.slice(-half)}`.toWellFormed() : message,
      locations,
      path,
      extensions: Object.keys(extensions).length > 0 ? extensions : undefined,
    },
    http: http as Http | undefined,
  };
}
