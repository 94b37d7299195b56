import { createHash } from "node:crypto";
import { serverAudits } from "graphql-http";
import { describe, expect, test } from "vitest";
import { newDesk } from "./support/databases.js";
import { served, ways } from "./support/graphql.js";
import { CREATE, FIND, listenOn, send } from "./support/http.js";

const JSON_TYPE = "application/json";
const GRAPHQL_TYPE = "application/graphql-response+json";
const query = "{ __typename }";
const typeOf = ({ headers }) => headers["content-type"].split(";")[0];
const hashed = (text) => ({
  persistedQuery: { version: 1, sha256Hash: createHash("sha256").update(text).digest("hex") },
});

describe.each(ways)("%s", (_way, options) => {
  test.each([[[]], [["token"]]])("the GraphQL over HTTP audit passes in full, with tokens %j", async (tokens) => {
    const { endpoint } = await served({ ...options, tokens });
    const results = await Promise.all(serverAudits({ url: endpoint }).map(({ fn }) => fn()));
    expect(results.length).toBeGreaterThan(50);
    expect(results.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
  });

  test("each outcome has the specification's status, the first time and later", async () => {
    const { endpoint } = await served({ ...options, tokens: ["token"] });
    const paged = "query ($n: Int!) { articles(first: $n) { totalCount } }";
    const cases = [
      [{ query, unknown: 1 }, 200, 200],
      [{ query: paged, variables: { n: 101 } }, 200, 200],
      [{ query: paged, variables: { n: "one" } }, 200, 400],
      [{ query: paged }, 200, 400],
      [{ query: "{" }, 200, 400],
      [{ query: "{ nothing }" }, 200, 400],
      [{ query: `{ ${"__typename ".repeat(2001)} }` }, 200, 400],
      [{ query: `query A ${query} query B ${query}` }, 200, 400],
      [{ query, operationName: "" }, 200, 200],
      [{ query, operationName: "Missing" }, 200, 400],
      [{ qeury: query }, 400, 400],
      [{ query, variables: [7] }, 400, 400],
      [{ query, operationName: 1 }, 400, 400],
      ["null", 400, 400],
      ['{"query":', 400, 400],
      [{ query: CREATE, variables: { input: { title: "A", content: "B" } } }, 401, 401],
    ];
    for (const [body, legacy, modern] of [...cases, ...cases]) {
      for (const [accept, status] of [
        [JSON_TYPE, legacy],
        [GRAPHQL_TYPE, modern],
      ]) {
        const answer = await send(endpoint, "POST", body, { accept });
        expect([answer.status, typeOf(answer)], JSON.stringify(body)).toEqual([status, accept]);
      }
    }
  });

  test("a failure after a stored mutation has no status that asks for a retry", async () => {
    const { service, store } = await newDesk();
    const extend = (builder) =>
      builder.mutationField("close", (t) => t.boolean({ resolve: () => store.close().then(() => true) }));
    const endpoint = `${(await listenOn(service, { ...options, graphql: extend })).url}/graphql`;
    const create = (key) => `${key}: createArticle(input: {title: "${key}", content: "Text."}) { article { id } }`;
    const late = await send(endpoint, "POST", { query: `mutation { ${create("a")} close ${create("b")} }` });
    expect(late).toMatchObject({ status: 200, body: { data: null, errors: [{ path: ["b"] }] } });
    expect(late.headers["retry-after"]).toBeUndefined();
    const first = await send(endpoint, "POST", { query: `mutation { ${create("c")} ${create("d")} }` });
    expect(first).toMatchObject({ status: 503, body: { data: null, errors: [{ path: ["c"] }] } });
  });

  test("Accept is read by its weights", async () => {
    const { endpoint } = await served(options);
    for (const [accept, type] of [
      ["*/*", JSON_TYPE],
      ["application/*", JSON_TYPE],
      ["image/png", JSON_TYPE],
      [`${JSON_TYPE}, ${GRAPHQL_TYPE}`, GRAPHQL_TYPE],
      [`${GRAPHQL_TYPE};q=0.5, ${JSON_TYPE}`, JSON_TYPE],
      [`${GRAPHQL_TYPE}; charset=utf-8; Q=0.5, */*`, JSON_TYPE],
      [`${GRAPHQL_TYPE};q=0`, JSON_TYPE],
      [`${JSON_TYPE};q=0, */*`, GRAPHQL_TYPE],
      [`${JSON_TYPE};q=0.1, ${GRAPHQL_TYPE.toUpperCase()};q=0.2`, GRAPHQL_TYPE],
      [`text/html;q=0.1, ${JSON_TYPE}`, JSON_TYPE],
      [`text/event-stream, ${JSON_TYPE}`, JSON_TYPE],
      ["text/event-stream", "text/event-stream"],
      ["text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html"],
    ]) {
      const { headers } = await fetch(`${endpoint}?${new URLSearchParams({ query })}`, {
        method: "HEAD",
        headers: { accept },
      });
      expect(headers.get("content-type").split(";")[0], accept).toBe(type);
    }
  });

  test("HEAD answers as GET does, and neither runs a mutation, however often it was posted", async () => {
    const { endpoint, add, editor } = await served(options);
    const { id } = await add("One");
    const mutation = "mutation ($id: ID!) { deleteArticle(id: $id) { deletedId } }";
    for (let run = 0; run < 12; run++) await send(endpoint, "POST", { query: mutation, variables: { id: "none" } });
    for (const [params, status] of [
      [{ query }, 200],
      [{ query, unknown: "/health" }, 200],
      [{}, 400],
      [{ query: mutation, variables: JSON.stringify({ id }) }, 405],
    ]) {
      const url = `${endpoint}?${new URLSearchParams(params)}`.replace("%2F", "/");
      const [get, head] = [await send(url), await send(url, "HEAD")];
      expect([get.status, head.status, head.body]).toEqual([status, status, undefined]);
      for (const name of ["content-type", "content-length", "allow"])
        expect(head.headers[name]).toBe(get.headers[name]);
      expect(get.body.data ?? get.body.errors).toBeDefined();
    }
    expect((await editor.find({ id })).ok).toBe(true);
    expect(await send(endpoint, "PUT", { query })).toMatchObject({
      status: 405,
      headers: { allow: "GET, HEAD, POST" },
    });
  });

  test("what a web page can post unasked is refused, and so is a large body", async () => {
    const { endpoint } = await served(options);
    const form = new FormData();
    form.set("operations", JSON.stringify({ query }));
    for (const body of [new URLSearchParams({ query }), form, JSON.stringify({ query })]) {
      expect((await fetch(endpoint, { method: "POST", body })).status).toBe(415);
    }
    expect((await send(endpoint, "POST", { query }, { "content-type": "application/graphql" })).status).toBe(415);
    expect((await send(endpoint, "POST", { query: query.padEnd(5 * 1024 * 1024) })).status).toBe(413);
    const body = ReadableStream.from(Array(80).fill(Buffer.alloc(65_536, " ")));
    const chunked = { method: "POST", headers: { "content-type": JSON_TYPE }, body, duplex: "half" };
    expect((await fetch(endpoint, chunked)).status).toBe(413);
  });

  test("a batch answers each operation in its place, within one budget", async () => {
    const { endpoint, add } = await served(options);
    await add("One");
    const mixed = await send(endpoint, "POST", [{ query: FIND, variables: { slug: "one" } }, { query: "{" }, 7]);
    expect(mixed).toMatchObject({
      status: 200,
      body: [
        { data: { article: { title: "One" } } },
        { errors: [{ extensions: { code: "GRAPHQL_PARSE_FAILED" } }] },
        { errors: [{ extensions: { code: "BAD_REQUEST" } }] },
      ],
    });
    const pages = await send(endpoint, "POST", Array(6).fill({ query: "{ articles(first: 100) { totalCount } }" }));
    expect(pages.body.flatMap(({ errors = [] }) => errors.map(({ message }) => message))).toEqual([
      "Cost limit of 500 articles a request exceeded.",
    ]);
    expect(await send(endpoint, "POST", Array(11).fill({ query }))).toMatchObject({
      status: 413,
      body: { errors: [{ message: "Batch limit of 10 operations exceeded.", extensions: { code: "LIMIT_EXCEEDED" } }] },
    });
    expect((await send(endpoint, "POST", [])).status).toBe(400);
  });

  test("a hash stands only for its own query, and the oldest queries are forgotten", async () => {
    const { endpoint } = await served(options);
    const ask = async () => (await send(endpoint, "POST", { extensions: hashed(query) })).body;
    const notFound = {
      errors: [{ message: "PersistedQueryNotFound", extensions: { code: "PERSISTED_QUERY_NOT_FOUND" } }],
    };
    const other = await send(endpoint, "POST", { query: "{ a: __typename }", extensions: hashed(query) });
    expect(other.body).toEqual({ data: { a: "Query" } });
    expect(await ask()).toEqual(notFound);
    await send(endpoint, "POST", { query, extensions: hashed(query) });
    expect(await ask()).toEqual({ data: { __typename: "Query" } });
    for (let count = 0; count < 40; count++) {
      const long = `${query} # ${count}`.padEnd(60_000);
      await send(endpoint, "POST", { query: long, extensions: hashed(long) });
    }
    expect(await ask()).toEqual(notFound);
  });
});
