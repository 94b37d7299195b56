import {
  BREAK,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  getOperationAST,
  Kind,
  type OperationDefinitionNode,
  visit,
} from "graphql";
import { type CompiledQuery, compileQuery, isCompiledQuery } from "graphql-jit";
import type { Plugin } from "graphql-yoga";
import { LRUCache } from "lru-cache";
import type { Context } from "./schema/builder.js";

/** Compiling costs as much as many runs, so an operation is first run this often without it. */
export const RUNS_BEFORE_COMPILING = 10;

const MAX_COMPILED = 100;
const MAX_QUERY_LENGTH = 8192;
const MAX_LIST = 100;

type Compiled = { query: CompiledQuery["query"]; operation: OperationDefinitionNode };

/** Compiles the operations that keep coming, and runs them without parsing or validating again. */
export function useJit(schema: GraphQLSchema): Plugin<Context, Context> {
  const compiled = new LRUCache<string, Map<string, Compiled>>({
    maxSize: MAX_COMPILED,
    sizeCalculation: (byName) => byName.size,
  });
  const runs = new WeakMap<OperationDefinitionNode, number>();

  return {
    onParams({ params, request, paramsHandler, setParamsHandler }) {
      const hot = compiled.get(params?.query ?? "")?.get(params.operationName ?? "");
      if (!hot || (request.method !== "POST" && hot.operation.operation !== "query")) return;
      const variables = params.variables ?? {};
      if (!Object.values(variables).every(isTame)) return;
      setParamsHandler(async (payload) => {
        const result = await hot.query(undefined, payload.context, variables);
        // With no data, the variables were refused and nothing ran. The executor words that for both.
        return "data" in result ? (result as ExecutionResult) : paramsHandler(payload);
      });
    },

    // Only a valid document gets this far.
    onExecute({ args: { document, operationName } }) {
      const operation = getOperationAST(document, operationName);
      const text: string | undefined = document.loc?.source.body;
      if (!operation || !text || text.length > MAX_QUERY_LENGTH) return;
      const count = (runs.get(operation) ?? 0) + 1;
      runs.set(operation, count % RUNS_BEFORE_COMPILING);
      const byName = compiled.get(text);
      if (count < RUNS_BEFORE_COMPILING || byName?.has(operationName ?? "") || !isPlain(document, operation)) return;
      const result = compileQuery(schema, document, operationName ?? undefined);
      if (isCompiledQuery(result))
        compiled.set(text, new Map(byName).set(operationName ?? "", { query: result.query, operation }));
    },
  };
}

// graphql-jit takes an empty list for an input object, and makes an error for every bad item of a list.
function isTame(variable: unknown): boolean {
  if (Array.isArray(variable)) return variable.length > 0 && variable.length <= MAX_LIST;
  if (typeof variable !== "object" || variable === null) return true;
  return Object.values(variable).every((field) => !Array.isArray(field) || field.length <= MAX_LIST);
}

// graphql-jit departs from the standard executor at the edges: directives, variables inside a list
// or a JSON literal, and a mutation that goes on after a failed one. Those stay with the executor,
// and so does introspection, whose compiled form is large.
function isPlain(
  document: DocumentNode,
  { operation, selectionSet: { selections } }: OperationDefinitionNode,
): boolean {
  let plain = operation === "query" || (selections.length === 1 && selections[0]?.kind === Kind.FIELD);
  let nesting = 0;
  const stop = (): unknown => {
    plain = false;
    return BREAK;
  };
  const nested = (by: number) => ({
    enter() {
      nesting += by;
    },
    leave() {
      nesting -= by;
    },
  });
  visit(document, {
    Directive: stop,
    ObjectValue: nested(1),
    ListValue: nested(2),
    Variable: () => (nesting > 1 ? stop() : undefined),
    Name: ({ value }) => (value.startsWith("__") && value !== "__typename" ? stop() : undefined),
  });
  return plain;
}
