import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import Database from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { newDatabase, newDesk } from "./support/databases.js";
import { CREATE, graphql, listenOn, send } from "./support/http.js";
import { serve } from "./support/program.js";

async function served(options = {}) {
  const desk = await newDesk();
  return { ...desk, ...(await listenOn(desk.service, options)) };
}
const input = { title: "New", content: "Text." };

describe("with tokens", () => {
  const tokens = ["old-token", "new-token"];

  test("each token writes; no token only reads; a wrong one is refused outright", async () => {
    const { url } = await served({ tokens });
    const post = async (authorization, title) =>
      (await send(`${url}/articles`, "POST", { ...input, title }, authorization ? { authorization } : {})).status;
    expect([
      await post("Bearer old-token", "A"),
      await post("bearer new-token", "B"),
      await post(undefined, "C"),
    ]).toEqual([201, 201, 401]);
    expect((await send(`${url}/graphql`, "POST", { query: CREATE, variables: { input } })).status).toBe(401);
    for (const authorization of ["Bearer new-toke", "Basic new-token", "Bearer undefined"]) {
      for (const path of ["/articles", "/graphql?query={__typename}"]) {
        expect(await send(url + path, "GET", undefined, { authorization })).toMatchObject({
          status: 401,
          headers: { "www-authenticate": "Bearer" },
        });
      }
    }
  });

  test.each(["", "Bearer", "bearer "])("the authorization %j makes a reader", async (authorization) => {
    const { url, add } = await served({ tokens });
    await add("Draft");
    expect((await send(`${url}/articles`, "GET", undefined, { authorization })).body.nodes).toEqual([]);
    expect((await send(`${url}/articles`, "POST", input, { authorization })).status).toBe(401);
  });

  test("a reader gets the same answers whether or not a draft exists", async () => {
    const { url, add, editor } = await served({ tokens });
    await add("Public", { publishedAt: "2024-01-01", tags: ["news"] });
    const probe = async () => {
      const paths = [
        "/secret",
        "/Secret",
        "/moved",
        "/soon",
        "?totalCount=true&first=1",
        "?status=DRAFT",
        "?status=SCHEDULED&totalCount=1",
        "?tag=news&orderBy=PUBLISHED_DESC&last=1",
        "?publishedFrom=2025-01-01",
      ];
      const calls = [
        ...paths.map((path) => ["GET", path]),
        ["PATCH", "/secret", {}],
        ["DELETE", "/secret"],
        ["POST", "", { ...input, title: "Secret" }],
      ];
      const answers = await Promise.all(
        calls.map(([method, path, body]) => send(`${url}/articles${path}`, method, body, { "x-request-id": "same" })),
      );
      const query =
        '{ article(slug: "secret") { id } articles(first: 1) { totalCount pageInfo { hasNextPage endCursor } } }';
      return [
        ...answers.map(({ headers: { date, ...headers }, ...rest }) => ({ headers, ...rest })),
        await graphql(url, query),
      ];
    };
    const before = await probe();
    await editor.update((await add("Secret", { tags: ["news"] })).id, { slug: "moved" });
    await add("Soon", { publishedAt: "2030-01-01", tags: ["news"] });
    expect(await probe()).toEqual(before);
  });
});

describe("with no token", () => {
  test.each([
    [{}, 200],
    [{ host: "localhost:1" }, 200],
    [{ host: "blog.example" }, 403],
    [{ host: "127.0.0.1.blog.example" }, 403],
    [{ origin: "https://blog.example" }, 403],
    [{ origin: "null" }, 403],
    [{ "x-forwarded-for": "192.0.2.1" }, 403],
    [{ forwarded: "for=192.0.2.1" }, 403],
  ])("a request with %j gets %i", async (headers, status) => {
    const { url } = await served();
    for (const path of ["/articles", "/graphql?query={__typename}"]) {
      const [response] = await once(request(url + path, { headers }).end(), "response");
      expect(response.resume().statusCode).toBe(status);
    }
  });

  test.each(["text/plain", "application/x-www-form-urlencoded", "multipart/form-data; boundary=x"])(
    "a %s body writes nothing",
    async (type) => {
      const { url, store } = await served();
      expect(
        (await send(`${url}/graphql`, "POST", { query: CREATE, variables: { input } }, { "content-type": type }))
          .status,
      ).toBe(415);
      expect((await send(`${url}/articles`, "POST", input, { "content-type": type })).status).toBe(415);
      expect(await store.count({})).toBe(0);
    },
  );
});

