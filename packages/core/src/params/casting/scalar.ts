import { type FieldError, fail, fieldError, type Result } from "../../result.js";
import { type Dataset, defineParam, type JsonSchema, type Param, report } from "./param.js";
import { isBlank, malformed } from "./text.js";

/** Checks a cast value, and returns what is wrong with it. */
export type Rule<T> = (value: T) => FieldError | undefined;

/** One kind of value: how it is read, and the rules it must then keep. */
export type Scalar<T> = {
  /** The builder that made it. */
  name: string;
  read: (input: unknown) => Result<T>;
  jsonSchema: JsonSchema;
  rules?: readonly Rule<T>[];
  /** Text past `length` code units is refused unread, with `error`. */
  cap?: { length: number; error: FieldError } | null;
  normalize?: ((text: string) => string) | undefined;
};

/** The error for an absent, null or blank value. */
export function required(): FieldError {
  return fieldError("required", "is required");
}

/** Whether an object or array has been given nothing at all. */
export function isMissing(input: unknown): boolean {
  return input === undefined || input === null || (typeof input === "string" && isBlank(input));
}

const SHORT = 1024;
const SHORT_TEXT = {
  length: SHORT,
  error: fieldError("too_long", `must be at most ${SHORT} characters`, { max: SHORT }),
};

/** The one order every value is cast in: size, well-formed text, normalize, blank, read, rules. */
export function scalar<TInput, T>(kind: Scalar<T>): Param<TInput, T> {
  const { name, read, jsonSchema, rules = [], cap = SHORT_TEXT, normalize } = kind;
  const run = (dataset: Dataset): Dataset => {
    let input = dataset.value;
    if (typeof input === "string") {
      if (cap && input.length > cap.length) return report(dataset, [cap.error], false);
      const refusal = malformed(input);
      if (refusal) return report(dataset, refusal.errors, false);
      if (normalize) input = normalize(input);
    }
    if (isMissing(input)) return report(dataset, [required()], false);
    const result = read(input);
    if (!result.ok) return report(dataset, result.errors, false);
    dataset.value = result.value;
    dataset.typed = true;
    for (const rule of rules) {
      const error = rule(result.value);
      if (error) report(dataset, [error], true);
    }
    return dataset;
  };
  return defineParam(
    { type: "scalar", builder: name, sizeCap: cap?.length, describe: () => structuredClone(jsonSchema) },
    run,
  );
}

/** Drops the white space around text that spells a number, a date or the like. */
export function trim(text: string): string {
  return text.trim();
}

/** A failed reading: the input is not what `expected` describes. */
export function mustBe(expected: string): Result<never> {
  return fail("invalid", `must be ${expected}`);
}
