import { setImmediate as nextTurn } from "node:timers/promises";
import { type GraphQLSchema, isIntrospectionType, isObjectType } from "graphql";
import type { Budget } from "../../http/budget.js";
import type { Context } from "../schema/builder.js";

// GraphQL answers at the first error that nulls a result, while the fields beside it go on loading and rendering.

/** Has every resolver leave its promise with the request's budget. */
export function noteResolvers(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const { resolve } = field;
      if (!resolve) continue;
      field.resolve = (source, args, context: Context, info) => {
        const value = resolve(source, args, context, info);
        // A thenable of another make, such as a query builder, may run again each time that it is awaited.
        if (value instanceof Promise) context.budget.begun.push(value);
        return value;
      };
    }
  }
}

/** Resolves once the request's resolvers have ended, and those that they led to. */
export async function resolversEnded({ begun }: Budget): Promise<void> {
  while (begun.length > 0) {
    await Promise.allSettled(begun.splice(0));
    await nextTurn();
  }
}
