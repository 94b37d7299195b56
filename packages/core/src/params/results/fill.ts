import type * as v from "valibot";
import { isList, isRecord, own } from "../casting/outside.js";
import { type Shape, shapeOf } from "../casting/shape.js";

/** A schema's output with every declared key there. */
export type Filled<TSchema> = TSchema extends { wrapped: infer TWrapped }
  ? Filled<TWrapped> | null
  : TSchema extends { entries: infer TFields }
    ? { -readonly [K in keyof TFields]: Filled<TFields[K]> }
    : TSchema extends { item: infer TItem }
      ? Filled<TItem>[]
      : TSchema extends v.GenericSchema
        ? v.InferOutput<TSchema>
        : never;

/** A copy with every declared key, at every depth, the absent ones `null`. */
export function fill<TSchema extends v.GenericSchema>(
  schema: TSchema,
  value: Partial<v.InferOutput<TSchema>>,
): Filled<TSchema> {
  return filled(schema, value) as Filled<TSchema>;
}

function filled(schema: Shape, value: unknown): unknown {
  const { entries, item } = shapeOf(schema, value);
  if (item && isList(value)) return value.map((element) => filled(item, element));
  if (!entries || !isRecord(value)) return value ?? null;
  return Object.fromEntries(Object.entries(entries).map(([key, field]) => [key, filled(field, own(value, key))]));
}
