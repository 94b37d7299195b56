import * as v from "valibot";
import type { FieldError } from "../../result.js";

/** A JSON Schema, as plain data. */
export type JsonSchema = { [keyword: string]: unknown };

/** A Valibot issue that already knows its field error. */
export interface ParamIssue extends v.BaseIssue<unknown> {
  readonly type: "param";
  readonly error: FieldError;
}

/** What every builder returns: a Valibot schema that casts outside input. */
export interface Param<TInput, TOutput> extends v.BaseSchema<TInput, TOutput, v.BaseIssue<unknown>> {
  /** Completes the JSON Schema that Valibot derives from this schema's children. */
  readonly describe: (derived: JsonSchema) => JsonSchema;
  /** Longer text is refused unread. */
  readonly sizeCap?: number;
}

/** Valibot's record of one value on its way through a schema. */
export type Dataset = { value: unknown; typed?: boolean; issues?: v.BaseIssue<unknown>[] | undefined };

/** Valibot's settings for one run. */
export type Config = v.Config<v.BaseIssue<unknown>>;

/** `cast` stops looking after this many errors. */
export const MAX_ERRORS = 100;

/** Wraps a casting step as a Valibot schema. `traits` holds what Valibot's own tools look for. */
export function defineParam<TParam>(
  traits: { type: string; describe: (derived: JsonSchema) => JsonSchema } & Record<string, unknown>,
  run: (dataset: Dataset, config: Config) => Dataset,
): TParam {
  const schema = { kind: "schema", reference: defineParam, expects: traits.type, async: false, ...traits, "~run": run };
  return v._standardSchema(schema as unknown as v.GenericSchema) as TParam;
}

/** Whether a builder made this schema, as opposed to Valibot itself. */
export function isParam(schema: object): schema is Param<unknown, unknown> {
  return "describe" in schema;
}

/** Runs any schema on a value. */
export function run(schema: v.GenericSchema, value: unknown, config: Config): Dataset {
  return schema["~run"]({ value }, config);
}

/** Records errors. A value that only broke a rule stays `typed`, so checks in a pipe still see it. */
export function report(dataset: Dataset, errors: readonly FieldError[], typed: boolean): Dataset {
  dataset.typed = typed;
  for (const error of errors) {
    const issue: ParamIssue = {
      kind: typed ? "validation" : "schema",
      type: "param",
      input: dataset.value,
      expected: null,
      received: typeof dataset.value,
      message: error.message,
      error,
    };
    dataset.issues ??= [];
    dataset.issues.push(issue);
  }
  return dataset;
}

/** Moves a child's issues up to its parent. Returns whether the parent should stop looking. */
export function adopt(parent: Dataset, child: Dataset, step: v.IssuePathItem, config: Config): boolean {
  parent.issues ??= [];
  for (const issue of child.issues?.slice(0, MAX_ERRORS) ?? []) {
    parent.issues.push({ ...issue, path: [step, ...(issue.path ?? [])] });
  }
  const stop = config.abortEarly === true || parent.issues.length >= MAX_ERRORS;
  if (stop || !child.typed) parent.typed = false;
  return stop;
}
