import { once, setMaxListeners } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { COPYDESK, folder, startServer } from "./processes.js";
import { median, table, whole } from "./report.js";

const CLIENTS = 300;
const SECONDS = 8;
const PATIENCE = 30;
const MIB = 1024 * 1024;
// Under a cap of 512 MB, Node gives itself a heap of 256 MB. With no cap it collects garbage later.
const CAPS = {
  ...(process.env.BENCH_CGROUP
    ? { cgroup: { cgroup: process.env.BENCH_CGROUP } }
    : { "256 MB of heap": { flags: ["--max-old-space-size=256"] } }),
  none: {},
};

// The dearest content: one character past Latin-1 doubles it in memory, and every line is escaped in JSON.
const CONTENT = `—${'A "line".\n'.repeat(MIB / 10)}`.slice(0, MIB - 2);
const post = (path, value) => ({ path, body: Buffer.from(JSON.stringify(value)) });
const query = (text, variables) => post("/graphql", { query: text, variables });
const pageOf = (first, fields) => `articles(first: ${first}) { nodes { ${fields} } }`;
const aliased = (count, field) => Array.from({ length: count }, (_, index) => `a${index}: ${field}`).join(" ");

const REST_PAGE = { path: "/articles?first=100" };
const PAGE = query(`{ ${pageOf(100, "id title content")} }`);
const TEXT = query("{ __typename }", { text: `—${"a".repeat(4 * MIB - 100)}` });
const OBJECTS = query('{ article(slug: "small") { id } }', { list: Array(1_398_000).fill({}) });
const WRITE = post("/articles", { title: "Again", content: CONTENT });
const ALIASES = [query(`{ ${aliased(5, pageOf(100, "content"))} }`), query(`{ ${pageOf(4, aliased(30, "content"))} }`)];
const LOOK_UPS = [query(`{ ${aliased(30, 'article(slug: "large-1") { content }')} }`)];
const FAILING = [pageOf(100, "content"), pageOf(1, "html")].map((page) =>
  query(`{ ${page} failing: ${pageOf(-1, "id")} }`),
);
const SEARCHES = [
  { path: "/search?q=large&first=100" },
  query('{ searchArticles(query: "large", first: 100) { nodes { snippet { text } article { content } } } }'),
];
const HTML = [{ path: "/articles?first=2&include=html" }, query(`{ ${pageOf(2, "html")} }`)];
const MIDDLING = [{ path: "/articles?first=8" }, { path: "/articles/large-1" }];

const LOADS = {
  "One client, the largest page, REST": { clients: 1, asks: [REST_PAGE] },
  "One client, the largest page, GraphQL": { clients: 1, asks: [PAGE] },
  "The largest page": { asks: [REST_PAGE, PAGE] },
  "The largest page, never read": { asks: [REST_PAGE, PAGE], reads: false },
  "The largest page, given up at its start": { asks: [REST_PAGE, PAGE], leaves: true },
  "Smaller answers, never read": { asks: [...MIDDLING, ...HTML], reads: false },
  "Aliases of a page": { asks: ALIASES },
  "Aliases of an article": { asks: LOOK_UPS },
  "A page beside a field that fails": { asks: FAILING },
  "The largest search": { asks: SEARCHES },
  "The largest body": { asks: [TEXT, WRITE] },
  "The largest body, of empty objects": { asks: [OBJECTS] },
  "The largest body, never finished": { asks: [TEXT], finishes: false },
  "All at once": { asks: [REST_PAGE, TEXT, PAGE, WRITE, OBJECTS, ...ALIASES, ...MIDDLING] },
};

/**
 * The server's peak memory, what it answers and in what median time, while hundreds of clients ask for too much.
 * `BENCH_ONLY` is a pattern that picks the loads, `BENCH_DATABASE` an empty database to use, and `BENCH_CGROUP` the
 * folder of a control group with a memory cap.
 */
export async function overload(database = process.env.BENCH_DATABASE ?? join(folder, "overload.db")) {
  const start = ({ flags = [], cgroup }) =>
    startServer([...flags, COPYDESK, "serve", "--port", "0", "--database", database], { probed: true, cgroup });
  const filler = await start({});
  const titles = ["Small", "Again", ...Array.from({ length: 101 }, (_, index) => `Large ${index}`)];
  for (const title of titles) {
    await send(filler.port, post("/articles", { title, content: title.startsWith("Large") ? CONTENT : "Text." }));
  }
  // A search waits for the index, which every measured server would otherwise go on building.
  for (let tries = 0; tries < 20 && (await send(filler.port, { path: "/search?q=small" })) !== 200; tries++) {
    await sleep(1000);
  }
  await filler.stop();

  const rows = [];
  for (const [name, load] of Object.entries(LOADS)) {
    for (const [cap, options] of Object.entries(CAPS)) {
      if (!new RegExp(process.env.BENCH_ONLY ?? "").test(`${name}; ${cap}`)) continue;
      rows.push([name, cap, ...(await strain(await start(options), load))]);
      console.error(rows.at(-1).join(" | "));
    }
  }
  table("Too much load", ["Load", "Cap", "Peak MB", "Answers", "Small reads meanwhile", "Health after"], rows);
}

async function strain(server, { clients = CLIENTS, asks, ...manner }) {
  let peak;
  server.child.on("message", (message) => {
    peak = message.peak;
  });
  const signal = AbortSignal.timeout(SECONDS * 1000);
  setMaxListeners(0, signal);
  const [large, small] = [{}, {}];
  const client = async (times, ask, options, pause) => {
    while (!signal.aborted) {
      const started = performance.now();
      const status = await send(server.port, ask, options);
      if (status) times[status] = [...(times[status] ?? []), performance.now() - started];
      await sleep(status === 200 ? pause : 500);
    }
  };
  await Promise.all([
    client(small, { path: "/articles/small" }, {}, 50),
    ...Array.from({ length: clients }, (_, index) =>
      client(large, asks[index % asks.length], { ...manner, signal }, 0),
    ),
  ]);
  const health = await send(server.port, { path: "/health" });
  const alive = server.child.exitCode === null && server.child.signalCode === null;
  await server.stop();
  const listed = (times) =>
    Object.entries(times).map(([status, ms]) => `${whole(ms.length)} × ${status} in ${whole(median(ms))} ms`);
  return [alive ? whole(peak) : "it died", listed(large).join(", ") || "none", listed(small).join(", "), health];
}

/** The status of one request on its own connection. A client that misbehaves stays until `signal` fires. */
async function send(port, { path, body }, { reads = true, finishes = true, leaves = false, signal } = {}) {
  // With this media type, an invalid query is no 200.
  const accept = "application/graphql-response+json";
  const headers = body && { accept, "content-type": "application/json", "content-length": body.length };
  const options = { host: "127.0.0.1", port, path, method: body ? "POST" : "GET", headers, agent: false };
  const sending = request({ ...options, signal: AbortSignal.timeout(PATIENCE * 1000) });
  sending.on("error", () => {}).setHeader("connection", "keep-alive");
  const waiting = reads && finishes ? {} : { signal };
  try {
    sending.write(body?.subarray(0, finishes ? undefined : -1) ?? "");
    if (finishes) sending.end();
    const [response] = await once(sending, "response", waiting);
    response.on("error", () => {});
    if (leaves) return response.statusCode;
    if (reads || response.statusCode !== 200) await once(response.resume(), "end");
    else await once(signal, "abort", waiting).catch(() => {});
    return response.statusCode;
  } catch (error) {
    return error.cause === signal?.reason && signal?.aborted ? undefined : error.code;
  } finally {
    sending.destroy();
  }
}
