import type { ValueType } from "@copydesk/core/articles";
import { groupName, type Member } from "@copydesk/core/internal";
import type { InputFieldMap, InputTypeParam, SchemaTypes } from "@pothos/core";
import { scalars } from "./scalars.js";

/** Any builder. What is derived at run time cannot be typed by Pothos. */
export type AnyBuilder = PothosSchemaTypes.SchemaBuilder<SchemaTypes>;

/** What a builder hands to the function that gives an input type's fields. */
export type InputFields = PothosSchemaTypes.InputFieldBuilder<SchemaTypes, "InputObject">;

type Leaf = Exclude<ValueType, { kind: "list" | "group" }>;

const NAMES: Partial<Record<Leaf["kind"], string>> = {
  id: "ID",
  int: "Int",
  safeInt: "SafeInt",
  float: "Float",
  boolean: "Boolean",
  json: "JSON",
  jsonObject: "JSONObject",
};

const made = new WeakMap<object, Map<string, unknown>>();

/** The type of this name, which is made the first time that it is asked for. */
export function once<T>(builder: object, name: string, make: () => T): T {
  const types = made.get(builder) ?? new Map<string, unknown>();
  made.set(builder, types);
  if (!types.has(name)) types.set(name, make());
  return types.get(name) as T;
}

/** Adds one of our scalars, unless the builder has one of that name, and gives the name. */
export function scalar(builder: AnyBuilder, name: keyof typeof scalars): string {
  if (!builder.configStore.hasImplementation(name)) builder.scalarType(name as "String", scalars[name] as never);
  return name;
}

/** The scalar or the enum for a single value. A choice is a `String`, so that a bad one is the core's to refuse. */
export function leafType(builder: AnyBuilder, type: Leaf, side: "input" | "output"): unknown {
  if (type.kind === "enum") return once(builder, type.name, () => builder.enumType(type.name, { values: type.values }));
  if (side === "input" && (type.kind === "instant" || "unix" in type)) return scalar(builder, "Timestamp");
  const name = type.kind === "instant" ? "DateTime" : (NAMES[type.kind] ?? "String");
  return name in scalars ? scalar(builder, name as keyof typeof scalars) : name;
}

/** The fields of an input type. A group `hero` under the `parent` `Article` is `ArticleHeroInput`. */
export function inputFields(
  builder: AnyBuilder,
  t: InputFields,
  parent: string,
  members: readonly Member[],
): InputFieldMap {
  function typeOf(type: ValueType, name: string): InputTypeParam<SchemaTypes> {
    if (type.kind === "list") return t.listRef(typeOf(type.item, name), { required: !type.nullableItems });
    if (type.kind !== "group") return leafType(builder, type, "input") as "String";
    const group = groupName(parent, name);
    return once(builder, `${group}Input`, () =>
      builder.inputType(`${group}Input`, { fields: (inner) => inputFields(builder, inner, group, type.members) }),
    );
  }
  const entries = members.map(({ name, type, required, description }) => [
    name,
    t.field({ type: typeOf(type, name), required, ...(description && { description }) }),
  ]);
  return Object.fromEntries(entries);
}
