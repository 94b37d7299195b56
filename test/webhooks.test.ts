import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { startBackground } from "@copydesk/api";
import { createArticles, StoreUnavailableError } from "@copydesk/core/articles";
import { contextOf } from "@copydesk/core/internal";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { waitAfter } from "../packages/api/src/webhooks/deliver.js";
import { readEndpoints } from "../packages/api/src/webhooks/endpoint.js";
import { send } from "../packages/api/src/webhooks/send.js";
import { faults, kinds, must, newDatabase, newDesk, open, query } from "./support/databases.js";
import { scratch } from "./support/files.js";
import { create } from "./support/http.js";
import { run, serve } from "./support/program.js";
import { configWith, eventually, receiver } from "./support/webhooks.js";

const published = { publishedAt: "2024-01-01T00:00:00Z" };

/** Background work in this process, until the test ends. */
async function work(articles, ...webhooks) {
  const errors = [];
  const logger = { info: () => undefined, error: (fields, message) => errors.push({ ...fields, message }) };
  const { stop } = await startBackground({ articles, webhooks, logger });
  onTestFinished(stop);
  return { stop, errors };
}

describe.each(kinds)("on %s", (kind) => {
  test("an endpoint hears what readers would notice, or with drafts everything, from when it was added", async () => {
    const { service, editor, clock, add } = await newDesk(kind);
    const [site, all, dead] = [await receiver(), await receiver(undefined, { drafts: true }), await receiver(() => {})];
    await add("Old", published);
    await add("Overdue", { publishedAt: "2024-06-01T13:00:00Z" });
    clock.now = "2024-06-01T14:00:00Z";
    await work(service, dead.webhook, site.webhook, all.webhook);
    await eventually(site.told).toEqual(["published overdue"]);

    const { id } = await add("A");
    for (const input of [{ content: "Draft." }, published, { slug: "b" }, { publishedAt: "2024-06-01T15:00:00Z" }]) {
      must(await editor.update(id, input));
    }
    clock.now = "2024-06-01T15:00:00Z";
    await eventually(() => site.events.length).toBe(5);
    must(await editor.delete(id));
    await eventually(() => site.told().join()).toBe(
      "published overdue,published a,updated b,unpublished b,published b,unpublished b",
    );
    const log = must(await editor.changes({ first: 100 })).nodes.slice(3);
    await eventually(all.told).toEqual(log.map(({ type, slug }) => `${type.toLowerCase()} ${slug}`));
    const { id: _id, headers, path: _path, ...body } = site.events[2];
    const data = { id, slug: "b", version: 4 };
    expect(body).toEqual({ type: "article.updated", timestamp: "2024-06-01T14:00:00.000000Z", data });
    expect(headers["content-type"]).toBe("application/json");
  });

  test("pruning waits for every endpoint, also under another config, until one is forgotten", async () => {
    const { service, store, editor, clock, add } = await newDesk(kind, { keepChanges: 1 });
    const { log } = store.extension;
    const hook = await receiver(({ data }) => (data.slug === "b" ? 500 : 200));
    const first = await work(service, hook.webhook);
    for (const title of ["A", "B", "C"]) await add(title, published);
    await eventually(() => first.errors.length).toBeGreaterThan(0);
    await first.stop();
    const [{ cursor }] = must(await editor.changes()).nodes;
    clock.now = "2024-06-03T00:00:00Z";
    await add("Recent");

    const bare = await work(service);
    await eventually(log.bounds).toEqual({ pruned: 3, last: 7 });
    await bare.stop();
    expect(faults(await editor.changes({ after: cursor }))).toEqual(["after out_of_range"]);

    const [[name, text]] = (await log.bookmarks.read()).texts;
    await log.bookmarks.swap(name, text, JSON.stringify({ ...JSON.parse(text), seenAt: Date.now() - 32 * 86_400_000 }));
    const { errors } = await work(service);
    await eventually(log.bounds).toEqual({ pruned: 6, last: 7 });
    expect(errors).toMatchObject([{ message: expect.stringContaining("webhook forgotten"), entries: 4 }]);
  });
});

