import type * as v from "valibot";
import { fieldError } from "../../result.js";
import { isRecord, own } from "../casting/outside.js";
import {
  adopt,
  type Config,
  type Dataset,
  defineParam,
  isParam,
  type JsonSchema,
  type Param,
  report,
  run,
} from "../casting/param.js";
import { isMissing, required } from "../casting/scalar.js";
import { checkSchema, isBlankFor } from "./optional.js";

/** The fields of an object, each a builder's schema or a plain Valibot one. */
export type Fields = Record<string, v.GenericSchema>;

type Optional<TDefault> = { type: "optional" | "exact_optional" | "nullish"; default: TDefault };
type Flat<T> = { [K in keyof T]: T[K] } & {};
type Shaped<TValues, TAbsent extends keyof TValues> = Flat<
  Omit<TValues, TAbsent> & { [K in TAbsent]?: Exclude<TValues[K], undefined> }
>;
type Omittable<T> = { [K in keyof T]: T[K] extends Optional<unknown> ? K : never }[keyof T];
type Undefaulted<T> = {
  [K in keyof T]: T[K] extends Optional<infer TDefault> ? (undefined extends TDefault ? K : never) : never;
}[keyof T];

/** An object with declared fields. */
export interface ObjectParam<TFields extends Fields>
  extends Param<
    Shaped<{ -readonly [K in keyof TFields]: v.InferInput<TFields[K]> }, Omittable<TFields>>,
    Shaped<{ -readonly [K in keyof TFields]: v.InferOutput<TFields[K]> }, Undefaulted<TFields>>
  > {
  readonly type: "object";
  readonly entries: TFields;
}

/** A field of a partial object: it may be absent, and is otherwise what it was. */
export interface PartialField<TWrapped extends v.GenericSchema>
  extends Param<v.InferInput<TWrapped>, v.InferOutput<TWrapped>> {
  readonly type: "exact_optional";
  readonly wrapped: TWrapped;
  readonly default: undefined;
}

const OPTIONAL_TYPES = ["optional", "exact_optional", "nullish"];

/** An object. Fields are required unless wrapped in `optional`; unknown keys are dropped. */
export function object<TFields extends Fields>(entries: TFields): ObjectParam<TFields> {
  const fields = Object.entries(entries).map(([key, schema]) => {
    checkSchema(`object: the field "${key}"`, schema);
    if (key === "__proto__") throw new TypeError("object: a field cannot be named __proto__");
    const fallback = OPTIONAL_TYPES.includes(schema.type) ? (schema as unknown as Optional<unknown>) : undefined;
    return { key, schema, skipsAbsent: fallback !== undefined && fallback.default === undefined };
  });

  const runFields = (dataset: Dataset, config: Config): Dataset => {
    const input = dataset.value;
    if (!isRecord(input)) {
      return report(dataset, [isMissing(input) ? required() : fieldError("invalid", "must be an object")], false);
    }
    const output: Record<string, unknown> = {};
    dataset.value = output;
    dataset.typed = true;
    for (const { key, schema, skipsAbsent } of fields) {
      const value = own(input, key);
      if (value === undefined && skipsAbsent) continue;
      const field = run(schema, value, config);
      if (field.value !== undefined) output[key] = field.value;
      if (field.issues && adopt(dataset, field, { type: "object", origin: "value", input, key, value }, config)) break;
    }
    return dataset;
  };
  return defineParam({ type: "object", entries, describe: (derived) => derived }, runFields);
}

/** For updates: any key may be absent and no default applies, but a required field cannot be blanked. */
export function partial<TFields extends Fields>(
  schema: ObjectParam<TFields>,
): ObjectParam<{ [K in keyof TFields]: PartialField<TFields[K]> }> {
  if (schema?.type !== "object" || "pipe" in schema) {
    throw new TypeError(
      "partial needs an object with no pipe: its checks would meet absent keys. Pipe the result instead",
    );
  }
  const fields = Object.entries(schema.entries).map(([key, field]) => [key, partialField(field)]);
  return object(Object.fromEntries(fields));
}

function partialField(wrapped: v.GenericSchema): v.GenericSchema {
  const clearable = isParam(wrapped) && wrapped.type === "optional";
  const describe = ({ default: _, ...derived }: JsonSchema): JsonSchema => derived;
  return defineParam({ type: "exact_optional", wrapped, default: undefined, describe }, (dataset, config) =>
    run(wrapped, clearable && isBlankFor(wrapped, dataset.value) ? null : dataset.value, config),
  );
}
