import type { ArticleService } from "@copydesk/core/articles";
import type { JsonSchema } from "@copydesk/core/params";
import { VERSION } from "../../version.js";
import type { Route } from "../route.js";
import { asMergePatch, bodyOf, parametersOf } from "./inputs.js";
import { outputs, ref } from "./outputs.js";

const PROBLEMS = {
  400: "The request is not valid HTTP, or its body is not JSON.",
  401: "The token is wrong, or the route needs one.",
  403: "The server has no token, and the request is not from its own machine.",
  404: "Nothing that the caller may see is at this path.",
  408: "The request took too long to arrive.",
  412: "If-Match or If-None-Match does not hold.",
  413: "The body is over the limit.",
  415: "The body's type is not JSON, or it has a Content-Encoding.",
  422: "Fields are refused (see `errors`), or the request asks for too much at once.",
  429: "The address is over the rate limit.",
  431: "The URL and headers are over the limit.",
  500: "A fault. `detail` has the request's id.",
  503: "The database is not available, or the server has too much in hand.",
};
const ALWAYS = [400, 401, 403, 408, 422, 429, 431, 500, 503] as const;
const text = { type: "string" };

/** The OpenAPI 3.1 document. Every input in it comes from the schema that the core casts it with. */
export function openApiDocument(service: ArticleService, routes: readonly Route[], basePath: string): object {
  const paths: Record<string, Record<string, unknown>> = {};
  const schemas = outputs(service.fields);
  for (const route of routes) {
    const parameters = [...route.path.matchAll(/{(\w+)}/g)].map(([, name]) => ({
      name,
      in: "path",
      required: true,
      schema: name === "version" ? { type: "integer" } : text,
    }));
    if (route.body) schemas[route.body.name] = bodyOf(route.body.schema, service);
    paths[route.path] = {
      ...(parameters.length > 0 && { parameters }),
      ...paths[route.path],
      [route.method.toLowerCase()]: operation(route, schemas),
    };
  }
  return {
    openapi: "3.1.0",
    info: { title: "Copydesk", version: VERSION },
    servers: [{ url: basePath || "/" }],
    security: [{}, { token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: Object.fromEntries(Object.entries(PROBLEMS).map(problemResponse)),
      schemas,
    },
  };
}

function operation(route: Route, schemas: Record<string, JsonSchema>): object {
  const { method, operationId, summary, editorsOnly, conditional, query = [], body } = route;
  const asked = ["Prefer", ...(conditional ? ["If-Match", "If-None-Match"] : [])];
  return {
    operationId,
    summary,
    security: editorsOnly && [{ token: [] }],
    parameters: [...query.flatMap(parametersOf), ...asked.map((name) => ({ name, in: "header", schema: text }))],
    requestBody: body && {
      required: !body.optional,
      content: content(body.name, schemas[body.name] as JsonSchema, method === "PATCH"),
    },
    responses: responses(route),
  };
}

function content(name: string, schema: JsonSchema, patches: boolean): object {
  // openapi-typescript makes a key with a default required, unless its schema stands in the request body itself.
  const json = { "application/json": { schema: JSON.stringify(schema).includes('"default":') ? schema : ref(name) } };
  return patches ? { ...json, "application/merge-patch+json": { schema: asMergePatch(schema) } } : json;
}

function responses({ path, conditional, body, responses: successes }: Route): object {
  const all: Record<number, object> = {};
  for (const [status, { description, schema, headers = [] }] of Object.entries(successes)) {
    const content = schema && { "application/json": { schema: ref(schema) } };
    all[Number(status)] = { description, headers: named(...headers, "Ignored-Keys"), content };
  }
  const bySlug = path.includes("{slug}");
  if (bySlug) all[308] = { description: "The slug is a former one, or not normalized.", headers: named("Location") };
  for (const status of [...ALWAYS, bySlug && 404, conditional && 412, body && 413, body && 415]) {
    if (status) all[status] = { $ref: `#/components/responses/Problem${status}` };
  }
  return all;
}

function problemResponse([status, description]: [string, string]): [string, object] {
  const headers = status === "429" || status === "503" ? named("Retry-After") : undefined;
  const content = { "application/problem+json": { schema: ref("Problem") } };
  return [`Problem${status}`, { description, headers, content }];
}

function named(...headers: string[]): object {
  return Object.fromEntries(headers.map((name) => [name, { schema: text }]));
}
