import { once } from "node:events";
import { connect } from "node:net";
import { buildSchema, GraphQLError } from "graphql";
import { createClient } from "graphql-sse";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { eventStream } from "../packages/api/src/graphql/response/events.js";
import * as schemas from "../packages/api/src/graphql/schema/schema.js";
import { served, ways } from "./support/graphql.js";
import { send, times } from "./support/http.js";

vi.mock("../packages/api/src/graphql/schema/schema.js", { spy: true });

const accept = "text/event-stream";
const passOn = {
  onResponse: ({ response, setResponse }) =>
    setResponse(new Response(response.body.pipeThrough(new TransformStream()), response)),
};

/** A server whose schema has only these subscriptions. `state` counts the open sources and the events made. */
async function streaming(options) {
  const state = { open: 0, made: 0 };
  const sources = {
    async *count({ to }) {
      for (let count = 1; count <= to; count++) yield count;
    },
    async *faulty() {
      yield new Error("A secret.");
      yield new GraphQLError("Plain to see.");
      throw new Error("A secret.");
    },
    async *quiet(_args, { signal }) {
      state.open++;
      await once(signal, "abort");
      state.open--;
      yield* [];
    },
    async *flood() {
      state.open++;
      try {
        for (; ; state.made++) yield "x".repeat(100_000);
      } finally {
        state.open--;
      }
    },
    async guarded(_args, { articles }) {
      await articles.delete("none", {});
      return sources.count({ to: 1 });
    },
  };
  const schema = buildSchema(
    "type Query { one: Int } type Subscription { count(to: Int!): Int!, faulty: Int, quiet: Int, flood: String, guarded: Int }",
  );
  for (const field of Object.values(schema.getSubscriptionType().getFields())) {
    field.subscribe = (_root, args, context) => sources[field.name](args, context);
    field.resolve = (event, _args, { budget }) => {
      budget.spendPage(100);
      return event;
    };
  }
  vi.mocked(schemas.buildSchema).mockReturnValueOnce(schema);
  const server = await served({ ...options, tokens: ["token"] });
  const open = (query, init = {}) =>
    fetch(`${server.endpoint}?${new URLSearchParams({ query })}`, { headers: { accept }, ...init });
  const results = async (query, variables = {}, headers = {}) => {
    const all = [];
    const client = createClient({ url: server.endpoint, headers, retryAttempts: 0 });
    for await (const result of client.iterate({ query, variables })) all.push(result);
    return all;
  };
  return { ...server, state, open, results };
}

describe.each([...ways, ["with a plugin that pipes the response", { plugins: [passOn] }]])("%s", (_way, options) => {
  test("graphql-sse's client gets every event, each within a budget of its own, and a query's one result", async () => {
    const { results } = await streaming(options);
    const counted = [1, 2, 3, 4, 5, 6, 7].map((count) => ({ data: { count } }));
    for (let run = 0; run < 3; run++) {
      expect(await results("subscription ($to: Int!) { count(to: $to) }", { to: 7 })).toEqual(counted);
    }
    expect(await results("{ one }")).toEqual([{ data: { one: null } }]);
  });

  test("a GET gets the same, with headers that keep a proxy from buffering", async () => {
    const response = await (await streaming(options)).open("subscription { count(to: 1) }");
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": "text/event-stream; charset=utf-8",
      "cache-control": "no-store, no-transform",
      "x-accel-buffering": "no",
    });
    expect(await response.text()).toBe(':\n\nevent: next\ndata: {"data":{"count":1}}\n\nevent: complete\ndata:\n\n');
  });

  test("a fault is masked and logged, in an event and in the source", async () => {
    const { results, logged } = await streaming(options);
    const messages = (await results("subscription { faulty }")).map(({ errors }) => errors[0].message.split(".")[0]);
    expect(messages).toEqual(["Internal error", "Plain to see", "Internal error"]);
    expect(logged.filter(({ error }) => error)).toHaveLength(2);
  });

  test("a bad query is told in the stream, and a refusal by its status", async () => {
    const { results, open, endpoint } = await streaming(options);
    for (const query of ["subscription { nothing }", "subscription ($to: Int!) { count(to: $to) }"]) {
      expect(await results(query)).toEqual([{ errors: [expect.objectContaining({ locations: expect.anything() })] }]);
    }
    const query = "subscription { guarded }";
    expect((await open(query)).status).toBe(401);
    expect(await results(query, {}, { authorization: "Bearer token" })).toEqual([{ data: { guarded: 1 } }]);
    const count = { query: "subscription { count(to: 1) }" };
    expect((await send(endpoint, "POST", count, { accept: "application/json" })).status).toBe(406);
    expect((await send(endpoint, "POST", [count])).body[0].errors[0].message).toContain("a request of its own");
  });

  test("256 streams may be open, and a client that goes ends its source and frees its place", async () => {
    const { open, state } = await streaming(options);
    const query = "subscription { quiet }";
    await open(query, { method: "HEAD" });
    const leaving = await times(256, () => open(query));
    await expect.poll(() => state.open, { timeout: 30_000 }).toBe(256);
    const refused = await open(query);
    expect([refused.status, (await refused.json()).errors[0].message]).toEqual([
      503,
      "The limit of 256 open subscriptions is reached.",
    ]);
    await Promise.all(leaving.map(({ body }) => body.cancel()));
    await expect.poll(() => state.open, { timeout: 30_000 }).toBe(0);
    expect((await open("subscription { count(to: 1) }")).status).toBe(200);
  });

  test("a client that does not read holds the source back", async () => {
    const { url, state, results } = await streaming(options);
    const socket = connect(Number(new URL(url).port), "127.0.0.1").pause();
    onTestFinished(() => void socket.destroy());
    socket.write(`GET /graphql?query=subscription%7Bflood%7D HTTP/1.1\r\nhost: localhost\r\naccept: ${accept}\r\n\r\n`);
    // Each round trip gives the server time to make more.
    let last = -1;
    while (state.made === 0 || state.made !== last) {
      last = state.made;
      await results("{ one }");
      expect(state.made).toBeLessThan(500);
    }
    socket.destroy();
    await expect.poll(() => state.open, { timeout: 30_000 }).toBe(0);
  });
});

test("a stream that a plugin drops gives up its place", async () => {
  const plugin = { onResponse: ({ response, setResponse }) => setResponse(Response.json({ was: response.status })) };
  const { open } = await streaming({ plugins: [plugin] });
  for (let count = 0; count < 260; count++)
    expect(await (await open("subscription { quiet }")).json()).toEqual({ was: 200 });
});

test("a comment fills each long wait, and no event is lost to it", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  async function* slow() {
    await new Promise((resolve) => setTimeout(resolve, 40_000));
    yield 1;
  }
  const frames = [];
  const reading = (async () => {
    for await (const frame of eventStream(slow(), JSON.stringify, () => frames.push("closed"))) frames.push(frame);
  })();
  await vi.advanceTimersByTimeAsync(40_000);
  await reading;
  expect(frames).toEqual([
    ":\n\n",
    ":\n\n",
    ":\n\n",
    "event: next\ndata: 1\n\n",
    "closed",
    "event: complete\ndata:\n\n",
  ]);
  expect(vi.getTimerCount()).toBe(0);
});
