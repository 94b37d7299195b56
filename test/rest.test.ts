import { createHandler } from "@copydesk/api";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { newDesk } from "./support/databases.js";
import { listenOn, send, times } from "./support/http.js";

async function served() {
  const desk = await newDesk();
  const { url } = await listenOn(desk.service);
  return { ...desk, url, call: (method, path, body, headers) => send(url + path, method, body, headers) };
}

test("a create gives 201 and an encoded Location; a former slug gives 308", async () => {
  const { call } = await served();
  const created = await call("POST", "/articles", { title: "Мир", content: "Text.", slugStyle: "UNICODE" });
  expect([created.status, created.headers.location]).toEqual([201, "/articles/%D0%BC%D0%B8%D1%80"]);
  await call("PATCH", created.headers.location, { slug: "世界" });
  for (const [method, body] of [["GET"], ["HEAD"], ["PATCH", {}], ["DELETE"]]) {
    const moved = await call(method, created.headers.location, body);
    expect([moved.status, moved.headers.location]).toEqual([308, "/articles/%E4%B8%96%E7%95%8C"]);
  }
  expect((await call("DELETE", "/articles/世界")).status).toBe(204);
  expect((await call("GET", created.headers.location)).status).toBe(404);
});

test("conditional requests", async () => {
  const { call, add, clock } = await served();
  await add("One", { publishedAt: "2025-01-01" });
  const { etag } = (await call("GET", "/articles/one")).headers;
  const read = async () =>
    (await call("GET", "/articles/one", undefined, { "if-none-match": `"x", W/${etag}` })).status;
  expect(await read()).toBe(304);
  clock.now = "2025-01-01T00:00:00Z";
  expect(await read()).toBe(200);
  const writes = await times(4, (index) =>
    call("PATCH", "/articles/one", { content: `${index}` }, { "if-match": etag }),
  );
  expect(writes.map(({ status }) => status).sort()).toEqual([200, 412, 412, 412]);
  const remove = async (tag) => (await call("DELETE", "/articles/one", undefined, { "if-match": tag })).status;
  expect([await remove(etag), await remove("junk"), await remove("*")]).toEqual([412, 412, 204]);
});

test.each([
  ["POST", "/articles", "{", 400],
  ["POST", "/articles", undefined, 400],
  ["POST", "/articles", [], 422],
  ["POST", "/articles", { title: 1 }, 422],
  ["GET", "/articles?first=1&first=2", undefined, 422],
  ["GET", "/articles/health", undefined, 404],
  ["GET", "/articles/%E0%A4%A", undefined, 404],
  ["GET", "/nowhere", undefined, 404],
  ["PUT", "/articles/one", {}, 405],
])("%s %s with %j is a %i problem", async (method, path, body, status) => {
  const { call } = await served();
  expect(await call(method, path, body)).toMatchObject({
    status,
    headers: { "content-type": "application/problem+json" },
    body: { status, title: expect.any(String), detail: expect.any(String), errors: expect.any(Array) },
  });
});

test("a list pages, and counts when asked", async () => {
  const { call, add } = await served();
  for (const title of ["A", "B", "C"]) await add(title);
  const { body } = await call("GET", "/articles?first=2");
  expect(Object.keys(body)).toEqual(["nodes", "pageInfo"]);
  expect((await call("GET", `/articles?after=${body.pageInfo.endCursor}&totalCount=true`)).body).toMatchObject({
    nodes: [{ slug: "a" }],
    totalCount: 3,
  });
});

test("the OpenAPI document is valid, and true to what is served", async () => {
  const { call } = await served();
  const document = (await call("GET", "/openapi.json")).body;
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const ajv = addFormats(new Ajv({ strict: false })).addSchema(document, "api");
  const fits = (name, value) => ajv.validate(`api#/components/schemas/${name}`, value);
  const input = {
    title: "One",
    content: "Text.",
    tags: ["a"],
    publishedAt: 1706818415,
    timeUnit: "SECOND",
    locale: null,
  };
  expect([fits("CreateArticleInput", input), fits("CreateArticleInput", { ...input, title: "a".repeat(301) })]).toEqual(
    [true, false],
  );
  expect(fits("Article", (await call("POST", "/articles", input)).body)).toBe(true);
  expect(fits("Problem", (await call("POST", "/articles", input)).body)).toBe(true);
  expect(fits("ArticlePage", (await call("GET", "/articles")).body)).toBe(true);
});

test("the Fetch handler mounts under a path", async () => {
  const { service } = await newDesk();
  const handler = createHandler({ articles: service, basePath: "/cms", tokens: ["token"] });
  const post = (path, body) =>
    handler(
      new Request(`https://blog.example/cms${path}`, {
        method: "POST",
        body: JSON.stringify(body),
        headers: { authorization: "Bearer token", "content-type": "application/json" },
      }),
    );
  expect((await post("/articles", { title: "One", content: "Text." })).headers.get("location")).toBe(
    "/cms/articles/one",
  );
  expect(await (await post("/graphql", { query: "{ articles { totalCount } }" })).json()).toEqual({
    data: { articles: { totalCount: 1 } },
  });
  expect((await post("/articles", "x".repeat(5e6))).status).toBe(413);
  expect((await createHandler({ articles: service })(new Request("https://blog.example/articles"))).status).toBe(403);
});
