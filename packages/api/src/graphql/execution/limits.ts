import { MAX_PAGE_SIZE } from "@copydesk/core/articles";
import { costLimitRule } from "@escape.tech/graphql-armor-cost-limit";
import { maxAliasesRule } from "@escape.tech/graphql-armor-max-aliases";
import { maxDepthRule } from "@escape.tech/graphql-armor-max-depth";
import { maxDirectivesRule } from "@escape.tech/graphql-armor-max-directives";
import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  UniqueFragmentNamesRule,
  type ValidationContext,
  type ValidationRule,
  validate,
  visit,
} from "graphql";
import type { Plugin } from "graphql-yoga";
import { limitError } from "../request/refusals.js";

const MAX_TOKENS = 2000;

const reporting = {
  propagateOnRejection: false,
  onReject: [
    (context: ValidationContext | null, { message }: GraphQLError): void =>
      context?.reportError(limitError(message.replace("Syntax Error: ", ""))),
  ],
};

const LIMITS: ValidationRule[] = [
  maxDepthRule({ n: 10, flattenFragments: true, ...reporting }),
  // That one passes over introspection, where GraphiQL's own query goes about 15 deep.
  maxDepthRule({ n: 20, flattenFragments: true, ignoreIntrospection: false, ...reporting }),
  maxAliasesRule({ n: 30, allowList: [], ...reporting }),
  maxDirectivesRule({ n: 50, ...reporting }),
  // A field costs 1 and an object 2, times the page size: five full pages of every field fit.
  costLimitRule({ maxCost: 25_000, depthCostFactor: 1, ignoreIntrospection: false, ...reporting }),
  // The limits follow fragments from the operations, so every fragment must be reached, by one name.
  NoUnusedFragmentsRule,
  NoFragmentCyclesRule,
  UniqueFragmentNamesRule,
];

/** Stops parsing at the token limit, and validates only a query that is within the others. */
export const useLimits: Plugin = {
  onParse({ parseFn, setParseFn }) {
    setParseFn((source, options) => {
      try {
        return parseFn(source, { ...options, maxTokens: MAX_TOKENS });
      } catch (error) {
        const tooLong = error instanceof GraphQLError && error.message.includes(`${MAX_TOKENS} tokens`);
        throw tooLong ? limitError(`Token limit of ${MAX_TOKENS} tokens exceeded.`) : error;
      }
    });
  },
  onValidate({ validateFn, setValidationFn }) {
    // Some of the standard rules take exponential time on a query past the limits.
    setValidationFn((schema: GraphQLSchema, document: DocumentNode, ...others: unknown[]) => {
      const refusals = validate(schema, withPagesCapped(document), LIMITS);
      return refusals.length > 0 ? refusals : validateFn(schema, document, ...others);
    });
  },
};

// An oversized page should hear from the core that it is too large, and not that it costs too much.
function withPagesCapped(document: DocumentNode): DocumentNode {
  const full = { kind: Kind.INT, value: String(MAX_PAGE_SIZE) };
  return visit(document, { IntValue: ({ value }) => (Number(value) > MAX_PAGE_SIZE ? full : undefined) });
}
