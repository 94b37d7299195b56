import { setMaxListeners } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createArticles } from "@copydesk/core/articles";
import { Temporal } from "@copydesk/core/time";
import Database from "better-sqlite3";
import { createClient } from "graphql-sse";
import pg from "pg";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { faults, kinds, must, newDatabase, newDesk, open, query } from "./support/databases.js";
import { root } from "./support/files.js";
import { create, graphql, listenOn, send, times } from "./support/http.js";
import { run, serve } from "./support/program.js";
import { configWith, eventually, logOf, receiver } from "./support/webhooks.js";

const CHANGE = "subscription ($after: String) { change(after: $after) { cursor type articleId slug version at } }";
const [PAST, NOON, ONE, TWO] = ["01", "12", "13", "14"].map((hour) => `2024-06-01T${hour}:00:00Z`);

const said = (changes) => changes.map(({ type, slug, version }) => `${type} ${slug} ${version}`);
const logged = async (editor, input = {}) => must(await editor.changes({ first: 100, ...input })).nodes;

/** Resolves, once the server has answered, with the changes and errors that the stream goes on to give. */
function subscribe(url, after = undefined, headers = {}) {
  return new Promise((resolve) => {
    const stream = { changes: [], errors: [] };
    const on = { connected: () => resolve(stream) };
    const client = createClient({ url: `${url}/graphql`, headers, retryAttempts: 0, on });
    onTestFinished(() => client.dispose());
    client.subscribe(
      { query: CHANGE, variables: { after } },
      {
        next: ({ data, errors }) => (errors ? stream.errors.push(...errors) : stream.changes.push(data.change)),
        error: (error) => resolve(stream, stream.errors.push(error)),
        complete: () => undefined,
      },
    );
  });
}

