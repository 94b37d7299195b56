import { compareDecimals, type Decimal, formatDecimal, parseDecimal, withoutTrailingZeros } from "../../decimal.js";
import { fail, fieldError, ok, type Result } from "../../result.js";
import type { JsonSchema, Param } from "../casting/param.js";
import { mustBe, type Rule } from "../casting/scalar.js";
import { type Builder, build, type MembershipOptions } from "./membership.js";

/** The options of `integer`, `float` and `decimal`. */
export type NumberOptions<T = number> = MembershipOptions<T> & {
  min?: T;
  max?: T;
  greaterThan?: T;
  lessThan?: T;
};

const BOUNDS = [
  { option: "min", keyword: "minimum", words: "at least", holds: (order: number) => order >= 0 },
  { option: "max", keyword: "maximum", words: "at most", holds: (order: number) => order <= 0 },
  { option: "greaterThan", keyword: "exclusiveMinimum", words: "greater than", holds: (order: number) => order > 0 },
  { option: "lessThan", keyword: "exclusiveMaximum", words: "less than", holds: (order: number) => order < 0 },
] as const;

const INTEGER = /^[+-]?\d+$/;
const FLOAT = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;

/** A whole number that a JavaScript number holds exactly. */
export function integer(options: NumberOptions = {}): Param<number | string | bigint, number> {
  const read = (input: unknown): Result<number> => {
    const value = toNumber(input, INTEGER);
    if (Number.isSafeInteger(value)) return ok(value);
    return mustBe(Number.isInteger(value) ? `a whole number within ±${Number.MAX_SAFE_INTEGER}` : "a whole number");
  };
  const jsonSchema = { type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
  return bounded({ name: "integer", read, jsonSchema }, options, (value, bound) => value - Number(bound));
}

/** A finite number. */
export function float(options: NumberOptions = {}): Param<number | string | bigint, number> {
  const read = (input: unknown): Result<number> => {
    const value = toNumber(input, FLOAT);
    return Number.isFinite(value) ? ok(value) : mustBe("a number");
  };
  const jsonSchema = { type: "number" };
  return bounded({ name: "float", read, jsonSchema }, options, (value, bound) => value - Number(bound));
}

/** An exact number, such as a price. Its value is a string: `"19.90"`. */
export function decimal(options: NumberOptions<number | string> = {}): Param<number | string | bigint, string> {
  const read = (input: unknown): Result<string> => {
    const numeric = typeof input === "string" || typeof input === "number" || typeof input === "bigint";
    if (Number.isFinite(input) && typeof input === "number" && Math.abs(input) > Number.MAX_SAFE_INTEGER) {
      return fail("invalid", "is too large for a number to hold exactly; send it as a string");
    }
    const value = numeric ? parseDecimal(input) : undefined;
    return value ? ok(formatDecimal(value)) : mustBe("a decimal number");
  };
  const exact = (value: number | string): Decimal => parseDecimal(value) as Decimal;
  return bounded(
    {
      name: "decimal",
      read,
      identity: withoutTrailingZeros,
      jsonSchema: {
        type: ["number", "string"],
        pattern: FLOAT.source,
        minimum: Number.MIN_SAFE_INTEGER,
        maximum: Number.MAX_SAFE_INTEGER,
      },
    },
    options,
    (value, bound) => compareDecimals(exact(value), exact(bound)),
  );
}

function toNumber(input: unknown, spelling: RegExp): number {
  const numeric =
    typeof input === "string" ? spelling.test(input) : typeof input === "number" || typeof input === "bigint";
  // Adding zero turns -0 into 0.
  return numeric ? Number(input) + 0 : Number.NaN;
}

function bounded<TInput, T>(
  builder: Builder<T>,
  options: NumberOptions<number | string>,
  compare: (value: T, bound: number | string) => number,
): Param<TInput, T> {
  const rules: Rule<T>[] = [];
  const jsonSchema: JsonSchema = { ...builder.jsonSchema };
  for (const { option, keyword, words, holds } of BOUNDS) {
    const bound = options[option];
    if (bound === undefined) continue;
    if (!parseDecimal(bound)) throw new TypeError(`${builder.name}: ${option} must be a finite number`);
    const error = fieldError("out_of_range", `must be ${words} ${bound}`, { [option]: bound });
    rules.push((value) => (holds(compare(value, bound)) ? undefined : error));
    jsonSchema[keyword] = Number(bound);
  }
  if (Number(options.min) > Number(options.max)) throw new TypeError(`${builder.name}: min is above max`);
  return build({ ...builder, known: BOUNDS.map(({ option }) => option), rules, jsonSchema }, options);
}
