import { articleStatuses } from "@copydesk/core/articles";
import { errorCodes, type JsonSchema } from "@copydesk/core/params";

const text = { type: "string" };
const texts = { type: "array", items: text };
const flag = { type: "boolean" };
const time = { type: "string", format: "date-time" };
const orNull = (schema: JsonSchema): JsonSchema => ({ ...schema, type: [schema.type, "null"] });
/** A named schema. */
export const ref = (name: string): JsonSchema => ({ $ref: `#/components/schemas/${name}` });

function object(required: Record<string, JsonSchema>, optional: Record<string, JsonSchema> = {}): JsonSchema {
  return { type: "object", properties: { ...required, ...optional }, required: Object.keys(required) };
}

/** What is served. */
export const OUTPUTS = {
  Health: object({ status: text }),
  Article: object({
    id: text,
    title: text,
    content: text,
    breaking: flag,
    slug: text,
    formerSlugs: texts,
    tags: texts,
    metadata: { type: "object", additionalProperties: true },
    locale: orNull(text),
    status: { ...text, enum: articleStatuses },
    publishedAt: orNull(time),
    createdAt: time,
    updatedAt: time,
    version: { type: "integer" },
  }),
  ArticlePage: object(
    {
      nodes: { type: "array", items: ref("Article") },
      pageInfo: object({
        hasNextPage: flag,
        hasPreviousPage: flag,
        startCursor: orNull(text),
        endCursor: orNull(text),
      }),
    },
    { totalCount: { type: "integer" } },
  ),
  Problem: object({
    type: text,
    title: text,
    status: { type: "integer" },
    detail: text,
    errors: {
      type: "array",
      items: object({
        field: texts,
        code: { ...text, enum: errorCodes.map((code) => code.toUpperCase()) },
        message: text,
      }),
    },
  }),
};
