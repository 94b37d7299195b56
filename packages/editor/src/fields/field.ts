/** A field of the form, as the server's JSON Schema describes it. `kind` is the core's name for its type. */
export type Field = {
  name: string;
  label: string;
  kind: string;
  required: boolean;
  own: boolean;
  private: boolean;
  description?: string | undefined;
  default?: unknown;
  format?: string | undefined;
  maxLength?: number | undefined;
  choices?: string[] | undefined;
  item?: Field | undefined;
  members: Field[];
};

/** The part of JSON Schema that the form reads. */
export type Schema = Pick<Field, "description" | "default" | "format" | "maxLength"> & {
  type?: string | string[];
  enum?: (string | null)[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  "x-kind"?: string;
  "x-own"?: boolean;
  "x-private"?: boolean;
  "x-control"?: boolean;
};

// The API describes its built-in fields to programmers.
const BUILT_IN: Record<string, Partial<Field>> = {
  tags: { default: [] },
  publishedAt: { label: "Publication time", kind: "instant" },
  breaking: { label: "Breaking news", default: false },
  locale: { label: "Language", format: "locale", description: "A code such as en or de-AT." },
  contentFormat: { label: "Format", default: "markdown" },
  formerPaths: { default: [], description: "Addresses that the article had on another site." },
  metadata: { description: "A JSON object, as public as the article." },
};

/** An article's stored fields, in their order, from the schema of a create. */
export function articleFields(schema: Schema): Field[] {
  return fieldsOf(schema).map((field) =>
    field.own ? field : { ...field, description: undefined, ...BUILT_IN[field.name] },
  );
}

function fieldsOf({ properties = {}, required = [] }: Schema): Field[] {
  return Object.entries(properties)
    .filter(([, schema]) => !schema["x-control"])
    .map(([name, schema]) => fieldOf(name, schema, required.includes(name)));
}

/** `legalNote` as `Legal note`. */
export function labelOf(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").replaceAll("_", " ");
  return words.toLowerCase().replace(/\b(?:url|id|isbn|seo)\b|^./g, (text) => text.toUpperCase());
}

function fieldOf(name: string, outer: Schema, required: boolean): Field {
  const schema = { ...outer.anyOf?.find(({ type }) => type !== "null"), ...outer };
  return {
    name,
    label: labelOf(name),
    kind: schema["x-kind"] ?? "json",
    required,
    own: schema["x-own"] ?? false,
    private: schema["x-private"] ?? false,
    description: schema.description,
    default: schema.default,
    format: schema.format,
    maxLength: schema.maxLength,
    choices: schema.enum?.filter((choice) => choice !== null),
    item: schema.items && fieldOf(name, schema.items, true),
    members: schema["x-kind"] === "group" ? fieldsOf(schema) : [],
  };
}
