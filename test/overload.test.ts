import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { createHandler } from "@copydesk/api";
import { toHtml, toPlainText } from "@copydesk/core/text";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { Budget } from "../packages/api/src/http/budget.js";
import { waitingCharacters } from "../packages/api/src/http/rendering.js";
import { createApp } from "../packages/api/src/server/app.js";
import { jsonPieces, PIECE } from "../packages/api/src/server/json.js";
import { listen } from "../packages/api/src/server/node-server.js";
import { clientOf, rateLimiter } from "../packages/api/src/server/rate-limit.js";
import { kinds, newDesk } from "./support/databases.js";
import { graphql, listenOn, send, times } from "./support/http.js";

const MIB = 1024 * 1024;
const limits = { requests: 100, bytes: 16 * MIB };
const PAGE = `/graphql?query=${encodeURIComponent("{ articles { nodes { content } } }")}`;
const patiently = { timeout: 20_000 };

// The server's clock stands still, so that no client is slow until a test skips some time.
function skip(ms) {
  vi.spyOn(performance, "now").mockReturnValue(Math.ceil(performance.now()) + ms);
}
beforeEach(() => {
  skip(0);
  return () => vi.restoreAllMocks();
});

/** A desk whose first page is too large for a socket's buffers, and for two clients at once. */
async function large(kind) {
  const desk = await newDesk(kind);
  const content = `—${'"😀\n'.repeat(174_000)}`;
  await desk.add("Small");
  await times(14, (index) => desk.add(`Large ${index}`, { content }));
  return { ...desk, content };
}

function open(url, options = {}) {
  const sending = request(url, { agent: false, ...options }).on("error", () => {});
  onTestFinished(() => void sending.destroy());
  return sending;
}

const statusOf = async (url) => (await send(url)).status;

describe.each(kinds)("on %s", (kind) => {
  test.each(["/articles", PAGE])("a page larger than the limit is served alone: %s", async (path) => {
    const { service, content } = await large(kind);
    const { url, logged } = await listenOn(service, { limits });
    const [holder] = await once(open(url + path).end(), "response");
    expect(holder.statusCode).toBe(200);

    expect(await send(url + path)).toMatchObject({ status: 503, headers: { "retry-after": "1" } });
    expect(await statusOf(`${url}/articles/small`)).toBe(200);
    expect((await send(`${url}/articles`, "POST", { title: "New", content: "Text." })).status).toBe(201);
    expect(logged.filter(({ error }) => error)).toEqual([]);

    const answer = JSON.parse(await text(holder));
    expect((answer.data?.articles ?? answer).nodes.filter((node) => node.content === content)).toHaveLength(14);
    await expect.poll(() => statusOf(url + path), patiently).toBe(200);
  });
});

test.each([[[]], [[{}]]])("a query that fails keeps its room until its other fields end (%j)", async (plugins) => {
  const gate = () => {
    const opener = {};
    return Object.assign(new Promise((pass) => Object.assign(opener, { pass })), opener);
  };
  const [loaded, end] = [gate(), gate()];
  const extend = (builder) => {
    const Late = builder.objectRef("Late").implement({
      fields: (t) => ({
        page: t.boolean({
          resolve: (_late, _args, { articles }) =>
            articles
              .list({})
              .then(loaded.pass)
              .then(() => end),
        }),
      }),
    });
    builder.queryField("late", (t) => t.field({ type: Late, resolve: () => sleep(10, {}) }));
  };
  const { url } = await listenOn((await large()).service, { limits, plugins, graphql: extend });
  const failing = graphql(url, "{ late { page } articles(first: -1) { totalCount } }");
  await loaded;
  expect(await statusOf(url + PAGE)).toBe(503);
  end.pass(true);
  const { data, errors } = await failing;
  expect([data, errors.length]).toEqual([null, 1]);
  await expect.poll(() => statusOf(url + PAGE), patiently).toBe(200);
});