test("a failure is tried again and shown, no redirect is followed, and no secret is logged or stored", async () => {
  let mended = false;
  const elsewhere = await receiver();
  const hook = await receiver((_, response) =>
    mended ? 200 : void response.writeHead(307, { location: elsewhere.webhook.url }).end("hunter2"),
  );
  const url = `${hook.webhook.url.replace("//", "//desk:hunter2%40@")}?token=hunter2`;
  const [database, flags] = [await newDatabase(), configWith({ ...hook.webhook, url })];
  const status = async (...more) => (await run(["webhooks", "--database", database, ...more])).stdout;
  const server = await serve(database, flags);
  for (const title of ["A", "B"]) await create(server.url, { title, ...published });
  await eventually(() => server.output.stderr).toContain("webhook failed");
  const [shown, unknown] = await Promise.all([status(...flags), status()]);
  expect(shown).toMatch(/\/hook \(\w+\)\n {2}backlog: 2 events\n {2}last error: HTTP 307, and no redirect is followed/);
  expect(unknown).toContain("not in this config");

  mended = true;
  await eventually(() => hook.once().map(({ data }) => data.slug)).toEqual(["a", "b"]);
  expect(hook.events[1]).toMatchObject({
    id: hook.events[0].id,
    path: "/hook?token=hunter2",
    headers: { authorization: `Basic ${btoa("desk:hunter2@")}` },
  });
  await eventually(() => `${server.output.stdout}${server.output.stderr}`.match(/webhook delivered/g)?.length).toBe(2);
  const { stdout, stderr } = await server.stop();
  expect(JSON.parse(await status(...flags, "--json"))).toMatchObject([{ backlog: 0, nextTryAt: null }]);
  expect(elsewhere.events).toEqual([]);
  const all = [stdout, stderr, shown, readFileSync(database, "latin1")].join();
  expect(["hunter2", hook.webhook.secret.slice(6)].filter((secret) => all.includes(secret))).toEqual([]);
});

test("an https endpoint gets nothing until its authority is trusted, and then the backlog", async () => {
  const [cwd, database] = [scratch({}), await newDatabase()];
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=hook";
  execFileSync("openssl", `${request} -addext subjectAltName=IP:127.0.0.1`.split(" "), { cwd, stdio: "pipe" });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(cwd, name)));
  const hook = await receiver(undefined, { tls: { key, cert } });
  const wary = await serve(database, configWith(hook.webhook));
  await create(wary.url, { title: "A", ...published });
  await eventually(() => wary.output.stderr).toContain("the connection failed (DEPTH_ZERO_SELF_SIGNED_CERT)");
  await wary.stop();
  expect(hook.events).toEqual([]);
  await serve(database, configWith(hook.webhook), { env: { NODE_EXTRA_CA_CERTS: join(cwd, "cert") } });
  await eventually(hook.told).toEqual(["published a"]);
});

test("a shutdown does not wait for an endpoint, and the next start sends the event again", async () => {
  const [{ service, add }, hook] = [await newDesk(), await receiver(() => {})];
  const first = await work(service, hook.webhook);
  await add("A", published);
  await eventually(hook.told).toEqual(["published a"]);
  await first.stop();
  await work(service, hook.webhook);
  await eventually(hook.told).toEqual(["published a", "published a"]);
  expect(first.errors).toEqual([]);
});

test("an event's id does not come again after the database is restored", async () => {
  const [database, copy, hook] = [await newDatabase(), await newDatabase(), await receiver()];
  const store = await open(database);
  const { id } = must(await createArticles({ store }).as("editor").create({ title: "A", content: "Text." }));
  await store.close();
  copyFileSync(database, copy);
  for (const [index, file] of [database, copy].entries()) {
    const service = createArticles({ store: await open(file) });
    await work(service, hook.webhook);
    must(await service.as("editor").update(id, published));
    await eventually(() => hook.once().length).toBe(index + 1);
  }
});

