import type { Articles } from "@copydesk/core/articles";
import SchemaBuilder from "@pothos/core";
import { Kind, valueFromASTUntyped } from "graphql";
import type { Budget } from "../limits/budget.js";

/** What each resolver gets. */
export type Context = { articles: Articles; budget: Budget };

type Types = {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    DateTime: { Input: unknown; Output: string };
    Timestamp: { Input: unknown; Output: unknown };
    JSONObject: { Input: unknown; Output: unknown };
  };
};

/** The schema under construction, with its scalars. None of them checks a value: the core does. */
export const builder = new SchemaBuilder<Types>({ defaultFieldNullability: false });

const untouched = <T>(value: T): T => value;

builder.scalarType("DateTime", {
  description: "An instant in UTC with six fraction digits: `2024-02-01T20:13:35.865000Z`.",
  serialize: untouched,
});

builder.scalarType("Timestamp", {
  description:
    "An ISO 8601 date or date-time, or Unix time as a number or a string in the input's `timeUnit`.\n" +
    "The scalar hands the value to the core untouched, so a bad one comes back in `userErrors`.",
  serialize: untouched,
  parseValue: untouched,
  // A literal's digits go on as text, since a JavaScript number would round nanoseconds.
  parseLiteral: (node, variables) =>
    (node.kind === Kind.INT || node.kind === Kind.FLOAT) && !/e/i.test(node.value)
      ? node.value
      : valueFromASTUntyped(node, variables),
});

builder.scalarType("JSONObject", {
  description: "A JSON object, checked by the core.",
  serialize: untouched,
  parseValue: untouched,
});
