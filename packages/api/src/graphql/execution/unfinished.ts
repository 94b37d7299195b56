import { setImmediate as nextTurn } from "node:timers/promises";
import { type GraphQLSchema, isIntrospectionType, isObjectType } from "graphql";
import type { Budget } from "../../http/budget.js";
import type { Call } from "../../http/exchange.js";
import type { Context } from "../schema/builder.js";

// An operation has its result at the first error that nulls it, while the fields beside that go on loading and
// rendering. Were the request answered then, their memory would go uncounted, and its client could ask again at once.

/** Has every resolver tell the request's budget of its promise, and of a mutation that has given its result. */
export function noteResolvers(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    const isMutation = type === schema.getMutationType();
    for (const field of Object.values(type.getFields())) {
      const { resolve } = field;
      if (!resolve) continue;
      field.resolve = (source, args, context: Context, info) => {
        const value = resolve(source, args, context, info);
        // A thenable of another make, such as a query builder, may run again each time that it is awaited.
        if (value instanceof Promise) context.budget.begun.push(value);
        if (isMutation) noteMutation(value, context.budget);
        return value;
      };
    }
  }
}

function noteMutation(value: unknown, budget: Budget): void {
  const note = (): void => {
    budget.hasMutated = true;
  };
  if (value instanceof Promise) value.then(note, () => undefined);
  else note();
}

/** Comes between an outcome and its reply. Only a request that has mutated must still be answered. */
export async function finishRequest(outcome: object, call: Call, budget: Budget): Promise<void> {
  if (hasErrors(outcome)) await endResolvers(budget);
  call.mustAnswer &&= budget.hasMutated;
}

/** Whether an operation, or one of a batch, may have left resolvers at work. */
function hasErrors(outcome: object): boolean {
  return Array.isArray(outcome) ? outcome.some(hasErrors) : "errors" in outcome;
}

/** Drops what waits to be rendered, and waits for the other resolvers and for those that they lead to. */
async function endResolvers(budget: Budget): Promise<void> {
  budget.end();
  while (budget.begun.length > 0) {
    await Promise.allSettled(budget.begun.splice(0));
    await nextTurn();
  }
}
