import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  type GraphQLError,
  type GraphQLSchema,
  getNamedType,
  getOperationAST,
  getVariableValues,
  isAbstractType,
  isObjectType,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { isThenable, planOperation, type Run, report, type Shape } from "./plan.js";
import type { Scope } from "./selections.js";

/** A valid operation, ready to run. */
export type Operation = {
  schema: GraphQLSchema;
  kind: string | undefined;
  run(variables: Variables, context: unknown, rootValue?: unknown): ExecutionResult | Promise<ExecutionResult>;
};

type Variables = ExecutionArgs["variableValues"];

// As graphql-js has it.
const COERCION = { maxErrors: 50 };

// An operation is forgotten with its document, so the bound on those holds for these too.
const prepared = new WeakMap<DocumentNode, Map<string | undefined, Operation>>();

/** The operation, if it has run before. Only a valid one has. */
export function knownOperation(document: DocumentNode, name: string | null | undefined): Operation | undefined {
  return prepared.get(document)?.get(name ?? undefined);
}

/** Answers as graphql-js's `execute` does. An operation runs the same code the first time and every later time. */
export function executeOperation(args: ExecutionArgs): ExecutionResult | Promise<ExecutionResult> {
  const { schema, document, operationName } = args;
  let operation = knownOperation(document, operationName);
  if (operation?.schema !== schema) {
    operation = prepare(schema, document, operationName);
    prepared.set(document, (prepared.get(document) ?? new Map()).set(operationName ?? undefined, operation));
  }
  return operation.run(args.variableValues, args.contextValue, args.rootValue);
}

function prepare(schema: GraphQLSchema, document: DocumentNode, operationName: string | null | undefined): Operation {
  const operation = getOperationAST(document, operationName);
  const kind = operation?.operation;
  const type = kind && schema.getRootType(kind);
  const { polymorphic, conditional } = survey(schema, document);
  if (!operation || !type || polymorphic) {
    const run: Operation["run"] = (variableValues, contextValue, rootValue) =>
      execute({ schema, document, operationName, variableValues, contextValue, rootValue });
    return { schema, kind, run };
  }

  const fragments: Scope["fragments"] = Object.create(null);
  for (const node of document.definitions)
    if (node.kind === Kind.FRAGMENT_DEFINITION) fragments[node.name.value] = node;
  let plan: { shape: Shape; size: number } | undefined;
  // Fragments can unfold into a plan far larger than its document, and such a plan is not kept.
  const dropIfLarge = (): void => {
    if (plan && plan.size > (document.tokenCount ?? 0)) plan = undefined;
  };

  return {
    schema,
    kind,
    run(variables, context, rootValue) {
      const { coerced, errors } = getVariableValues(
        schema,
        operation.variableDefinitions ?? [],
        variables ?? {},
        COERCION,
      );
      if (errors) return { errors };
      const planned = plan ?? { shape: planOperation(type, operation), size: 0 };
      if (!conditional) plan = planned;
      const run: Run = {
        schema,
        fragments,
        variableValues: coerced,
        operation,
        rootValue,
        context,
        errors: [],
        failed: undefined,
        planned,
      };
      const finish = (data: unknown): ExecutionResult => {
        dropIfLarge();
        return (run.errors.length > 0 ? { errors: run.errors, data } : { data }) as ExecutionResult;
      };
      const fail = (error: unknown): ExecutionResult => finish(report(error as GraphQLError, run, undefined));
      try {
        const data = planned.shape(rootValue, run, undefined);
        return isThenable(data) ? data.then(finish, fail) : finish(data);
      } catch (error) {
        return fail(error);
      }
    },
  };
}

// A plan knows objects, lists and leaves; a type that is told or checked at run time is left to
// graphql-js. Where a variable decides what is selected, each run has its own plan.
function survey(schema: GraphQLSchema, document: DocumentNode): { polymorphic: boolean; conditional: boolean } {
  const found = { polymorphic: false, conditional: false };
  const types = new TypeInfo(schema);
  const visitor = visitWithTypeInfo(types, {
    Field() {
      const type = getNamedType(types.getType());
      if (!type || isAbstractType(type) || (isObjectType(type) && type.isTypeOf)) found.polymorphic = true;
    },
    Variable() {
      if (types.getDirective()) found.conditional = true;
    },
  });
  visit(document, visitor);
  return found;
}