test("the work goes on after the database has been away", async () => {
  const [{ database, service, editor, add }, hook] = [await newDesk("postgres"), await receiver()];
  const { errors } = await work(service, hook.webhook);
  const ending = new AbortController();
  onTestFinished(() => ending.abort());
  const streamed = must(await editor.follow({}, ending))
    [Symbol.asyncIterator]()
    .next();
  const name = database.split("/").pop();
  await query(inject("postgresUrl"), `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await query(
    inject("postgresUrl"),
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${name}'`,
  );
  await eventually(() => errors[0]?.error.name).toBe(StoreUnavailableError.name);
  await query(inject("postgresUrl"), `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await add("A", published);
  await eventually(hook.told).toEqual(["published a"]);
  expect((await streamed).value.value.slug).toBe("a");
});

test("a read-only database gets no background work", async () => {
  const [{ database, add }, hook] = [await newDesk("postgres"), await receiver()];
  await add("Overdue", { publishedAt: "2024-06-02T00:00:00Z" });
  await query(database, `ALTER DATABASE ${database.split("/").pop()} SET default_transaction_read_only = on`);
  const store = await open(database);
  const asked = vi.spyOn(store.extension, "isReadOnly");
  const { stop, errors } = await work(createArticles({ store }), hook.webhook);
  await eventually(() => asked.mock.settledResults.filter(({ value }) => value).length).toBeGreaterThan(4);
  await stop();
  expect([errors, hook.events, (await store.extension.log.bookmarks.read()).texts.size]).toEqual([[], [], 0]);
});

test("the search index follows the log with no search", async () => {
  const { service, add } = await newDesk();
  await work(service);
  const state = async () => JSON.parse((await contextOf(service).store.extension.search.state()) || "{}").position;
  for (const [index, title] of ["A", "B"].entries()) {
    await add(title);
    await eventually(state).toBe(index + 1);
  }
});

test("a webhook that cannot work is refused by name, and not quoted", async () => {
  const [{ service }, { webhook }] = [await newDesk(), await receiver()];
  const refusal = (...webhooks) => startBackground({ articles: service, webhooks }).catch(({ message }) => message);
  for (const secret of [
    undefined,
    "",
    "hunter2",
    "whsec_aHVudGVyMg==",
    `${webhook.secret}!`,
    webhook.secret.slice(6),
  ]) {
    expect(await refusal({ ...webhook, secret })).toMatch(/^webhooks\.0\.secret (?!.*hunter2)/);
  }
  for (const url of ["hunter2", webhook.url.replace("http", "ftp"), webhook.url.replace("//", "//a:hunter2%@")]) {
    expect(await refusal({ ...webhook, url })).toMatch(/^webhooks\.0\.url must be an http(?!.*hunter2)/);
  }
  expect(await refusal({ ...webhook, draft: true })).toMatch(/^webhooks\.0\.draft is unknown/);
  expect(await refusal(webhook, webhook)).toBe("webhooks.1.url is also that of webhooks.0");
  const { status, stderr } = await run(["webhooks", ...configWith({ ...webhook, secret: "hunter2" })]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/hooks\.mjs: webhooks\.0\.secret must be whsec_/)]);
});

test("an answer that never comes is a failure, and one that never ends is judged by its status", async () => {
  const attempt = (hook) =>
    send(readEndpoints([hook.webhook])[0], { id: "msg_1", body: {} }, new AbortController().signal);
  expect(await attempt(await receiver((_, response) => void response.write("Thanks")))).toBeUndefined();
  const busy = await receiver((_, response) => void response.writeHead(429, { "retry-after": "120" }).end());
  expect(await attempt(busy)).toEqual({ error: "HTTP 429", waitMs: 120_000 });
  const rude = await receiver((_, response) => void response.destroy());
  expect(await attempt(rude)).toEqual({ error: "the connection failed (ECONNRESET)" });

  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const silent = await receiver(() => void vi.advanceTimersByTime(15_000));
  expect(await attempt(silent)).toEqual({ error: "no answer in 15 seconds" });
});

test("serve prunes by --keep-changes", async () => {
  const { database, editor, add } = await newDesk();
  await add("A", published);
  const [{ cursor }] = must(await editor.changes()).nodes;
  await serve(database, ["--keep-changes", "0"]);
  await eventually(async () => faults(await editor.changes({ after: cursor }))).toEqual(["after out_of_range"]);
});

test("a server that starts with --keep-changes 0 leaves the newest entries to other servers' followers", async () => {
  const { service, store, clock, add } = await newDesk("sqlite", { keepChanges: 0 });
  await add("Old");
  clock.now = "2024-06-01T13:00:00Z";
  await add("New");
  await work(service);
  await eventually(store.extension.log.bounds).toEqual({ pruned: 1, last: 2 });
});

test("waits double up to a quarter of an hour, or are as long as the endpoint asks", () => {
  const cases = [
    [3, 1],
    [6, 2],
    [12, 3],
    [900, 10],
    [900, 5000],
    [120, 1, 120_000],
    [3600, 1, 1e12],
  ];
  for (const [seconds, ...given] of cases) {
    expect(waitAfter(...given) / 1000).toSatisfy((wait) => wait >= seconds && wait <= seconds * 1.1);
  }
});
