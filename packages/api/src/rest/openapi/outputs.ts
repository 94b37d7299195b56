import { changeTypes, type Field, type ValueType } from "@copydesk/core/articles";
import { errorCodes, type JsonSchema } from "@copydesk/core/params";
import { marksOf } from "./inputs.js";

const text = { type: "string" };
const flag = { type: "boolean" };
const whole = { type: "integer" };
const time = { ...text, format: "date-time" };

// A time of day and a naive date-time have no offset, which JSON Schema's formats require.
const BY_KIND: Partial<Record<ValueType["kind"], JsonSchema>> = {
  int: whole,
  safeInt: whole,
  float: { type: "number" },
  boolean: flag,
  instant: time,
  date: { ...text, format: "date" },
  json: {},
  jsonObject: { type: "object", additionalProperties: true },
};

/** A named schema. */
export function ref(name: string): JsonSchema {
  return { $ref: `#/components/schemas/${name}` };
}

/** The schemas of what is served, by name. */
export function outputs(fields: readonly Field[]): Record<string, JsonSchema> {
  const article = ref("Article");
  const userErrors = list(ref("UserError"));
  const page = (node: JsonSchema, extra: Record<string, JsonSchema> = { totalCount: whole }): JsonSchema =>
    object({ nodes: list(node), pageInfo: ref("PageInfo") }, extra);
  return {
    Article: articleOf(fields),
    ArticlePage: page(article),
    ArticleCheck: object({
      article: { anyOf: [article, { type: "null" }] },
      slug: orNull(text),
      html: orNull(text),
      userErrors,
    }),
    RestoredArticle: object({ article, userErrors }),
    RevisionPage: page(object({ version: whole, replacedAt: time, article })),
    ChangePage: page(
      object({
        cursor: text,
        type: { ...text, enum: changeTypes },
        articleId: text,
        slug: text,
        version: whole,
        at: time,
      }),
      {},
    ),
    SearchPage: page(object({ article, score: { type: "number" }, snippet: list(object({ text, match: flag })) })),
    TagCounts: list(object({ name: text, count: whole })),
    PageInfo: object({ hasNextPage: flag, hasPreviousPage: flag, startCursor: orNull(text), endCursor: orNull(text) }),
    Health: object({ status: text }),
    UserError: object({
      field: list(text),
      code: { ...text, enum: errorCodes.map((code) => code.toUpperCase()) },
      message: text,
    }),
    Problem: object({ type: text, title: text, status: whole, detail: text, errors: userErrors }),
  };
}

function articleOf(fields: readonly Field[]): JsonSchema {
  const property = (field: Field): [string, JsonSchema] => {
    const schema = schemaOf(field.type);
    return [
      field.name,
      { ...(field.nullable ? orNull(schema) : schema), description: field.description, ...marksOf(field) },
    ];
  };
  const rendering = { ...text, description: "Only when `include` or `fields` names it." };
  return {
    type: "object",
    properties: { ...Object.fromEntries(fields.map(property)), html: rendering, plainText: rendering },
    required: fields.filter((field) => !field.private).map(({ name }) => name),
  };
}

function schemaOf(type: ValueType): JsonSchema {
  const mark = { "x-kind": type.kind };
  switch (type.kind) {
    case "enum":
      return { ...text, enum: type.values, ...mark };
    // A stored value may be one that is no longer offered, so the choices are not listed.
    case "choice":
      return { type: single([...new Set(type.values.map((value) => typeof value))]), ...mark };
    case "list":
      return { ...list(type.nullableItems ? orNull(schemaOf(type.item)) : schemaOf(type.item)), ...mark };
    case "group":
      return {
        ...object(Object.fromEntries(type.members.map(({ name, type }) => [name, orNull(schemaOf(type))]))),
        ...mark,
      };
    default:
      return { ...(BY_KIND[type.kind] ?? text), ...mark };
  }
}

function single(types: string[]): string | string[] {
  return types.length === 1 ? (types[0] as string) : types;
}

function orNull(schema: JsonSchema): JsonSchema {
  return schema.type ? { ...schema, type: [schema.type, "null"].flat() } : schema;
}

function list(items: JsonSchema): JsonSchema {
  return { type: "array", items };
}

function object(required: Record<string, JsonSchema>, optional: Record<string, JsonSchema> = {}): JsonSchema {
  return { type: "object", properties: { ...required, ...optional }, required: Object.keys(required) };
}
