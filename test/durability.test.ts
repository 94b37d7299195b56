import { once } from "node:events";
import { existsSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { StoreUnavailableError } from "@copydesk/core/articles";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { connectWriter } from "../packages/db/src/sqlite/connect.js";
import { MAX_WAITING } from "../packages/db/src/writes/waiting.js";
import { newDatabase, newDesk, stored } from "./support/databases.js";
import { scratch } from "./support/files.js";
import { create, send, times, writeUntilFailure } from "./support/http.js";
import { program, run, serve } from "./support/program.js";

const patiently = { timeout: 60_000, interval: 5 };

function expectWhole(database) {
  const client = new Database(database);
  const count = (table) => client.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  expect(client.pragma("integrity_check", { simple: true })).toBe("ok");
  expect([count("article_slugs"), count("article_tags")]).toEqual([count("articles"), 2 * count("articles")]);
  client.close();
}

test("the writer syncs every commit to a write-ahead log", async () => {
  const client = await connectWriter(await newDatabase(), {});
  expect(["journal_mode", "synchronous"].map((name) => client.pragma(name, { simple: true }))).toEqual(["wal", 2]);
  client.close();
});

test("after SIGKILL every acknowledged article is there, and none is half written", async () => {
  const database = await newDatabase();
  const acknowledged = [];
  for (const target of [40, 150, 300]) {
    const server = await serve(database);
    const writes = writeUntilFailure(server.url);
    await expect.poll(() => writes.acknowledged.length, patiently).toBeGreaterThan(target);
    await Promise.all([server.stop("SIGKILL"), writes.done]);
    acknowledged.push(...writes.acknowledged);
  }
  const articles = new Map((await stored(database)).map((article) => [article.id, article]));
  for (const { status, ...article } of acknowledged) expect(articles.get(article.id)).toEqual(article);
  for (const { title, content } of articles.values()) expect(content).toBe(title.repeat(40));
  expectWhole(database);
});

test("on SIGTERM a request in hand is finished, and the database closed", async () => {
  const database = await newDatabase();
  const server = await serve(database);
  const sending = request(`${server.url}/articles`, {
    method: "POST",
    headers: { "content-type": "application/json", expect: "100-continue" },
  });
  sending.flushHeaders();
  await once(sending, "continue");
  const stopped = server.stop();
  await expect.poll(() => fetch(`${server.url}/health`).catch(() => "closed"), patiently).toBe("closed");
  const [response] = await once(sending.end('{"title":"Last","content":"Text."}'), "response");
  expect([response.resume().statusCode, (await stopped).status, existsSync(`${database}-wal`)]).toEqual([
    201,
    0,
    false,
  ]);
});

test("one failing write in a group fails alone, and leaves nothing", async () => {
  const { database, add } = await newDesk();
  new Database(database)
    .exec("CREATE TRIGGER poison AFTER INSERT ON article_tags BEGIN SELECT RAISE(FAIL, 'poison'); END")
    .close();
  const results = await Promise.allSettled([add("A"), add("B", { tags: ["x"] }), add("B")]);
  expect(results.map(({ value, reason }) => value?.slug ?? reason.message)).toEqual(["a", "poison", "b"]);
});

test("a failed commit acknowledges none of its group, and the next group goes in", async () => {
  const { database, add } = await newDesk();
  // A deferred foreign key fails only at COMMIT, after every write of the group has succeeded.
  new Database(database)
    .exec(`CREATE TABLE late (id TEXT REFERENCES articles (id) DEFERRABLE INITIALLY DEFERRED);
      CREATE TRIGGER poison AFTER INSERT ON article_tags BEGIN INSERT INTO late VALUES ('none'); END`)
    .close();
  const results = await Promise.allSettled([add("A"), add("B", { tags: ["x"] }), add("C")]);
  expect(results.map(({ status }) => status)).toEqual(Array(3).fill("rejected"));
  await add("D");
  expect((await stored(database)).map(({ slug }) => slug)).toEqual(["d"]);
});

test("on a full disk writes get 503, none of them is stored, and the server carries on", async () => {
  const database = await newDatabase();
  // Files may grow to 2,000 blocks: at most 2 MB.
  const server = await serve(database, [], { command: ["sh", "-c", 'ulimit -f 2000; exec "$@"', "sh", ...program] });
  const post = (title, size) => send(`${server.url}/articles`, "POST", { title, content: "x".repeat(size) });
  const answers = [await post("Small", 10), ...(await times(8, (index) => post(`Large ${index}`, 1e6)))];
  expect(answers.filter(({ status }) => status !== 201).length).toBeGreaterThan(5);
  for (const { status, body } of answers)
    if (status !== 201) expect([status, body.detail]).toEqual([503, expect.stringContaining("full")]);
  answers.push(await post("After", 10));
  expect([answers.at(-1).status, (await send(`${server.url}/articles/small`)).status]).toEqual([201, 200]);
  await server.stop("SIGKILL");
  const acknowledged = answers.filter(({ status }) => status === 201).map(({ body }) => body.id);
  expect((await stored(database)).map(({ id }) => id)).toEqual(acknowledged.sort());
});

test("the write queue is bounded, and reads go on while another process holds the lock", async () => {
  const { database, add, editor } = await newDesk();
  const other = new Database(database).exec("BEGIN IMMEDIATE");
  const waiting = times(MAX_WAITING, (index) => add(`Article ${index}`));
  await expect(add("One too many")).rejects.toThrow(StoreUnavailableError);
  expect((await editor.list()).value.nodes).toEqual([]);
  other.close();
  expect(await waiting).toHaveLength(MAX_WAITING);
});

test("processes that start together on a new file all come up, and share it", async () => {
  const database = await newDatabase();
  const servers = await times(4, () => serve(database));
  const payloads = await Promise.all(servers.map(({ url }) => create(url, { title: "Once" })));
  expect(payloads.map(({ userErrors }) => userErrors[0]?.code).sort()).toEqual(["TAKEN", "TAKEN", "TAKEN", undefined]);
});

test("a backup under write load is whole, serves, and never overwrites", async () => {
  const [database, copy] = [await newDatabase(), join(scratch(), "copy.db")];
  const server = await serve(database);
  const writes = writeUntilFailure(server.url, 4);
  await expect.poll(() => writes.acknowledged.length, patiently).toBeGreaterThan(50);
  const { slug } = writes.acknowledged.at(-1);
  expect((await run(["backup", copy, "--database", database])).status).toBe(0);
  await Promise.all([server.stop(), writes.done]);
  expectWhole(copy);
  expect(await run(["backup", copy, "--database", database])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("exists already"),
  });
  expect((await send(`${(await serve(copy)).url}/articles/${slug}`)).status).toBe(200);
});