describe.each(kinds)("on %s", (kind) => {
  test("each write is an entry, and another follows when readers gain or lose the article", async () => {
    const { service, editor, add } = await newDesk(kind);
    const { id } = await add("A");
    for (const input of [
      { title: "A" },
      { publishedAt: PAST },
      { slug: "b" },
      { publishedAt: ONE },
      { publishedAt: NOON },
    ]) {
      must(await editor.update(id, input));
    }
    expect(faults(await editor.create({ title: "A", content: "Again." }))).toEqual(["title taken"]);
    await editor.check(id, { title: "Only checked" });
    must(await editor.delete(id));

    const changes = await logged(editor);
    expect(said(changes).join(", ")).toBe(
      "CREATED a 1, UPDATED a 2, PUBLISHED a 2, UPDATED b 3, UPDATED b 4, UNPUBLISHED b 4, " +
        "UPDATED b 5, PUBLISHED b 5, DELETED b 5, UNPUBLISHED b 5",
    );
    const { url } = await listenOn(service);
    const text =
      "query ($after: String) { changes(after: $after) { nodes { cursor type articleId slug version at } } }";
    expect((await graphql(url, text, { after: changes[2].cursor })).data.changes.nodes).toEqual(changes.slice(3));
    expect(await logOf(url)).toEqual(changes);
    const { cursor } = changes.at(-1);
    expect(must(await editor.changes({ after: cursor }))).toMatchObject({ nodes: [], pageInfo: { endCursor: cursor } });
  });

  test("an article that is renamed and withdrawn at once is unpublished under the slug that readers knew", async () => {
    const { editor, add } = await newDesk(kind);
    const { id } = await add("Known", { publishedAt: PAST });
    must(await editor.update(id, { slug: "secret", publishedAt: null }));
    expect(said(await logged(editor)).slice(2)).toEqual(["UPDATED secret 2", "UNPUBLISHED known 2"]);
  });

  test("a scheduled article is announced once, unless its date is moved or cleared first", async () => {
    const { database, editor, clock, add } = await newDesk(kind);
    const [, moved, cleared, deleted, edited] = await times(5, (n) =>
      add(["Kept", "Moved", "Cleared", "Deleted", "Edited"][n], { publishedAt: ONE }),
    );
    must(await editor.update(moved.id, { publishedAt: TWO }));
    must(await editor.update(cleared.id, { publishedAt: null }));
    must(await editor.delete(deleted.id));
    const after = (await logged(editor)).at(-1).cursor;

    clock.now = ONE;
    must(await editor.update(edited.id, { content: "Before anyone announced it." }));
    const rival = createArticles({ store: await open(database), clock: () => new Date(clock.now) }).as("editor");
    await times(6, (n) => logged(n % 2 ? editor : rival));
    const due = ["PUBLISHED edited 1", "UPDATED edited 2", "PUBLISHED kept 1"];
    expect(said(await logged(editor, { after }))).toEqual(due);
    clock.now = TWO;
    expect(said(await logged(editor, { after }))).toEqual([...due, "PUBLISHED moved 2"]);
  });

  test("a cursor that would skip entries is refused, with the reason", async () => {
    const [{ store, editor, clock, add }, other] = [await newDesk(kind), await newDesk(kind)];
    const why = async (desk, after) => (await desk.changes({ after })).errors?.[0].message;
    for (const title of ["A", "B"]) await add(title);
    clock.now = ONE;
    await add("C");
    const [a, b, c] = (await logged(editor)).map(({ cursor }) => cursor);
    for (const after of ["x", "change-1", "change--1_0", `${a} `])
      expect(await why(editor, after)).toMatch(/not a cursor/);

    expect(await why(other.editor, a)).toMatch(/another, or was restored/);
    other.clock.now = TWO;
    for (const title of ["A", "B"]) await other.add(title);
    expect(await why(other.editor, a)).toMatch(/another, or was restored/);

    const slow = must(await editor.follow({ after: a }));
    await store.extension.log.prune("2024-06-01T12:30:00.000000Z", 3);
    expect(await why(editor, a)).toMatch(/too old/);
    for await (const result of slow) expect(faults(result)).toEqual(["after out_of_range"]);
    expect(said(await logged(editor, { after: b }))).toEqual(["CREATED c 1"]);
    await store.extension.log.prune("2030-01-01T00:00:00.000000Z", 3);
    await add("D");
    expect(said(await logged(editor, { after: c }))).toEqual(["CREATED d 1"]);
    expect.assertions(10);
  });

  test("a stream starts at a cursor or at the end, and is for editors", async () => {
    const { service, editor, reader, clock, add } = await newDesk(kind);
    const { url } = await listenOn(service, { tokens: ["editor"] });
    const headers = { authorization: "Bearer editor" };
    for (const title of ["A", "B"]) await add(title);
    const [first] = await logged(editor);
    const [resumed, fresh, bad, anonymous] = await Promise.all([
      subscribe(url, first.cursor, headers),
      subscribe(url, undefined, headers),
      subscribe(url, "nonsense", headers),
      subscribe(url),
    ]);
    await add("C", { publishedAt: ONE });
    clock.now = ONE;
    await eventually(() => said(fresh.changes)).toEqual(["CREATED c 1", "PUBLISHED c 1"]);
    await eventually(() => resumed.changes).toEqual((await logged(editor)).slice(1));
    await eventually(() => bad.errors[0]?.message).toMatch(/after is not a cursor/);
    await eventually(() => anonymous.errors[0]?.message).toMatch(/Only an editor|401/);
    expect(anonymous.changes).toEqual([]);
    expect((await send(`${url}/changes`)).status).toBe(401);
    expect((await graphql(url, "{ changes { nodes { slug } } }")).errors[0].message).toMatch(/Only an editor/);
    await expect(reader.follow()).rejects.toThrow("Only an editor");
  });

  test("streams share their reads, and one that is not read reads nothing", async () => {
    const { store, editor, add } = await newDesk(kind);
    const ending = new AbortController();
    setMaxListeners(0, ending.signal);
    const streams = await times(200, async () => must(await editor.follow({}, ending))[Symbol.asyncIterator]());
    const read = vi.spyOn(store.extension.log, "read");
    const firsts = Promise.all(streams.map((stream) => stream.next()));
    await add("A");
    expect(new Set((await firsts).map(({ value }) => value.value.slug))).toEqual(new Set(["a"]));
    expect(read.mock.calls.length).toBeLessThan(100);

    read.mockClear();
    await times(50, (n) => add(`More ${n}`));
    expect(read).not.toHaveBeenCalled();
    ending.abort();
    expect(await streams[0].next()).toMatchObject({ done: true });
  });

  test("with two servers and an import, followers and a webhook get each entry once", async () => {
    const [database, hook] = [await newDatabase(kind), await receiver()];
    const servers = await times(2, () => serve(database, configWith(hook.webhook)));
    const stream = await subscribe(servers[0].url);
    const posts = Array.from({ length: 600 }, (_, n) => ({ title: `Imported ${n}`, content: "Text." }));
    posts[300].publishedAt = PAST;
    const input = posts.map((post) => JSON.stringify(post)).join("\n");
    let [imported, written, created] = [undefined, false, 0];
    const importing = run(["import", "-", "--format", "jsonl", "--database", database], { input }).then((end) => {
      imported = end;
    });
    await create(servers[0].url, { title: "Scheduled", publishedAt: new Date(Date.now() + 1500).toISOString() });
    const writing = times(8, async (writer) => {
      for (let n = 0; n < 20 || (!imported && n < 300); n++, created++) {
        await create(servers[writer % 2].url, { title: `Write ${writer} ${n}` });
      }
    });
    void Promise.allSettled([importing, writing]).then(() => {
      written = true;
    });
    const polled = [];
    const poll = async () => polled.push(...(await logOf(servers[polled.length % 2].url, polled.at(-1)?.cursor)));
    while (!written) await poll();
    await writing;

    expect(imported.status, imported.stderr).toBe(0);
    await eventually(() => hook.once().length).toBe(2);
    await poll();
    expect(polled.filter(({ type }) => type === "CREATED")).toHaveLength(601 + created);
    expect(said(polled.filter(({ type }) => type !== "CREATED")).sort()).toEqual([
      "PUBLISHED imported-300 1",
      "PUBLISHED scheduled 1",
    ]);
    expect(polled).toEqual(await logOf(servers[1].url));
    await eventually(() => stream.changes.length).toBe(polled.length);
    expect(stream.changes).toEqual(polled);
    // The stream is still open.
    expect((await times(2, (n) => servers[n].stop())).map(({ status }) => status)).toEqual([0, 0]);
    expect(hook.told().sort()).toEqual(["published imported-300", "published scheduled"]);
  });

  test("the upgrade announces only what is still scheduled", async () => {
    const database = await newDatabase(kind);
    const dump = readFileSync(join(root, `test/released/1/${kind}.sql`), "utf8");
    if (kind === "sqlite") new Database(database).exec(dump).close();
    else await query(database, dump);
    let now = new Date();
    const editor = createArticles({ store: await open(database), clock: () => now }).as("editor");
    expect(await logged(editor)).toEqual([]);

    const find = async (slug) => must(await editor.find({ slug }));
    const [published, scheduled] = [await find("breaking-storm"), await find("breaking-storm-2")];
    must(await editor.update(published.id, { content: "Mended." }));
    expect(must(await editor.revisions(published.id)).nodes[0].article).toEqual(published);
    now = Temporal.Instant.from(scheduled.publishedAt);
    expect(said(await logged(editor))).toEqual(["UPDATED breaking-storm 2", "PUBLISHED breaking-storm-2 1"]);
  });
});

test("on PostgreSQL, an entry that commits late is not skipped, and holds up no other write", async () => {
  const { database, editor, add } = await newDesk("postgres");
  await query(
    database,
    `CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(7); RETURN NULL; END';
    CREATE TRIGGER dawdle AFTER INSERT ON article_new_changes FOR EACH ROW WHEN (NEW.slug = 'late') EXECUTE FUNCTION dawdle()`,
  );
  const blocker = new pg.Client(database);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query("SELECT pg_advisory_lock(7)");
  const late = add("Late");
  const waiting = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'";
  await eventually(() => query(database, waiting)).toHaveLength(1);

  await add("Prompt");
  const seen = await logged(editor);
  await blocker.query("SELECT pg_advisory_unlock(7)");
  await late;
  expect(said([...seen, ...(await logged(editor, { after: seen[0].cursor }))])).toEqual([
    "CREATED prompt 1",
    "CREATED late 1",
  ]);
});