test("CORS is only for the origins given", async () => {
  const allowed = async (corsOrigins, origin) => {
    const { url } = await served({ tokens: ["token"], corsOrigins });
    const preflight = await send(`${url}/graphql`, "OPTIONS", undefined, {
      origin,
      "access-control-request-method": "POST",
    });
    const read = await send(`${url}/articles`, "GET", undefined, { origin });
    return [preflight, read].map(({ headers }) => headers["access-control-allow-origin"]);
  };
  expect(await allowed(["https://a.example/"], "https://a.example")).toEqual([
    "https://a.example",
    "https://a.example",
  ]);
  expect(await allowed(["https://a.example"], "https://b.example")).toEqual([undefined, undefined]);
  expect(await allowed([], "https://a.example")).toEqual([undefined, undefined]);
  await expect(served({ corsOrigins: ["*"] })).rejects.toThrow("needs a token");
});

test("a page on another origin may send and read the headers that REST uses", async () => {
  const origin = "https://a.example";
  const { url } = await served({ corsOrigins: [origin] });
  const preflight = await send(`${url}/articles`, "OPTIONS", undefined, {
    origin,
    "access-control-request-method": "POST",
  });
  expect(preflight.headers["access-control-allow-headers"].split(", ")).toEqual(
    expect.arrayContaining(["Prefer", "If-None-Match"]),
  );
  const { headers } = await send(`${url}/articles`, "GET", undefined, { origin });
  expect(headers["access-control-expose-headers"].split(", ")).toEqual(
    expect.arrayContaining(["Ignored-Keys", "Preference-Applied", "Retry-After"]),
  );
});

test("the editor's page needs no token, and can be turned off", async () => {
  const status = async (options, path) =>
    (await fetch((await served({ tokens: ["token"], ...options })).url + path)).status;
  expect([
    await status({}, "/admin"),
    await status({}, "/administer"),
    await status({ editor: false }, "/admin"),
  ]).toEqual([200, 404, 404]);
});

test.each(["/graphql", "/articles"])(
  "%s refuses a body past 4 MiB before its end, declared or chunked",
  async (path) => {
    const { url } = await served();
    for (const [headers, size] of [
      [{ "content-length": 5e6 }, 10],
      [{}, 4.3e6],
    ]) {
      const sending = request(url + path, {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
      });
      sending.write(" ".repeat(size));
      const [response] = await once(sending, "response");
      expect([response.statusCode, await text(response)]).toEqual([
        413,
        expect.stringContaining("limit of 4194304 bytes"),
      ]);
      sending.destroy();
    }
  },
);

test.each([
  ["headers", "GET /health HTTP/1.1\r\nHost: local"],
  ["body", "POST /articles HTTP/1.1\r\nHost: localhost\r\nContent-Length: 10\r\n\r\n{"],
])("a client that is slow with its %s is told of the timeout", async (_, start) => {
  const { url } = await serve(await newDatabase(), ["--request-timeout", "0.3"]);
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write(start);
  expect(await text(socket)).toMatch(/^HTTP\/1.1 408 .*timeout of 0.3 s/s);
});

test("a fault reaches the log without the article or the token, and never the client", async () => {
  const database = await newDatabase();
  const server = await serve(database, [], { env: { COPYDESK_TOKEN: "hush-token", NODE_ENV: "development" } });
  new Database(database).exec("DROP TABLE article_tags").close();
  const article = { title: "Hush title", content: "Hush content", tags: ["hush"] };
  const headers = { authorization: "Bearer hush-token", "x-request-id": "trace-1" };
  const answers = [
    await send(`${server.url}/articles`, "POST", article, headers),
    await send(`${server.url}/graphql`, "POST", { query: CREATE, variables: { input: article } }, headers),
  ];
  await send(`${server.url}/articles/hush-title`, "GET", undefined, headers);
  for (const { status, body } of answers) {
    expect([status, JSON.stringify(body)]).toEqual([
      500,
      expect.stringMatching(/^(?!.*(?:article_tags|\.js)).*request id trace-1/),
    ]);
  }
  const { stderr } = await server.stop();
  const lines = stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines[0]).toMatchObject({ requestId: "trace-1", error: { message: expect.stringContaining("article_tags") } });
  expect(lines[1]).toMatchObject({ requestId: "trace-1", method: "POST", route: "/articles", status: 500 });
  expect(stderr).not.toMatch(/hush/i);
});
