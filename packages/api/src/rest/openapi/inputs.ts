import type { ArticleService, Field, ValueType } from "@copydesk/core/articles";
import { type JsonSchema, toJsonSchema } from "@copydesk/core/params";
import type { Schema } from "../route.js";

type Properties = Record<string, JsonSchema>;

/** What a form needs to know of a field, besides its JSON Schema. */
export function marksOf(field: Field): JsonSchema {
  return { ...(field.own && { "x-own": true }), ...(field.private && { "x-private": true }) };
}

/** The JSON Schema of a body, with its fields marked. */
export function bodyOf(schema: Schema, { fields, controls }: ArticleService): JsonSchema {
  const body = plain(schema);
  const properties = body.properties as Properties;
  for (const field of [...fields, ...controls]) {
    if (!Object.hasOwn(properties, field.name)) continue;
    const marks = controls.includes(field) ? { "x-control": true } : marksOf(field);
    properties[field.name] = { ...withKinds(properties[field.name] as JsonSchema, field.type), ...marks };
  }
  return body;
}

/** A body as a merge patch, which may leave out any member of an object, though not of one in a list. */
export function asMergePatch({ required: _required, default: _default, ...schema }: JsonSchema): JsonSchema {
  const { properties, anyOf } = schema as { properties?: Properties; anyOf?: JsonSchema[] };
  return {
    ...schema,
    properties: properties && mapped(properties, asMergePatch),
    anyOf: anyOf?.map(asMergePatch),
  };
}

/** The parameters of a query string. */
export function parametersOf(schema: Schema): object[] {
  const { properties, required = [] } = plain(schema) as { properties: Properties; required?: string[] };
  return Object.entries(properties).map(([name, { description, ...schema }]) => ({
    name,
    in: "query",
    description,
    required: required.includes(name) || undefined,
    schema,
  }));
}

function plain(schema: Schema): JsonSchema {
  const { $schema: _, ...rest } = toJsonSchema(schema);
  return rest;
}

function withKinds(schema: JsonSchema, type: ValueType): JsonSchema {
  return { ...withKindsInside(schema, type), "x-kind": type.kind };
}

function withKindsInside(schema: JsonSchema, type: ValueType): JsonSchema {
  const { anyOf, items, properties } = schema as { anyOf?: JsonSchema[]; items?: JsonSchema; properties?: Properties };
  if (anyOf) return { ...schema, anyOf: anyOf.map((option) => withKindsInside(option, type)) };
  if (type.kind === "list" && items) return { ...schema, items: withKinds(items, type.item) };
  if (type.kind === "group" && properties) {
    const member = (given: JsonSchema, name: string): JsonSchema =>
      withKinds(given, type.members.find((member) => member.name === name)?.type ?? { kind: "json" });
    return { ...schema, properties: mapped(properties, member) };
  }
  // Generators of types take an object that lists no properties for one that may have none.
  const open = [schema.type].flat().includes("object") && !properties;
  return open ? { additionalProperties: true, ...schema } : schema;
}

function mapped(properties: Properties, change: (schema: JsonSchema, name: string) => JsonSchema): Properties {
  return Object.fromEntries(Object.entries(properties).map(([name, schema]) => [name, change(schema, name)]));
}
