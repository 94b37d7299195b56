import type * as v from "valibot";
import { memberOf, type ValueType } from "../../params/describing/value-type.js";
import { cast, type JsonValue } from "../../params/index.js";
import { toJson } from "./json.js";

/** A field with more than its schema. */
export type FieldOptions = {
  schema: v.GenericSchema;
  description?: string;
  /** Readers never get its value. */
  private?: boolean;
  /** Lists can be filtered by it, on an index. */
  filter?: boolean;
  /** No two articles have one value. */
  unique?: boolean;
  /** Its text is searched. */
  search?: boolean;
};

/** A user's own fields, by name. */
export type FieldDeclarations = Record<string, v.GenericSchema | FieldOptions>;

/** What only Copydesk's own declarations say. With no `schema`, the server sets the field. */
export type BuiltInOptions = Partial<FieldOptions> & {
  /** Where the schema does not tell it. */
  type?: ValueType;
  /** Reads it from an export, where `schema` does not. */
  stored?: v.GenericSchema;
  /** An update may leave it out, but may not clear it. */
  permanent?: boolean;
  /** The storage format that brought it. Default 1. */
  format?: number;
};

/** A field as every door learns of it. */
export type Field = {
  name: string;
  /** Declared by the user, and not built in. */
  own: boolean;
  type: ValueType;
  description?: string | undefined;
  /** Whether an article may show `null` for it. */
  nullable: boolean;
  /** What an article with no value shows. */
  default?: JsonValue | undefined;
  writable: boolean;
  /** Whether a create must give it. */
  required: boolean;
  private: boolean;
  filter: boolean;
  unique: boolean;
  search: boolean;
  /** The storage format that brought it. Past 1, a stored article leaves it out while it has its default. */
  format: number;
};

/** A field, with the schemas that cast it. */
export type Declared = Field & Pick<BuiltInOptions, "schema" | "stored" | "permanent">;

/** All that follows from a declaration. */
export function declareField(name: string, options: BuiltInOptions, own = false): Declared {
  const { schema, stored, permanent = false } = options;
  const member = memberOf(name, (schema ?? stored) as v.GenericSchema);
  // A default that is a function may differ each time, so it serves a create and no read.
  const given = (schema as { default?: unknown } | undefined)?.default ?? null;
  const fallback = schema && given !== null && typeof given !== "function" ? cast(schema, given) : undefined;
  return {
    name,
    own,
    type: options.type ?? member.type,
    description: options.description ?? member.description,
    nullable: own || !(member.required || permanent || fallback),
    default: fallback?.ok ? toJson(fallback.value) : undefined,
    writable: schema !== undefined,
    required: schema !== undefined && member.required,
    private: options.private ?? false,
    filter: options.filter ?? false,
    unique: options.unique ?? false,
    search: options.search ?? false,
    format: options.format ?? 1,
    ...(schema && { schema }),
    ...(stored && { stored }),
    permanent,
  };
}

/** A field's default, as a value that its holder may change. */
export function defaultOf(field: Field): JsonValue {
  return toJson(field.default);
}
