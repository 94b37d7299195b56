import type * as v from "valibot";

/** The children that Valibot's container schemas, and the builders' too, expose. */
export type Shape = v.GenericSchema & {
  entries?: Record<string, Shape>;
  item?: Shape;
  items?: Shape[];
  value?: Shape;
  options?: unknown[];
  wrapped?: Shape;
  getter?: (input: unknown) => Shape;
  pipe?: readonly { kind: string; type: string; description?: string }[];
  default?: unknown;
  /** The builder that made a single value's schema. */
  builder?: string;
  naive?: boolean;
};

/** The schema that decides a value's shape, from inside any optional or lazy wrappers. */
export function shapeOf(schema: Shape, value: unknown): Shape {
  const inner = schema.wrapped ?? schema.getter?.(value);
  return inner ? shapeOf(inner, value) : schema;
}
