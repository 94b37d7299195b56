import type * as v from "valibot";
import { cast } from "../casting/cast.js";
import { type Config, type Dataset, defineParam, isParam, type JsonSchema, type Param } from "../casting/param.js";
import { isBlank } from "../casting/text.js";
import { asJson } from "./membership.js";
import { BLANK } from "./string.js";

/** A field that may be absent, null or blank. */
export interface OptionalParam<TWrapped extends v.GenericSchema, TDefault>
  extends Param<
    v.InferInput<TWrapped> | null | undefined,
    v.InferOutput<TWrapped> | null | (undefined extends TDefault ? undefined : never)
  > {
  readonly type: "optional";
  readonly wrapped: TWrapped;
  readonly default: TDefault;
}

/** Absent stays absent and `null` stays `null`. Blank text is `null`. A default replaces absent and blank. */
export function optional<TWrapped extends v.GenericSchema>(wrapped: TWrapped): OptionalParam<TWrapped, undefined>;
export function optional<TWrapped extends v.GenericSchema, TDefault extends v.InferInput<TWrapped> | null | undefined>(
  wrapped: TWrapped,
  fallback: TDefault,
): OptionalParam<TWrapped, TDefault>;
export function optional(wrapped: v.GenericSchema, fallback?: unknown): v.GenericSchema {
  checkSchema("optional", wrapped);
  if (fallback !== undefined && fallback !== null) {
    const result = cast(wrapped, fallback);
    const [error] = result.ok ? [] : result.errors;
    if (error) throw new TypeError(`optional: ${["the default", ...error.path].join(" ")} ${error.message}`);
  }
  const run = (dataset: Dataset, config: Config): Dataset => {
    // The default is cast on each use, so no two results share an array or an object.
    if (dataset.value === undefined) dataset.value = fallback;
    else if (isBlankFor(wrapped, dataset.value)) dataset.value = fallback ?? null;
    if (dataset.value !== undefined && dataset.value !== null) {
      return wrapped["~run"](dataset as v.UnknownDataset, config);
    }
    dataset.typed = true;
    return dataset;
  };
  const describe = ({ default: _, ...derived }: JsonSchema): JsonSchema => ({
    ...orEmpty(derived),
    ...(fallback !== undefined && { default: asJson(fallback) }),
  });
  const sizeCap = isParam(wrapped) ? wrapped.sizeCap : undefined;
  return defineParam({ type: "optional", wrapped, default: fallback, sizeCap, describe }, run);
}

/** Whether this is blank text that the schema's size guard lets through. */
export function isBlankFor(schema: v.GenericSchema, value: unknown): boolean {
  if (typeof value !== "string" || !isBlank(value)) return false;
  return value.length <= ((isParam(schema) ? schema.sizeCap : undefined) ?? Infinity);
}

/** Throws on a builder that was not called, or anything else that is no synchronous schema. */
export function checkSchema(owner: string, schema: v.GenericSchema): void {
  if (schema?.kind !== "schema" || schema.async) throw new TypeError(`${owner} needs a synchronous schema`);
}

function orEmpty(schema: JsonSchema): JsonSchema {
  const { description, ...rules } = schema;
  const { not, minLength, ...rest } = rules;
  const described = description === undefined ? {} : { description };
  const has = (...keywords: string[]): boolean => keywords.some((keyword) => keyword in rules);

  if ((not as JsonSchema | undefined)?.pattern === BLANK) {
    if (!has("type")) return { ...described, ...rest };
    if (minLength === 1 && !has("pattern", "enum", "allOf")) return { ...described, ...rest, type: ["string", "null"] };
    return { ...described, anyOf: [rules, { type: ["string", "null"], pattern: BLANK }] };
  }
  if (!has("type") || has("allOf", "const")) return { ...described, anyOf: [rules, { type: "null" }] };
  const choices = has("enum") && { enum: [...(rules.enum as unknown[]), null] };
  return { ...schema, type: [...new Set([rules.type, "null"].flat())], ...choices };
}