test("a client that does not read is cut off once another needs its room, and not before", async () => {
  const { url } = await listenOn((await large()).service, { limits });
  const [holder] = await once(open(`${url}/articles`).end(), "response");
  skip(60_000);
  expect(await statusOf(`${url}/articles/small`)).toBe(200);
  expect(JSON.parse(await text(holder)).nodes).toHaveLength(15);

  await expect.poll(() => statusOf(`${url}/articles`), patiently).toBe(200);
  const [idler] = await once(open(`${url}/articles`).end(), "response");
  idler.on("error", () => {});
  skip(60_000);
  expect(await statusOf(`${url}/articles`)).toBe(200);
  await expect(text(idler)).rejects.toThrow();
});

test("clients that hang up give their room back, with pipelined requests too", async () => {
  const { url } = await listenOn((await large()).service, { limits: { ...limits, requests: 4 } });
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write("GET /articles?first=2 HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(50));
  await once(socket, "readable");
  socket.destroy();
  await expect.poll(() => statusOf(`${url}/articles`), patiently).toBe(200);
});

test.each(["/articles", "/graphql"])("bodies in flight to %s are bounded in bytes", async (path) => {
  const { service, store } = await newDesk();
  const { url } = await listenOn(service, { limits });
  const body = JSON.stringify({ query: "{ __typename }", title: "A", content: "B", padding: "a".repeat(3 * MIB) });
  const headers = { "content-type": "application/json", "content-length": body.length + 1 };
  const holder = open(url + path, { method: "POST", headers });
  holder.write(body.slice(0, -1));
  const probe = async () => (await send(url + path, "POST", `[${" ".repeat(1.5 * MIB)}`)).status;
  await new Promise((resolve) => holder.write(" ", resolve));
  await expect.poll(probe, patiently).toBe(503);
  expect(await statusOf(`${url}/articles`)).toBe(200);

  const [response] = await once(holder.end("}"), "response");
  expect([response.statusCode, await store.count({})]).toEqual(path === "/articles" ? [201, 1] : [200, 0]);
  expect(await probe()).toBe(400);
});

test("every client of a flood of large bodies hears why it is refused", async () => {
  const { url } = await listenOn((await newDesk()).service, { tokens: ["token"] });
  const statuses = await times(6, async () => {
    const sending = open(`${url}/articles`, { method: "POST", headers: { connection: "keep-alive" } });
    sending.write(" ".repeat(3 * MIB));
    const [response] = await once(sending, "response");
    return JSON.parse(await text(response)).status;
  });
  expect(statuses).toEqual(Array(6).fill(401));
});

test("a client that stops sending is refused once another needs its room", async () => {
  const { url } = await listenOn((await newDesk()).service, { limits });
  const idler = open(`${url}/articles`, { method: "POST", headers: { "content-length": 4 * MIB } });
  const refused = once(idler, "response");
  await new Promise((resolve) => idler.write(" ".repeat(MIB), resolve));
  const probe = async () => (await send(`${url}/articles`, "POST", `[${" ".repeat(MIB)}`)).status;
  await expect.poll(probe, patiently).toBe(503);
  skip(60_000);
  expect([await probe(), (await refused)[0].statusCode]).toEqual([400, 503]);
});

test("requests and connections are bounded in count", async () => {
  const { service } = await newDesk();
  const { url } = await listenOn(service, { limits: { ...limits, requests: 1 } });
  const holder = open(`${url}/articles`, { method: "POST", headers: { "content-length": 2, expect: "100-continue" } });
  await once(holder, "continue");
  expect(await statusOf(`${url}/health`)).toBe(503);
  holder.destroy();
  await expect.poll(() => statusOf(`${url}/health`), patiently).toBe(200);

  const port = Number(new URL((await listenOn(service, { maxConnections: 1 })).url).port);
  const first = connect(port, "127.0.0.1");
  await once(first, "connect");
  expect(await text(connect(port, "127.0.0.1"))).toMatch(/^HTTP\/1.1 503 .*retry-after: 1.*limit of 1 connections/s);
  first.destroy();
});

test.each([[[]], [[{}]]])(
  "with no room for an answer, a stored write gets one and no query does (%j)",
  async (plugins) => {
    const { url } = await listenOn((await large()).service, { limits, plugins });
    await once(open(`${url}/articles`).end(), "response");
    const copies = Array.from({ length: 25 }, (_, index) => `a${index}: content`).join(" ");
    const input = `{ title: "Fresh", content: "${"a".repeat(40_000)}" }`;
    const query = `mutation { createArticle(input: ${input}) { article { ${copies} } } }`;
    expect((await send(`${url}/graphql`, "POST", { query })).body.data.createArticle.article.a24).toHaveLength(40_000);
    expect(await statusOf(`${url}/graphql?query={ article(slug: "fresh") { ${copies} } }`)).toBe(503);
    expect((await send(`${url}/graphql`, "POST", { query: `{ article(slug: "fresh") { ${copies} } }` })).status).toBe(
      503,
    );
  },
);

test("the Fetch handler sends a large page in pieces, and takes HEAD", async () => {
  const { service, editor } = await large();
  const handler = createHandler({ articles: service });
  const response = await handler(new Request("http://localhost/articles"));
  expect((await response.json()).nodes).toEqual((await editor.list()).value.nodes);
  expect(await (await handler(new Request("http://localhost/articles", { method: "HEAD" }))).text()).toBe("");
});

test("JSON in pieces is what JSON.stringify gives", () => {
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const pick = (...makers) => makers[random(makers.length)]();
  const long = () => "a".repeat(random(3)) + ["😀", '"', "\u0001", "é", "\ud800"][random(5)].repeat(random(3 * PIECE));
  const odd = [undefined, null, Number.NaN, true, -1.5, "", new Date(0), () => 1, [], {}, { toJSON: () => undefined }];
  const some = (depth) => Array.from({ length: random(4) }, () => value(depth - 1));
  const value = (depth) =>
    depth === 0
      ? pick(long, () => odd[random(odd.length)])
      : pick(
          () => value(0),
          () => some(depth),
          () => Object.fromEntries(some(depth).map((item, index) => [`"${index}`, item])),
        );
  for (let round = 0; round < 150; round++) {
    const given = { data: value(3) };
    const pieces = [...jsonPieces(given)];
    expect(pieces.join("") === JSON.stringify(given), `round ${round}`).toBe(true);
    expect(pieces.every((piece) => piece.isWellFormed() && piece.length <= 2 * PIECE)).toBe(true);
  }
});

describe("the rate limit", () => {
  const tokens = ["token"];

  test("counts a reader's requests through both transports, for a minute, and never an editor's", async () => {
    const { url } = await listenOn((await newDesk()).service, { tokens, rateLimit: 2 });
    const paths = ["/articles", "/graphql?query={__typename}"];
    const statuses = (headers) =>
      times(2, async (index) => (await send(url + paths[index], "GET", undefined, headers)).status);
    expect(await statuses()).toEqual([200, 200]);
    expect(await statuses({ "x-forwarded-for": "192.0.2.1" })).toEqual([429, 429]);
    expect(await statuses({ authorization: "Bearer wrong" })).toEqual([429, 429]);
    expect([...(await statuses({ authorization: "Bearer token" })), await statusOf(`${url}/health?at=1`)]).toEqual([
      200, 200, 200,
    ]);
    skip(30_000);
    const refused = await send(`${url}/articles`);
    expect(refused.body).toMatchObject({ title: "Too Many Requests", detail: expect.stringContaining("2 requests") });
    expect(refused.headers["retry-after"]).toBe("30");
    expect((await send(url + paths[1])).body.errors[0].extensions.code).toBe("LIMIT_EXCEEDED");
    skip(refused.headers["retry-after"] * 1000);
    expect(await statuses()).toEqual([200, 200]);
  });

  test("behind a proxy, believes the last hop alone", async () => {
    const { url } = await listenOn((await newDesk()).service, { tokens, rateLimit: 1, trustProxy: true });
    const statuses = [];
    for (const hops of [
      "192.0.2.1",
      "192.0.2.2",
      "192.0.2.3, 192.0.2.1",
      "192.0.2.1, 192.0.2.3",
      "junk",
      "other junk",
    ]) {
      statuses.push((await send(`${url}/articles`, "GET", undefined, { "x-forwarded-for": hops })).status);
    }
    expect(statuses).toEqual([200, 200, 429, 200, 200, 429]);
  });

  test.each([
    ["192.0.2.1", "::ffff:192.0.2.1", true],
    ["192.0.2.1", "192.0.2.1:80", true],
    ["2001:db8::1", "[2001:DB8:0:0:ffff::2]:80", true],
    ["fe80::1%eth0", "fe80::2", true],
    ["2001:db8::1", "2001:db8:0:1::1", false],
    ["::ffff:192.0.2.1", "::ffff:192.0.2.2", false],
  ])("%s and %s are one client: %s", (a, b, same) => {
    const client = (address) => clientOf({ headers: new Headers(), address: () => address }, false);
    expect([client(a) === client(b), client(a) === "unknown"]).toEqual([same, false]);
  });

  test("remembers a bounded number of addresses, the active ones first", () => {
    const count = rateLimiter(1, 10);
    count("idle");
    count("active");
    for (let index = 0; index < 100; index++) {
      count(`other ${index}`);
      expect(count("active")).toBeGreaterThan(0);
    }
    expect(count("idle")).toBeUndefined();
  });

  test("in a Fetch handler, needs to be told the address", async () => {
    const options = { articles: (await newDesk()).service, tokens, rateLimit: 1 };
    expect(() => createHandler(options)).toThrow("trustProxy or addressOf");
    const handler = createHandler({ ...options, addressOf: (request) => request.headers.get("from") });
    const status = async (from) =>
      (await handler(new Request("http://localhost/articles", { headers: { from } }))).status;
    expect([await status("192.0.2.1"), await status("192.0.2.2"), await status("192.0.2.1")]).toEqual([200, 200, 429]);
  });
});

test("after a slow answer, a request whose client has left is not worked on", async () => {
  const targets = [];
  const app = async ({ target }) => {
    targets.push(target);
    if (target === "/slow") skip(1000);
    return { status: 200, headers: {}, body: "{}" };
  };
  const { url, close } = await listen(app, { host: "127.0.0.1", port: 0, requestTimeoutMs: 60_000 });
  onTestFinished(close);
  await send(`${url}/slow`);
  const leaving = connect(Number(new URL(url).port), "127.0.0.1");
  await once(leaving, "connect");
  await once(leaving.end("GET /left HTTP/1.1\r\nhost: localhost\r\n\r\n").resume(), "close");
  await send(`${url}/stayed`);
  expect(targets).toEqual(["/slow", "/stayed"]);
});

test("a crowd's connections are accepted before a large body is parsed", async () => {
  const order = [];
  const crowd = [];
  const app = async ({ target, body }) => {
    let size = 0;
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size < MIB || crowd.length > 0) continue;
      // Another process connects while this one stands still, so all twenty wait in the system's queue.
      const script = `const net = require("net");
        let left = 20;
        for (let n = 0; n < 20; n++) net.connect(${new URL(url).port}, "127.0.0.1")
          .write("GET /small HTTP/1.1\\r\\nhost: localhost\\r\\n\\r\\n", () => --left || process.exit());`;
      crowd.push(spawnSync(process.execPath, ["-e", script]).status);
    }
    order.push(target);
    return { status: 204, headers: {} };
  };
  const { url, close } = await listen(app, { host: "127.0.0.1", port: 0, requestTimeoutMs: 60_000 });
  onTestFinished(close);
  await send(`${url}/large`, "POST", "a".repeat(MIB));
  expect([crowd, order]).toEqual([[0], [...Array(20).fill("/small"), "/large"]]);
});

