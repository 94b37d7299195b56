import { getIntrospectionQuery } from "graphql";
import { describe, expect, test } from "vitest";
import { kinds, newDesk, stored } from "./support/databases.js";
import { served } from "./support/graphql.js";
import { CREATE, FIELDS, FIND, graphql, listenOn, send, UPDATE } from "./support/http.js";

const repeat = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join(" ");

test("a literal timestamp keeps every digit", async () => {
  const { url } = await served();
  const query =
    'mutation { createArticle(input: { title: "A", content: "B", publishedAt: 1706818415123456789, timeUnit: NANOSECOND }) { article { publishedAt } } }';
  expect((await graphql(url, query)).data.createArticle.article.publishedAt).toBe("2024-02-01T20:13:35.123456Z");
});

test("article takes exactly one of id, slug and path", async () => {
  const { url, add } = await served();
  const { id, slug } = await add("One");
  expect((await graphql(url, FIND, { id })).data.article.slug).toBe(slug);
  for (const variables of [{}, { id, slug }]) {
    expect((await graphql(url, FIND, variables)).errors[0].message).toBe(
      "the input must have exactly one of id, slug and path",
    );
  }
});

describe("limits", () => {
  test.each([
    ["Token limit of 2000", `{ ${"__typename ".repeat(2001)} }`],
    ["depth limit of 10", `{ articles { ${"a { ".repeat(10)} b ${"} ".repeat(11)} }`],
    ["Aliases limit of 30", `{ ${repeat(31, (index) => `a${index}: __typename`)} }`],
    ["Directives limit of 50", `{ ${"__typename @skip(if: false) ".repeat(51)} }`],
    ["Cost limit", `{ ${repeat(20, (index) => `a${index}: articles(first: 100) { nodes { ${FIELDS} } }`)} }`],
    [
      "Cost limit of 500 articles",
      `query ($n: Int = 100) { ${repeat(6, (index) => `a${index}: articles(first: $n) { totalCount }`)} }`,
    ],
    [
      "limit",
      `{ ...f0 } ${repeat(60, (index) => `fragment f${index} on Query { ...f${index + 1} ...f${index + 1} }`)} fragment f60 on Query { __typename }`,
    ],
    ["depth limit of 20", `{ __schema { types { ${"fields { type { ".repeat(40)} name ${"} } ".repeat(40)} } } }`],
  ])("%#: names the %s", async (limit, query) => {
    const { url } = await served();
    const { errors } = await graphql(url, query);
    expect(errors[0]).toMatchObject({
      message: expect.stringContaining(limit),
      extensions: { code: "LIMIT_EXCEEDED" },
    });
  });

  test("introspection and a few full pages pass", async () => {
    const { url } = await served();
    const introspection = getIntrospectionQuery({
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      inputValueDeprecation: true,
    });
    const pages = `{ ${repeat(5, (index) => `a${index}: articles(first: 100) { nodes { ${FIELDS} } edges { cursor node { ${FIELDS} } } }`)} }`;
    for (const query of [introspection, pages]) expect((await graphql(url, query)).errors).toBeUndefined();
  });

  test("an error does not echo a long input", async () => {
    const { url } = await served();
    const answer = await graphql(url, CREATE, { input: { title: ["x".repeat(100_000)], content: "a" } });
    expect(JSON.stringify(answer).length).toBeLessThan(2000);
  });
});

describe("an operation that keeps coming answers as it did the first time", () => {
  const heat = async (call) => {
    const cold = await call();
    for (let run = 0; run < 12; run++) await call();
    return [await call(), cold];
  };

  test("by its name", async () => {
    const { url, add } = await served();
    await add("One");
    const query = 'query A { article(slug: "one") { title } } query B { article(slug: "one") { slug } }';
    const call = async (operationName) => (await send(`${url}/graphql`, "POST", { query, operationName })).body;
    expect((await heat(() => call("A")))[0].data.article).toEqual({ title: "One" });
    expect((await heat(() => call("B")))[0].data.article).toEqual({ slug: "one" });
    expect((await call(undefined)).errors).toHaveLength(1);
  });

  test.each([
    [FIND, { slug: "one" }],
    [FIND, { slug: 1 }],
    [FIND, {}],
    [UPDATE, { id: "none", input: [] }],
    [UPDATE, { id: 1, input: { tags: Array(1000).fill(1) } }],
    [UPDATE, { id: 1, input: { tags: [null, ["a"]], timeUnit: "constructor", expectedVersion: 1.5 } }],
    [UPDATE, { id: 1, input: { tags: "", title: null } }],
    ["query ($n: Int) { articles(first: $n) { totalCount edges { cursor node { __typename metadata } } } }", { n: 1 }],
    ["query ($n: Int) { articles(first: $n) { totalCount } }", { n: 101 }],
    [CREATE, { input: { title: "One", content: "Text.", tags: "single", publishedAt: 1706818415 } }],
    [CREATE, { input: { title: null, content: "Text." } }],
    [CREATE, { input: { title: "A", content: "Text.", extra: 1 } }],
    [CREATE, { input: { title: "", content: "Text.", publishedAt: false, metadata: "text", locale: null } }],
    [
      'mutation ($t: String!, $l: String) { createArticle(input: { title: $t, content: "", locale: $l, publishedAt: 1.5 }) { userErrors { message } } }',
      { t: "One" },
    ],
  ])("%#: for the same variables", async (query, variables) => {
    const { url, add } = await served();
    await add("One", { metadata: { a: 1 } });
    const [hot, cold] = await heat(() => graphql(url, query, variables));
    expect(hot).toEqual(cold);
  });

  test("for each caller and method", async () => {
    const { url, add } = await served({ tokens: ["token"] });
    await add("Draft");
    const editor = { authorization: "Bearer token" };
    await heat(() => graphql(url, FIND, { slug: "draft" }, editor));
    expect((await graphql(url, FIND, { slug: "draft" })).data.article).toBeNull();
    const query = 'mutation { deleteArticle(id: "none") { deletedId } }';
    await heat(() => graphql(url, query, {}, editor));
    expect((await graphql(url, query)).errors[0].extensions.code).toBe("UNAUTHENTICATED");
    expect((await send(`${url}/graphql?${new URLSearchParams({ query })}`, "GET", undefined, editor)).status).toBe(405);
  });
});

test.each(kinds)("on %s, an absent variable leaves its field alone, on the 1,000th run too", async (kind) => {
  const { service, add, database } = await newDesk(kind);
  const { url } = await listenOn(service);
  const { id } = await add("One", { publishedAt: "2024-01-01", tags: ["a"], metadata: { b: 1 }, locale: "de" });
  const [before] = await stored(database);
  const reported = `mutation($id: ID!, $c: String, $p: Timestamp) {
    updateArticle(id: $id, input: { content: $c, publishedAt: $p }) { article { status } } }`;
  const wider = `mutation($id: ID!, $c: String, $t: [String!], $m: JSONObject, $l: String) {
    updateArticle(id: $id, input: { content: $c, tags: $t, metadata: $m, locale: $l }) { article { status } } }`;
  for (let run = 1; run <= 1020; run++) {
    const answer = await graphql(url, run <= 1000 ? reported : wider, { id, c: `Run ${run}.` });
    expect(answer).toEqual({ data: { updateArticle: { article: { status: "PUBLISHED" } } } });
  }
  const changed = { content: "Run 1020.", version: 1021, updatedAt: expect.anything() };
  expect(await stored(database)).toEqual([{ ...before, ...changed }]);
});
