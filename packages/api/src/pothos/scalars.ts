import { Kind, type ValueNode, valueFromASTUntyped } from "graphql";

const untouched = <T>(value: T): T => value;

// A literal's digits go on as text, since a JavaScript number would round nanoseconds.
function withEveryDigit(node: ValueNode, variables?: Record<string, unknown> | null): unknown {
  return (node.kind === Kind.INT || node.kind === Kind.FLOAT) && !/e/i.test(node.value)
    ? node.value
    : valueFromASTUntyped(node, variables);
}

const unchecked = { serialize: untouched, parseValue: untouched };

/** The scalars that values may need. None of them checks a value: the core does. */
export const scalars = {
  DateTime: {
    description: "An instant in UTC with six fraction digits: `2024-02-01T20:13:35.865000Z`.",
    serialize: untouched,
  },
  Timestamp: {
    description:
      "An ISO 8601 date or date-time, or Unix time as a number or a string in the input's `timeUnit`.\n" +
      "The scalar hands the value to the core untouched, so a bad one comes back in `userErrors`.",
    ...unchecked,
    parseLiteral: withEveryDigit,
  },
  JSONObject: { description: "A JSON object, checked by the core.", ...unchecked },
  JSON: { description: "Any JSON value, checked by the core.", ...unchecked },
  SafeInt: { description: "A whole number that may pass 32 bits, within ±(2^53 - 1).", ...unchecked },
};
