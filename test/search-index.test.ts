import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createArticles, StoreUnavailableError } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import Database from "better-sqlite3";
import { describe, expect, test, vi } from "vitest";
import { LIMITS } from "../packages/api/src/server/capacity.js";
import { kinds, must, newDatabase, newDesk, open, query, stored } from "./support/databases.js";
import { root } from "./support/files.js";
import { graphql, listenOn, send, times, writeUntilFailure } from "./support/http.js";
import { serve } from "./support/program.js";

const count = async (articles, text) => must(await articles.search({ query: text, first: 0 })).totalCount();

async function sql(database, text) {
  if (database.startsWith("postgres:")) return query(database, text);
  const client = new Database(database);
  try {
    const statement = client.prepare(text);
    return statement.reader ? statement.all() : statement.run();
  } finally {
    client.close();
  }
}

/** All that the index's tables hold, FTS5's own among them. */
async function dump(kind, database) {
  const fts = ["text", "fields"].flatMap((name) => [`search_${name}_data`, `search_${name}_idx`]);
  const tables = ["search_parts", ...(kind === "sqlite" ? fts : [])];
  const rows = await Promise.all(tables.map((table) => sql(database, `SELECT * FROM ${table}`)));
  return rows.flat().flatMap(Object.values).join(" ");
}

const setState = (database, from, to) =>
  sql(database, `UPDATE copydesk_state SET value = replace(value, '${from}', '${to}') WHERE key = 'search index'`);

const note = (options) => ({ fields: { note: { schema: p.optional(p.string()), ...options } } });

describe.each(kinds)("on %s", (kind) => {
  test("old words find nothing, and a deleted article leaves no term behind", async () => {
    const { editor, add, database } = await newDesk(kind, {}, note({ search: true }));
    await add("Stays");
    const { id } = await add("Goes", { content: "Xylograph", note: "Quokka" });
    expect(await count(editor, "xylograph quokka")).toBe(1);
    expect(await dump(kind, database)).toContain("xylograph");
    must(await editor.update(id, { content: "Zugzwang", note: "Wombat" }));
    expect([await count(editor, "xylograph quokka"), await count(editor, '"zugzwang" "wombat"')]).toEqual([0, 1]);
    must(await editor.delete(id));
    expect([await count(editor, "zugzwang wombat"), await count(editor, "stays")]).toEqual([0, 1]);
    expect(await dump(kind, database)).not.toMatch(/ylograph|uokka|ugzwang|ombat/);
  });

  test("a search that has waited too long for the index gets 503, and the next goes on from there", async () => {
    const { service, add } = await newDesk(kind);
    // Each of these is a batch.
    await times(6, (n) => add(`No. ${n}`, { content: "tide ".repeat(60_000) }));
    const { url } = await listenOn(service, { limits: { ...LIMITS, searchWaitMs: 1 } });
    const detail = "The search index is still being built. Try again shortly.";
    expect(await send(`${url}/search?q=tide`)).toMatchObject({
      status: 503,
      headers: { "retry-after": "1" },
      body: { detail },
    });
    const ask = () => graphql(url, '{ searchArticles(query: "tide") { totalCount } }');
    expect((await ask()).errors[0].message).toBe(detail);
    await expect.poll(async () => (await ask()).data?.searchArticles.totalCount, { timeout: 20_000 }).toBe(6);
  });

  test("after many edits and deletions it scores as a new index does", async () => {
    const { editor, add, database } = await newDesk(kind);
    const articles = await times(60, (n) => add(`No. ${n}`, { content: `Tide ${"old ".repeat(n)}` }));
    const scores = async () => {
      const { nodes } = must(await editor.search({ query: "tide old new", first: 100 }));
      return Object.fromEntries(nodes.map(({ article, score }) => [article.title, score.toPrecision(6)]));
    };
    await scores();
    await times(40, (n) => editor.update(articles[n].id, { content: `Tide ${"new ".repeat(n)}` }));
    await scores();
    await times(30, (n) => editor.delete(articles[2 * n].id));
    const kept = await scores();
    expect(Object.keys(kept)).toHaveLength(30);
    if (kind === "sqlite") await sql(database, "INSERT INTO search_text (search_text) VALUES ('integrity-check')");

    // Another analyzer's index is built again.
    await sql(database, "UPDATE search_parts SET body = body || 'stale '");
    await setState(database, '"analyzer":', '"analyzer":-');
    expect(await scores()).toEqual(kept);
    expect(await dump(kind, database)).not.toContain("stale");
  });

  test("a later release's index is left alone", async () => {
    const { editor, database } = await newDesk(kind);
    await count(editor, "tide");
    await setState(database, '"analyzer":', '"analyzer":9');
    await expect(count(editor, "tide")).rejects.toThrow(StoreUnavailableError);
  });

  test("configs share one index, and each searches only its own fields", async () => {
    const { database, add } = await newDesk(kind, {}, note({}));
    const under = async (config) => createArticles({ store: await open(database), ...config });
    const services = await Promise.all(
      [note({}), note({ search: true }), note({ search: true, private: true })].map(under),
    );
    const counts = (role) => Promise.all(services.map((service) => count(service.as(role), "lawsuit")));
    await add("One", { note: "Lawsuit", publishedAt: "2020-01-01" });
    expect(await count(services[0].as("editor"), "one")).toBe(1);
    expect(await counts("reader")).toEqual([0, 1, 0]);

    // Only a new build would take this mark away.
    await sql(database, "UPDATE search_parts SET heading = heading || ' mark '");
    await add("Two", { note: "Lawsuit", publishedAt: "2020-01-01" });
    // The config that does not search the field indexes the new article.
    expect(await count(services[0].as("editor"), "two")).toBe(1);
    expect(await counts("editor")).toEqual([0, 2, 2]);
    expect(await counts("reader")).toEqual([0, 2, 0]);
    expect(await dump(kind, database)).toContain("mark");
  });

  test("processes that write and index at once each see their own writes, and index nothing twice", async () => {
    const { database, editor } = await newDesk(kind);
    await times(3, async (writer) => {
      const articles = createArticles({ store: await open(database) }).as("editor");
      for (let n = 1; n <= 12; n++) {
        must(await articles.create({ title: `w${writer} ${n}`, content: "Tide" }));
        expect(await count(articles, `w${writer}`)).toBe(n);
      }
    });
    expect(await count(editor, "tide")).toBe(36);
    expect(await sql(database, "SELECT 1 FROM search_parts")).toHaveLength(36);
  });

  test("an index that the log's pruning has passed is built again", async () => {
    const { editor, add, database } = await newDesk(kind);
    const { id } = await add("Gone");
    await count(editor, "text");
    await editor.delete(id);
    await add("Missed");
    const last = must(await editor.changes()).nodes.length;
    await sql(database, "DELETE FROM article_changes");
    await sql(database, `UPDATE copydesk_state SET value = '${last}' WHERE key = 'log pruned'`);
    expect(await count(editor, "missed")).toBe(1);
    expect(await dump(kind, database)).not.toContain("gone");
  });

  test("the released format's articles are found", async () => {
    const database = await newDatabase(kind);
    const script = readFileSync(join(root, `test/released/1/${kind}.sql`), "utf8");
    if (kind === "sqlite") new Database(database).exec(script).close();
    else await query(database, script);
    const editor = createArticles({ store: await open(database) }).as("editor");
    for (const { id, title } of await stored(database)) {
      const { nodes } = must(await editor.search({ query: title }));
      expect(nodes.map(({ article }) => article.id)).toContain(id);
    }
  });

  test("a kill loses nothing", async () => {
    const database = await newDatabase(kind);
    const server = await serve(database);
    const { acknowledged, done } = writeUntilFailure(server.url, 4);
    const SEARCH = '{ searchArticles(query: "write") { totalCount } }';
    await vi.waitUntil(async () => (await graphql(server.url, SEARCH)).data.searchArticles.totalCount > 40, 60_000);
    const cutShort = graphql(server.url, SEARCH).catch(() => undefined);
    await Promise.all([server.stop("SIGKILL"), done, cutShort]);
    const total = await count(createArticles({ store: await open(database) }).as("editor"), "write");
    expect(total).toBe((await stored(database)).length);
    expect(total).toBeGreaterThanOrEqual(acknowledged.length);
  });
});

