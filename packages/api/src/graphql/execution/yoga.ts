import type { DocumentNode, GraphQLSchema } from "graphql";
import { createYoga, type Plugin, type YogaServerInstance } from "graphql-yoga";
import { useLimits } from "./limits.js";
import { executeOperation } from "./operations.js";
import { subscribeOperation } from "./subscriptions.js";

/** Where GraphQL is served, and what. */
export type Endpoint = { path: string; schema: GraphQLSchema };

type Documents = { get(text: string): DocumentNode | undefined; set(text: string, document: DocumentNode): void };

const useOperations: Plugin = {
  onExecute: ({ setExecuteFn }) => setExecuteFn(executeOperation),
  onSubscribe: ({ setSubscribeFn }) => setSubscribeFn(subscribeOperation),
};

/** Yoga with our limits, which come after `plugins` and so wrap what those set, and none of its own front. */
export function yogaFor(
  { path, schema }: Endpoint,
  documentCache: Documents,
  plugins: readonly Plugin[] = [],
): YogaServerInstance<object, object> {
  return createYoga({
    schema,
    graphqlEndpoint: path,
    plugins: [useOperations, ...plugins, useLimits],
    parserAndValidationCache: { documentCache, errorCache: { get: () => undefined, set: () => undefined } },
    fetchAPI: { Request, Response, Headers, ReadableStream, TransformStream },
    // Errors are masked on their way out, with the request's id at hand.
    maskedErrors: false,
    logging: false,
    cors: false,
    graphiql: false,
    landingPage: false,
    // It cannot be turned off, but no URL ends in a space.
    healthCheckEndpoint: " ",
    // These are bounded where a request is read.
    maxRequestBodySize: false,
    batching: { limit: Number.POSITIVE_INFINITY },
  });
}
