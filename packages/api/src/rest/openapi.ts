import { type ArticleService, articleStatuses } from "@copydesk/core/articles";
import { errorCodes, type JsonSchema, toJsonSchema } from "@copydesk/core/params";
import { VERSION } from "../version.js";
import { countParam } from "./articles.js";

const text = { type: "string" };
const texts = { type: "array", items: text };
const flag = { type: "boolean" };
const time = { type: "string", format: "date-time" };
const orNull = (schema: JsonSchema): JsonSchema => ({ ...schema, type: [schema.type, "null"] });
const ref = (name: string): JsonSchema => ({ $ref: `#/components/schemas/${name}` });

function object(required: Record<string, JsonSchema>, optional: Record<string, JsonSchema> = {}): JsonSchema {
  return { type: "object", properties: { ...required, ...optional }, required: Object.keys(required) };
}

const OUTPUTS = {
  Article: object({
    id: text,
    title: text,
    content: text,
    breaking: flag,
    slug: text,
    formerSlugs: texts,
    tags: texts,
    metadata: { type: "object" },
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

const PROBLEMS = {
  400: "The body is not JSON.",
  401: "The token is wrong, or a write has none.",
  404: "No article that the caller may see has this slug.",
  412: "If-Match names another version.",
  413: "The body is over the limit.",
  415: "The body's type is not application/json.",
  422: "Fields are refused; see `errors`.",
  503: "The database is not available.",
};

function problems(...statuses: (keyof typeof PROBLEMS)[]): object {
  const content = { "application/problem+json": { schema: ref("Problem") } };
  return Object.fromEntries(
    [...statuses, 401 as const, 503 as const].map((status) => [status, { description: PROBLEMS[status], content }]),
  );
}

function json(schema: JsonSchema): object {
  return { content: { "application/json": { schema } } };
}

function headers(...names: string[]): object {
  return { headers: Object.fromEntries(names.map((name) => [name, { schema: text }])) };
}

function input(schema: ArticleService["schemas"]["create"]): JsonSchema {
  const { $schema: _, ...rest } = toJsonSchema(schema);
  return rest;
}

function queryParameters(schema: ArticleService["schemas"]["list"]): object[] {
  const fields = Object.entries(input(schema).properties as Record<string, JsonSchema>);
  return fields.map(([name, { description, ...schema }]) => ({ name, in: "query", description, schema }));
}

/** The OpenAPI 3.1 document. Every input in it comes from the schema that the core casts it with. */
export function openApiDocument(schemas: ArticleService["schemas"], basePath: string): object {
  const editor = [{ token: [] }];
  const article = { description: "The article.", ...headers("ETag"), ...json(ref("Article")) };
  const moved = { description: "The slug is a former one, or not normalized.", ...headers("Location") };
  const header = (name: string): object => ({ name, in: "header", schema: text });
  return {
    openapi: "3.1.0",
    info: { title: "Copydesk", version: VERSION },
    servers: [{ url: basePath || "/" }],
    security: [{}, ...editor],
    paths: {
      "/articles": {
        get: {
          operationId: "listArticles",
          summary: "List articles",
          parameters: [schemas.list, countParam].flatMap(queryParameters),
          responses: { 200: { description: "A page.", ...json(ref("ArticlePage")) }, ...problems(422) },
        },
        post: {
          operationId: "createArticle",
          summary: "Create an article",
          security: editor,
          requestBody: { required: true, ...json(ref("CreateArticleInput")) },
          responses: { 201: { ...article, ...headers("ETag", "Location") }, ...problems(400, 413, 415, 422) },
        },
      },
      "/articles/{slug}": {
        parameters: [{ name: "slug", in: "path", required: true, schema: text }],
        get: {
          operationId: "getArticle",
          summary: "Read an article",
          parameters: [header("If-None-Match")],
          responses: { 200: article, 304: { description: "It has not changed." }, 308: moved, ...problems(404) },
        },
        patch: {
          operationId: "updateArticle",
          summary: "Change an article. An absent field keeps its value; null clears one that may be empty",
          security: editor,
          parameters: [header("If-Match")],
          requestBody: { required: true, ...json(ref("UpdateArticleInput")) },
          responses: { 200: article, 308: moved, ...problems(400, 404, 412, 413, 415, 422) },
        },
        delete: {
          operationId: "deleteArticle",
          summary: "Delete an article and free its slugs",
          security: editor,
          parameters: [header("If-Match"), ...queryParameters(schemas.delete)],
          responses: { 204: { description: "It is deleted." }, 308: moved, ...problems(404, 412, 422) },
        },
      },
      "/health": {
        get: {
          operationId: "getHealth",
          summary: "Check that the database answers",
          responses: { 200: { description: "It answers.", ...json(object({ status: text })) }, ...problems() },
        },
      },
    },
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      schemas: { ...OUTPUTS, CreateArticleInput: input(schemas.create), UpdateArticleInput: input(schemas.update) },
    },
  };
}