test("a large request that is given up keeps its room until the waiting connections are accepted", async () => {
  const app = createApp({ articles: (await large()).service }, limits);
  const waits = [];
  const afterArrivals = () => new Promise((accepted) => waits.push(accepted));
  const ask = async (target) => {
    const { status, body } = await app({
      method: "GET",
      target,
      headers: new Headers({ host: "localhost" }),
      body: null,
      afterArrivals,
    });
    await body.close?.();
    return status;
  };
  const statuses = [await ask("/articles"), await ask("/articles"), await ask("/articles/small")];
  expect([statuses, waits.length]).toEqual([[200, 503, 200], 1]);
  waits[0]();
  await expect.poll(() => ask("/articles"), patiently).toBe(200);
});

describe("rendering", () => {
  const spend = (budget, name, size, order) => budget.render(size, () => order.push(name));

  test("a small request goes ahead of a large one, and a long queue refuses only a large one", async () => {
    const order = [];
    const [reader, editor] = [() => new Budget({ mustAnswer: false }), () => new Budget({ mustAnswer: true })];
    const large = [reader(), reader()].flatMap((budget) =>
      [1, 2].map((n) => spend(budget, `large ${n}`, 4 * MIB, order)),
    );
    expect(() => spend(reader(), "refused", MIB, order)).toThrow("too much in hand");
    const others = [spend(editor(), "write", MIB, order), spend(reader(), "small", 100_000, order)];
    spend(reader(), "tiny", 100, order);
    await Promise.all([...large, ...others]);
    expect(order).toEqual(["tiny", "small", "write", "large 1", "large 1", "large 2", "large 2"]);
    await spend(reader(), "later", MIB, order);
    expect(order.at(-1)).toBe("later");
  });

  test("short texts that keep coming do not starve a longer one", async () => {
    const order = [];
    const ask = (name, size) => spend(new Budget({ mustAnswer: false }), name, size, order);
    // Each rendering takes a whole slice, and its client asks again at once.
    const client = async () => {
      for (let round = 0; round < 10; round++) {
        await new Budget({ mustAnswer: false }).render(100_000, () => skip(20) ?? order.push("short"));
      }
    };
    await Promise.all([ask("long", 250_000), ...[1, 2, 3, 4].map(client)]);
    expect(order.indexOf("long")).toBe(8);
  });

  test("a query that fails renders no more, and leaves nothing in the queue", async () => {
    const desk = await newDesk();
    await times(9, (index) => desk.add(`Long ${index}`, { content: "word ".repeat(MIB / 5) }));
    const { url } = await listenOn(desk.service);
    const rendered = vi.spyOn(Budget.prototype, "spendText");
    const { errors } = await graphql(url, "{ articles { nodes { html } } }");
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("rendered characters")]);
    expect([waitingCharacters(), rendered.mock.calls.length]).toEqual([0, 0]);
  });

  test("a check's HTML counts by its content, and waits its turn through both doors", async () => {
    const { url } = await listenOn((await newDesk()).service);
    const input = { title: "Checked", content: "*word* ".repeat(5000) };
    const counted = vi.spyOn(Budget.prototype, "render");
    const { body } = await send(`${url}/articles?dryRun=true`, "POST", input);
    const check = "query ($input: UpdateArticleInput!) { checkArticle(input: $input) { html } }";
    const { data } = await graphql(url, check, { input });
    const content = body.article.content;
    expect([body.html, data.checkArticle.html]).toEqual([toHtml(content), toHtml(content)]);
    expect(counted.mock.calls.map(([size]) => size)).toEqual([content.length, content.length]);
  });

  test.each(kinds)("in turn gives what the core renders, through both doors, on %s", async (kind) => {
    const desk = await newDesk(kind);
    const contents = [1, 2, 3].map((n) => `*${n}* word\n\n`.repeat(1500 * n));
    for (const [index, content] of contents.entries()) await desk.add(`Long ${index}`, { content });
    const { url } = await listenOn(desk.service);
    const query = encodeURIComponent("{ articles { nodes { html plainText } } }");
    const answers = await Promise.all(
      ["/articles?fields=html,plainText", `/graphql?query=${query}`].map(async (path) =>
        (await fetch(url + path)).json(),
      ),
    );
    const expected = contents
      .toReversed()
      .map((content) => ({ html: toHtml(content), plainText: toPlainText(content) }));
    expect([answers[0].nodes, answers[1].data.articles.nodes]).toEqual([expected, expected]);
  });
});
