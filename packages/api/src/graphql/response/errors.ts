import type { GraphQLError, GraphQLFormattedError } from "graphql";
import type { Call, Refusal } from "../../http/exchange.js";
import { OverBudgetError } from "../../http/faults.js";
import { codeOf } from "../request/refusals.js";

/** An error as a client sees it, and what it asks of the response. */
export type Presented = { error: GraphQLFormattedError; http?: Http | undefined };

/** Yoga's `extensions.http`. `spec` marks a status that `application/json` sends as 200. */
export type Http = { status?: number; spec?: boolean; headers?: Record<string, string> };

const MAX_MESSAGE = 500;

/** A refusal as a GraphQL error. */
export function presentRefusal({ status, detail }: Refusal, path?: GraphQLError["path"]): Presented {
  return { error: { message: detail, path, extensions: { code: codeOf(status) } }, http: { status } };
}

/** Masks a fault, and keeps any other error from echoing long input. */
export function present(error: unknown, { explain }: Call): Presented {
  let cause = error;
  while (isGraphqlError(cause) && cause.originalError) cause = cause.originalError;
  const { message, locations, path, extensions: all } = (error ?? {}) as GraphQLError;
  if (cause instanceof OverBudgetError) {
    return { error: { message: cause.message, locations, path, extensions: { code: "LIMIT_EXCEEDED" } } };
  }
  // Yoga wraps a thrown value that is no Error, and marks it as unexpected.
  if (!isGraphqlError(cause) || all.unexpected) return presentRefusal(explain(cause), path);

  const { http, ...extensions } = all;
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
    // Yoga gives this one 400 under both media types, against the specification.
    http: extensions.code === "OPERATION_RESOLUTION_FAILURE" ? undefined : (http as Http | undefined),
  };
}

// By name, since a config or a plugin may bring its own copy of graphql-js.
function isGraphqlError(error: unknown): error is GraphQLError {
  return error instanceof Error && error.name === "GraphQLError" && "extensions" in error;
}
