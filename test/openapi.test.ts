import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import openapiTypescript, { astToString } from "openapi-typescript";
import ts from "typescript";
import { expect, test } from "vitest";
import { scratch } from "./support/files.js";
import { newsroom } from "./support/rest-site.js";

const input = {
  title: "One",
  content: "Text.",
  tags: ["a"],
  publishedAt: 1706818415,
  timeUnit: "SECOND",
  locale: null,
  metadata: { a: [1] },
  hero: { url: "https://example.org", alt: "A" },
  links: [{ href: "a", until: "2025-01-01T00:00:00Z" }, { href: "b" }],
  legalNote: "Hush",
};

test("the document is valid, and every answer has a status and a shape that it lists", async () => {
  const { edit, read } = await newsroom("sqlite", { rateLimit: 5 });
  const document = (await edit("GET", "/openapi.json")).body;
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const ajv = addFormats(new Ajv({ strict: false })).addSchema(document, "api");
  const fits = (schema, value) => ajv.validate({ $ref: `api${schema.$ref}` }, value) || ajv.errorsText();
  const named = (name) => ({ $ref: `#/components/schemas/${name}` });
  expect(fits(named("CreateArticleInput"), input)).toBe(true);
  expect(fits(named("CreateArticleInput"), { ...input, summary: "a".repeat(21) })).toMatch("summary");

  const asReader = (_method, path) => read(path);
  const calls = [
    [201, "POST", "/articles", input],
    [422, "POST", "/articles", input],
    [400, "POST", "/articles", "{"],
    [413, "POST", "/articles", " ".repeat(5e6)],
    [415, "POST", "/articles", input, { "content-encoding": "br" }],
    [412, "POST", "/articles", input, { "if-none-match": "*" }],
    [200, "PATCH", "/articles/one", { slug: "two" }],
    [308, "GET", "/articles/one"],
    [304, "GET", "/articles/two", undefined, { "if-none-match": "*" }],
    [412, "GET", "/articles/two", undefined, { "if-match": '"x"' }],
    [404, "GET", "/articles/three"],
    [200, "GET", "/articles?totalCount=true&include=html"],
    [200, "GET", "/articles/two/revisions"],
    [200, "POST", "/articles/two/revisions/1/restore"],
    [200, "GET", "/changes"],
    [200, "GET", "/search?q=text"],
    [200, "GET", "/tags"],
    [200, "GET", "/health"],
    [200, "GET", "/articles/two", undefined, {}, asReader],
    ...Array(4).fill([401, "GET", "/changes", undefined, {}, asReader]),
    [429, "GET", "/articles", undefined, {}, asReader],
    [204, "DELETE", "/articles/two"],
  ];
  for (const [status, method, path, body, headers, call = edit] of calls) {
    const answer = await call(method, path, body, headers);
    const template = path
      .replace(/\?.*/, "")
      .replace(/(?<=^\/articles\/)\w+/, "{slug}")
      .replace("/1/", "/{version}/");
    const listed = document.paths[template][method.toLowerCase()].responses[answer.status];
    const { content } = document.components.responses[listed.$ref?.split("/").pop()] ?? listed;
    const fitting = content ? fits(content[answer.headers["content-type"]].schema, answer.body) : !answer.body;
    expect([answer.status, fitting], `${method} ${path}`).toEqual([status, true]);
  }
  expect(fits(named("ArticleCheck"), (await edit("POST", "/articles?dryRun=true", input)).body)).toBe(true);
  expect(Object.keys(document.paths["/health"].get.responses)).toEqual(expect.arrayContaining(["403", "500", "503"]));
});

test("own fields are marked for a form, at every depth", async () => {
  const { properties } = (await (await newsroom()).read("/openapi.json")).body.components.schemas.CreateArticleInput;
  expect(properties).toMatchObject({
    title: { "x-kind": "string", maxLength: 300 },
    slugStyle: { "x-control": true },
    section: { "x-own": true, "x-kind": "choice", default: "news" },
    legalNote: { "x-private": true, description: "For the desk only" },
    links: { "x-kind": "list", items: { "x-kind": "group", properties: { until: { "x-kind": "instant" } } } },
  });
  expect(properties.title).not.toHaveProperty("x-own");
});

test("openapi-typescript gives types that a client can use", async () => {
  const folder = scratch();
  const { body: document } = await (await newsroom()).read("/openapi.json");
  writeFileSync(join(folder, "api.ts"), astToString(await openapiTypescript(document, { silent: true })));
  writeFileSync(
    join(folder, "client.ts"),
    `import type { components, operations } from "./api";
    type Body<T extends "createArticle" | "updateArticle"> = operations[T]["requestBody"]["content"];
    const create: Body<"createArticle">["application/json"] = ${JSON.stringify(input)};
    const update: components["schemas"]["UpdateArticleInput"] = { metadata: { views: 1 }, extra: [1] };
    const merge: Body<"updateArticle">["application/merge-patch+json"] = { hero: { alt: "B" }, metadata: { a: null } };
    const query: operations["listArticles"]["parameters"]["query"] = { section: "news", fields: ["slug", "summary"] };
    declare const article: operations["updateArticle"]["responses"][200]["content"]["application/json"];
    article.metadata.views = 2;
    const alt: string | null | undefined = article.hero?.alt;
    // @ts-expect-error
    const bad: typeof create = { title: "A", content: "B", section: "sport" };
    // @ts-expect-error
    const note: string | null = article.legalNote;`,
  );
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], lib: ["lib.es5.d.ts"] };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([join(folder, "client.ts")], options));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