test("a read-only database is searched as far as it is indexed", async () => {
  const { editor, add, database } = await newDesk("postgres");
  await add("One");
  const store = await open(`${database}?options=-c%20default_transaction_read_only%3Don`);
  const replica = createArticles({ store }).as("editor");
  await expect(count(replica, "text")).rejects.toThrow("The search index is not built yet");
  await count(editor, "text");
  await add("Two");
  expect(await count(replica, "text")).toBe(1);
});

test("a store of a user's own is refused by name", async () => {
  const { extension: _, ...store } = (await newDesk()).store;
  const articles = createArticles({ store }).as("reader");
  for (const result of [await articles.search({ query: "a" }), await articles.tags()]) {
    expect(result.errors[0].message).toBe("needs a search index, which this store does not have");
  }
});

test("GraphQL gives hits, snippets and tags", async () => {
  const { service, add } = await newDesk();
  await add("Tides", { content: "High <b>water</b> & low.", tags: ["Sea"], breaking: true });
  await add("Rivers", { content: "Water" });
  const { url } = await listenOn(service);
  const { data } = await graphql(
    url,
    `{ searchArticles(query: "wat", prefix: true, filter: { breaking: true }) { totalCount nodes { ...hit } }
       tags { name count } }
     fragment hit on SearchHit { article { title } snippet { text match } }`,
  );
  const snippet = ["High ", "water", " & low."].map((text, index) => ({ text, match: index === 1 }));
  expect(data).toEqual({
    searchArticles: { totalCount: 1, nodes: [{ article: { title: "Tides" }, snippet }] },
    tags: [{ name: "Sea", count: 1 }],
  });
  const { errors } = await graphql(url, `{ searchArticles(query: "${"a".repeat(501)}") { totalCount } }`);
  expect(errors[0]).toMatchObject({ message: expect.stringContaining("500"), extensions: { code: "BAD_USER_INPUT" } });
});
