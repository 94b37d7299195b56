import { GraphQLError, NoSchemaIntrospectionCustomRule } from "graphql";
import { expect, test } from "vitest";
import { served } from "./support/graphql.js";
import { CREATE, FIND, graphql, send } from "./support/http.js";

const HOOKS = [
  "onRequest",
  "onRequestParse",
  "onParams",
  "onEnveloped",
  "onParse",
  "onValidate",
  "onContextBuilding",
  "onExecute",
  "onExecutionResult",
  "onResultProcess",
  "onResponse",
];
const query = "{ __typename }";

test("every hook fires for every request, the 1,000th too", async () => {
  let fired = [];
  const plugin = Object.fromEntries(HOOKS.map((hook) => [hook, () => void fired.push(hook)]));
  const { url, add } = await served({ plugins: [plugin] });
  await add("One");
  for (let run = 0; run < 1000; run++) {
    fired = [];
    expect((await graphql(url, FIND, { slug: "one" })).data.article.title).toBe("One");
    expect(fired).toEqual(HOOKS);
  }
});

test("a plugin gets a real Request, and may change the result and the response", async () => {
  const plugin = {
    onRequest: async ({ request, serverContext }) =>
      void Object.assign(serverContext, { raw: await request.clone().text() }),
    onExecute: ({
      args: {
        contextValue: { request, raw, articles },
      },
    }) => ({
      onExecuteDone({ result, setResult }) {
        const seen = [
          request instanceof Request,
          request.url,
          request.headers.get("x-desk"),
          raw,
          typeof articles.find,
        ];
        setResult({ ...result, extensions: { seen, http: { headers: { "X-From-Result": "yes" } } } });
      },
    }),
    onResponse({ response }) {
      response.headers.append("set-cookie", "a=1");
      response.headers.append("set-cookie", "b=2");
    },
  };
  const { endpoint } = await served({ plugins: [plugin] });
  const body = `{ "query":   "${query}" }`;
  const headers = { "content-type": "application/json", "x-desk": "night" };
  const response = await fetch(`${endpoint}?a=1`, { method: "POST", headers, body });
  expect(await response.json()).toEqual({
    data: { __typename: "Query" },
    extensions: { seen: [true, `${endpoint}?a=1`, "night", body, "function"] },
  });
  expect([response.headers.get("x-from-result"), response.headers.getSetCookie()]).toEqual(["yes", ["a=1", "b=2"]]);
});

test.each([10, 1_000_000])("a plugin may read or rewrite an answer of %d characters", async (length) => {
  const lengths = [];
  const reading = { onResponse: async ({ response }) => void lengths.push((await response.clone().text()).length) };
  const rewriting = {
    onResponse: async ({ response, setResponse }) =>
      setResponse(new Response((await response.text()).replace("One", "Über"), response)),
  };
  for (const [plugin, title] of [
    [{}, "One"],
    [reading, "One"],
    [rewriting, "Über"],
  ]) {
    const { url, add } = await served({ plugins: [plugin] });
    await add("One", { content: "é".repeat(length / 2) + "x".repeat(length / 200) });
    const { article } = (await graphql(url, '{ article(slug: "one") { title content again: content } }')).data;
    expect([article.title, article.content.length, article.again]).toEqual([
      title,
      Math.floor(length * 0.505),
      article.content,
    ]);
  }
  expect(lengths[0]).toBeGreaterThan(length);
});

test("a plugin may refuse a request, a query or GraphiQL", async () => {
  const plugin = {
    onRequest({ request, endResponse }) {
      if (request.method === "GET") endResponse(Response.json({ closed: true }, { status: 403 }));
    },
    onParams({ params }) {
      if (params.operationName) throw new GraphQLError("Slow down.", { extensions: { http: { status: 429 } } });
    },
    onValidate: ({ addValidationRule }) => addValidationRule(NoSchemaIntrospectionCustomRule),
  };
  const { url, endpoint } = await served({ plugins: [plugin] });
  expect(await send(endpoint, "GET", undefined, { accept: "text/html" })).toMatchObject({
    status: 403,
    body: { closed: true },
  });
  const named = await send(endpoint, "POST", { query: `query A ${query}`, operationName: "A" });
  expect([named.status, named.body]).toEqual([429, { errors: [{ message: "Slow down." }] }]);
  expect((await graphql(url, "{ __schema { description } }")).errors[0].message).toContain(
    "introspection has been disabled",
  );
});

test("a plugin may serve only its own list of persisted queries", async () => {
  const plugin = {
    onParams({ params, setParams }) {
      if (params.query) throw new GraphQLError("Only listed queries.");
      setParams({ ...params, query });
    },
  };
  const { endpoint } = await served({ plugins: [plugin] });
  const hashed = { extensions: { persistedQuery: { version: 1, sha256Hash: "listed" } } };
  for (const body of [hashed, hashed, { documentId: "listed" }]) {
    expect((await send(endpoint, "POST", body)).body).toEqual({ data: { __typename: "Query" } });
  }
});

test.each(HOOKS)("what %s throws is masked and logged", async (hook) => {
  for (const thrown of [new Error("A secret."), "A secret."]) {
    const { endpoint, logged } = await served({
      plugins: [
        {
          [hook]() {
            throw thrown;
          },
        },
      ],
    });
    const { status, body } = await send(endpoint, "POST", { query });
    expect([status, body.errors[0].extensions.code]).toEqual([500, "INTERNAL_SERVER_ERROR"]);
    expect(JSON.stringify(body)).not.toContain("secret");
    expect(logged.some(({ error }) => error)).toBe(true);
  }
});

test("the limits and the access rules hold around a plugin's own parser and validation", async () => {
  const plugin = {
    onRequestParse: ({ setRequestParser }) => setRequestParser(() => ({ query })),
    onValidate: ({ setValidationFn }) => setValidationFn(() => []),
  };
  const { url, endpoint, add } = await served({ plugins: [plugin], tokens: ["token"] });
  await add("Draft");
  const codeOf = async (...request) => (await graphql(url, ...request)).errors[0].extensions.code;
  expect(await codeOf(`{ ${"__typename ".repeat(2001)} }`)).toBe("LIMIT_EXCEEDED");
  expect(await codeOf(`{ ${Array.from({ length: 31 }, (_, index) => `a${index}: __typename`)} }`)).toBe(
    "LIMIT_EXCEEDED",
  );
  expect(await codeOf(CREATE, { input: { title: "A", content: "B" } })).toBe("UNAUTHENTICATED");
  expect((await graphql(url, FIND, { slug: "draft" })).data.article).toBeNull();
  expect((await fetch(endpoint, { method: "POST", body: new URLSearchParams({ query }) })).status).toBe(415);
});
