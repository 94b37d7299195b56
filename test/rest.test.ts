import { once } from "node:events";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { createHandler } from "@copydesk/api";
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

test("If-None-Match stops a write", async () => {
  const { call, add, editor } = await served();
  await add("One");
  const old = (await call("GET", "/articles/one")).headers.etag;
  const { etag } = (await call("PATCH", "/articles/one", { content: "Second." })).headers;
  for (const tag of ["*", etag, `"x", W/${etag}`]) {
    for (const [method, body] of [["PATCH", { content: "Third." }], ["DELETE"]]) {
      expect((await call(method, "/articles/one", body, { "if-none-match": tag })).status).toBe(412);
    }
  }
  const create = async (headers) =>
    (await call("POST", "/articles", { title: "Two", content: "Text." }, headers)).status;
  expect([await create({ "if-none-match": "*" }), await create({ "if-match": etag })]).toEqual([412, 412]);
  expect((await editor.list()).value.nodes).toMatchObject([{ content: "Second." }]);
  expect((await call("PATCH", "/articles/none", {}, { "if-none-match": "*" })).status).toBe(404);
  expect((await call("PATCH", "/articles/one", {}, { "if-none-match": old })).status).toBe(200);
  expect(await create({ "if-none-match": etag, "if-match": "*" })).toBe(201);
});

test("If-Match takes a tag of release 0.1, and no weak one", async () => {
  const { call, add } = await served();
  const { id } = await add("One");
  const patch = async (tag) => (await call("PATCH", "/articles/one", { content: "New." }, { "if-match": tag })).status;
  const { etag } = (await call("GET", "/articles/one")).headers;
  expect([await patch(`W/${etag}`), await patch(`"${id}.1.draft"`), await patch(`"${id}.1.draft"`)]).toEqual([
    412, 200, 412,
  ]);
});

test("after a restore, a version that comes again has another tag", async () => {
  const [original, restored] = [await served(), await served()];
  await original.add("One");
  for await (const stored of original.editor.export()) {
    await restored.editor.import([{ exported: { copydesk: 1, ...stored } }]);
  }
  const { etag } = (await original.call("PATCH", "/articles/one", { content: "Lost." })).headers;
  expect((await restored.call("PATCH", "/articles/one", { content: "Other." })).body.version).toBe(2);
  expect((await restored.call("GET", "/articles/one", undefined, { "if-none-match": etag })).status).toBe(200);
  expect((await restored.call("DELETE", "/articles/one", undefined, { "if-match": etag })).status).toBe(412);
});

test.each(["/articles", "/graphql"])("%s refuses a content coding", async (path) => {
  const { url } = await served();
  const headers = { "content-type": "application/json", "content-encoding": "gzip" };
  const response = await fetch(url + path, { method: "POST", headers, body: gzipSync("{}") });
  expect([response.status, response.headers.get("accept-encoding")]).toEqual([415, "identity"]);
  expect((await send(url + path, "POST", {}, { "content-type": "text/plain" })).headers).not.toHaveProperty(
    "accept-encoding",
  );
});

test.each([
  ["http://localhost:1/articles?first=0", "blog.example", 200],
  ["HTTP://127.0.0.1/graphql?query={__typename}", "localhost", 200],
  ["http://localhost", "localhost", 302],
  ["http://blog.example/articles", "localhost", 403],
  ["http://blog.example@localhost/articles", "localhost", 400],
  ["ftp://localhost/articles", "localhost", 400],
  ["/articles/", "localhost", 200],
])("the target %s with the Host %s gets %i", async (path, host, status) => {
  const { port } = new URL((await served()).url);
  const [response] = await once(request({ host: "127.0.0.1", port, path, headers: { host } }).end(), "response");
  expect(response.resume().statusCode).toBe(status);
});

test("keys that are dropped are named, and refused under strict handling", async () => {
  const { call, store } = await served();
  const input = { title: "One", content: "Text.", status: "PUBLISHED", published_at: 1, metadata: { any: { key: 1 } } };
  const strict = { prefer: "handling=strict" };
  expect(await call("POST", "/articles?x=1", input, strict)).toMatchObject({
    status: 422,
    headers: { "preference-applied": "handling=strict" },
    body: { errors: ["x", "status", "published_at"].map((key) => ({ field: [key], code: "INVALID" })) },
  });
  expect(await store.count({})).toBe(0);
  expect(await call("POST", "/articles", input)).toMatchObject({
    status: 201,
    headers: { "ignored-keys": "status, published_at" },
  });
  expect(await call("GET", "/articles?tags=x&tag=y&totalCount=1")).toMatchObject({
    headers: { "ignored-keys": "tags", vary: "Authorization, Prefer" },
  });
  expect((await call("GET", "/articles?tag=y", undefined, strict)).status).toBe(200);
  expect((await call("PATCH", "/articles/one", { title: "Two" })).headers).not.toHaveProperty("ignored-keys");
});

test("any key can be named in a header, and the header stays small", async () => {
  const { call, add } = await served();
  await add("One");
  const named = async (body) => (await call("PATCH", "/articles/one", body)).headers["ignored-keys"];
  expect(await named('{"a,\\r\\n": 1, "__proto__": 1, "\\ud800": 1, "": 1, "é": 1}')).toBe(
    'a%2C%0D%0A, __proto__, %EF%BF%BD, "", %C3%A9',
  );
  const many = await named(Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`${n}${"😀".repeat(200)}`, 1])));
  expect([many.length < 2500, decodeURIComponent(many).split(", ").length]).toEqual([true, 20]);
});

test.each([
  ['return=minimal, HANDLING = "strict"; x=1', 422],
  ["handling=lenient, handling=strict", 200],
  ['note="a, handling=strict"', 200],
  ["handling=stricter", 200],
])("Prefer: %s gives %i", async (prefer, status) => {
  expect((await (await served()).call("GET", "/articles?x=1", undefined, { prefer })).status).toBe(status);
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
