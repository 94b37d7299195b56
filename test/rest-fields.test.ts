import { describe, expect, test } from "vitest";
import { kinds } from "./support/databases.js";
import { graphql, times } from "./support/http.js";
import { fields, newsroom } from "./support/rest-site.js";

const hero = { url: "https://example.org/a.png", alt: "A" };
const merging = { "content-type": "application/merge-patch+json" };
const faults = ({ status, body }) => [status, ...body.errors.map(({ field, code }) => `${field.join(".")} ${code}`)];
const slugs = ({ body }) => body.nodes.map((node) => (node.article ?? node).slug);

describe.each(kinds)("on %s", (kind) => {
  test("own fields are written, filtered and shown, and a private one is absent for a reader", async () => {
    const { add, edit, read } = await newsroom(kind);
    const one = await add("One", { summary: " a  b ", hero, section: "long-read", legalNote: "Hush" });
    await add("Two");
    expect(one).toMatchObject({ summary: "a b", hero, rating: null, legalNote: "Hush" });
    expect(slugs(await read("/articles?section=news"))).toEqual(["two"]);
    expect(faults(await edit("PATCH", "/articles/one", { rating: 6 }))).toEqual([422, "rating OUT_OF_RANGE"]);
    const { legalNote, ...shown } = one;
    expect((await read("/articles/one")).body).toEqual(shown);
    expect((await read("/articles?fields=slug,legalNote")).body.nodes).toEqual([{ slug: "two" }, { slug: "one" }]);
    expect(slugs(await read("/articles?legalNote=Other"))).toEqual(["two", "one"]);
  });

  test("a merge patch merges, atomically; plain JSON replaces", async () => {
    const { add, edit } = await newsroom(kind);
    await add("One", { metadata: { a: { b: 1, c: 2 }, d: [1, 2] }, hero });
    const patch = { metadata: { a: { c: null, e: { f: null } }, d: [3] }, hero: { alt: "B" } };
    const { body } = await edit("PATCH", "/articles/one", patch, merging);
    expect([body.metadata, body.hero]).toEqual([
      { a: { b: 1, e: {} }, d: [3] },
      { ...hero, alt: "B" },
    ]);
    expect((await edit("PATCH", "/articles/one", { metadata: { z: 1 } })).body.metadata).toEqual({ z: 1 });
    await times(6, (index) => edit("PATCH", "/articles/one", { metadata: { [index]: true } }, merging));
    expect(Object.keys((await edit("GET", "/articles/one")).body.metadata)).toHaveLength(7);
  });

  test("a list looks up by id and by former path, among what the caller may see", async () => {
    const { add, edit, read } = await newsroom(kind);
    const one = await add("One", { formerPaths: ["/old/é/", "/?p=12"] });
    const draft = await add("Draft", { formerPaths: ["/draft"], publishedAt: null });
    for (const query of [`id=${one.id}`, "path=/old/%C3%A9", "path=%2F%3Fp%3D12"]) {
      expect(slugs(await read(`/articles?${query}`))).toEqual(["one"]);
    }
    for (const query of [`id=${draft.id}`, "path=/draft"]) {
      expect([slugs(await read(`/articles?${query}`)), slugs(await edit("GET", `/articles?${query}`))]).toEqual([
        [],
        ["draft"],
      ]);
    }
    expect(slugs(await read("/articles?id=none"))).toEqual([]);
  });

  test("a dry run checks everything and stores nothing", async () => {
    const { add, edit } = await newsroom(kind);
    const one = await add("One", { isbn: "1" });
    const input = { title: "Two", content: "*Hi*" };
    const html = expect.stringContaining("<em>Hi</em>");
    expect(await edit("POST", "/articles?dryRun=true", input)).toMatchObject({
      status: 200,
      body: { article: { slug: "two" }, slug: "two", html, userErrors: [] },
    });
    const taken = await edit("POST", "/articles?dryRun=true", { ...input, isbn: "1" });
    expect(faults(taken)).toEqual([422, "isbn TAKEN"]);
    expect(taken.body).toMatchObject({ article: null, slug: "two", html, userErrors: taken.body.errors });
    expect((await edit("PATCH", "/articles/one?dryRun=true", { content: "*Hi*" })).body).toMatchObject({
      article: { version: 2 },
      html,
    });
    expect((await edit("PATCH", "/articles/one?dryRun=true", {}, { "if-match": '"old"' })).status).toBe(412);
    for (const query of ["dryRun", "dryRun=maybe", "dryRun=true&dryRun=true"]) {
      expect((await edit("POST", `/articles?${query}`, input)).status).toBe(422);
    }
    expect(faults(await edit("DELETE", "/articles/one?dryRun=true"))).toEqual([422, "dryRun INVALID"]);
    expect((await edit("GET", "/articles")).body.nodes).toEqual([one]);
    expect((await edit("GET", "/changes")).body.nodes.map(({ type }) => type)).toEqual(["CREATED", "PUBLISHED"]);
  });

  test("revisions are listed and restored, and the log is followed, by an editor alone", async () => {
    const { url, add, edit, read } = await newsroom(kind);
    await add("One", { content: "First." });
    const { etag } = (await edit("PATCH", "/articles/one", { content: "Second.", slug: "moved" })).headers;
    expect((await edit("GET", "/articles/one/revisions?first=1")).headers.location).toBe(
      "/articles/moved/revisions?first=1",
    );
    expect((await edit("GET", "/articles/moved/revisions?fields=content")).body).toEqual({
      nodes: [{ version: 1, replacedAt: expect.any(String), article: { content: "First." } }],
      pageInfo: expect.objectContaining({ hasNextPage: false }),
      totalCount: 1,
    });
    expect((await read("/articles/moved/revisions")).body).toMatchObject({ nodes: [], totalCount: 0 });

    const restore = (version, query = "", body = undefined, headers = {}) =>
      edit("POST", `/articles/moved/revisions/${version}/restore${query}`, body, headers);
    expect(faults(await restore(7))).toEqual([404, "version NOT_FOUND"]);
    expect(faults(await restore("x"))).toEqual([422, "version INVALID"]);
    expect(faults(await restore(1, "?expectedVersion=1"))).toEqual([422, "expectedVersion STALE"]);
    expect(faults(await restore(1, "", { expectedVersion: 1 }))).toEqual([422, "expectedVersion STALE"]);
    expect((await fetch(`${url}/articles/moved/revisions/1/restore`, { method: "POST" })).status).toBe(401);
    expect((await restore(1, "", undefined, { "if-match": etag })).body).toMatchObject({
      article: { content: "First.", slug: "moved", version: 3 },
      userErrors: [],
    });
    expect((await restore(2, "", undefined, { "if-match": etag })).status).toBe(412);

    const { pageInfo } = (await edit("GET", "/changes?first=3")).body;
    expect((await edit("GET", `/changes?after=${pageInfo.endCursor}`)).body.nodes).toMatchObject([
      { type: "UPDATED", slug: "moved", version: 3 },
    ]);
    expect((await read("/changes")).status).toBe(401);
  });

  test("search and tags answer as their GraphQL twins do, and show a reader no draft", async () => {
    const { url, add, edit, read } = await newsroom(kind);
    await add("Harbour news", { tags: ["Sea", "Town"], section: "long-read" });
    await add("Ferry", { content: "It left the harbour.", tags: ["Sea"], legalNote: "Hush" });
    await add("Harbour draft", { tags: ["Secret"], publishedAt: null });
    const { data } = await graphql(
      url,
      `{ tags { name count } searchArticles(query: "harb", prefix: true) {
      nodes { article { slug } score snippet { text match } } totalCount
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }`,
    );
    const found = await read("/search?q=harb&prefix=true&fields=slug", { prefer: "handling=strict" });
    expect([found.body, slugs(found)]).toEqual([data.searchArticles, ["harbour-news", "ferry"]]);
    expect([(await read("/tags")).body, data.tags.length]).toEqual([data.tags, 2]);
    expect((await edit("GET", "/search?q=harbour")).body.totalCount).toBe(3);
    const { nodes } = (await read("/search?q=harbour&section=news")).body;
    expect(nodes.map(({ article }) => [article.slug, "legalNote" in article])).toEqual([["ferry", false]]);
    expect(await read("/search?query=harbour")).toMatchObject({
      body: { nodes: [] },
      headers: { "ignored-keys": "query" },
    });
    expect(faults(await read(`/search?q=${"a".repeat(501)}`))).toEqual([422, "q TOO_LONG"]);
  });

  test("a list that does not ask for content does not read it", async () => {
    const { add, read } = await newsroom(kind, { limits: { requests: 10, bytes: 1e6 } });
    for (let index = 0; index < 12; index++) await add(`Large ${index}`, { content: "a".repeat(1e5) });
    expect((await read("/articles?fields=title")).body.nodes).toHaveLength(12);
    expect((await read("/articles")).body).toMatchObject({
      status: 422,
      detail: expect.stringContaining("1000000 bytes"),
    });
  });
});

test("fields and include choose what is shown", async () => {
  const { add, edit, read } = await newsroom();
  const { legalNote, ...one } = await add("One");
  const rendered = { html: expect.stringContaining("<em>text</em>"), plainText: "Some text." };
  expect((await read("/articles/one?include=html,plainText")).body).toEqual({ ...one, ...rendered });
  expect((await read("/articles?fields=slug&fields=html&include=plainText")).body.nodes).toEqual([
    { slug: "one", ...rendered },
  ]);
  expect((await edit("PATCH", "/articles/one?fields=version", { rating: 1 })).body).toEqual({ version: 2 });
  const unknown = "/articles?fields=slug,nope&include=title";
  expect(await read(unknown)).toMatchObject({ headers: { "ignored-keys": "fields.nope, include.title" } });
  expect((await read(unknown)).body.nodes).toEqual([{ slug: "one" }]);
  expect(faults(await read(unknown, { prefer: "handling=strict" }))).toEqual([
    422,
    "fields.nope INVALID",
    "include.title INVALID",
  ]);
  expect((await read("/articles/one?fields=nope")).body.rating).toBe(1);
  expect((await read("/articles/one?fields=")).body.rating).toBe(1);
});

test("rendering counts against the request's budget", async () => {
  const { add, read } = await newsroom();
  await times(5, (index) => add(`Large ${index}`, { content: "a".repeat(1e6) }));
  expect((await read("/articles?include=html,plainText")).body).toMatchObject({
    status: 422,
    detail: expect.stringContaining("rendered characters"),
  });
});

test("a tag changes with the declarations, the role and the fields, and any of them matches a write", async () => {
  const { add, edit, read, serve } = await newsroom();
  await add("One");
  const other = await serve({ fields: { ...fields, summary: { schema: fields.summary, description: "New" } } });
  const paths = ["", "?fields=slug", "?fields=id", "?include=html"].map((query) => `/articles/one${query}`);
  const answers = await Promise.all([...paths.map((path) => read(path)), edit("GET", paths[1]), other.read(paths[0])]);
  const tags = answers.map(({ headers }) => headers.etag);
  expect(new Set(tags).size).toBe(6);
  expect((await read(paths[3], { "if-none-match": tags[3] })).status).toBe(304);
  expect((await read(paths[3], { "if-none-match": tags[0] })).status).toBe(200);
  const write = async (tag, body) => (await edit("PATCH", "/articles/one", body, { "if-match": tag })).status;
  for (const tag of tags) expect(await write(tag, {})).toBe(200);
  expect([await write(tags[1], { rating: 1 }), await write(tags[0], {})]).toEqual([200, 412]);
});

test("dropped keys are found inside groups and lists, and not inside JSON", async () => {
  const { add, edit } = await newsroom();
  await add("One");
  const body = { hero: { ...hero, width: 1 }, links: [{ href: "a" }, { href: "b", rel: "c" }], extra: { any: 1 } };
  expect((await edit("PATCH", "/articles/one", body)).headers["ignored-keys"]).toBe("hero.width, links.1.rel");
  expect(faults(await edit("PATCH", "/articles/one", body, { prefer: "handling=strict" }))).toEqual([
    422,
    "hero.width INVALID",
    "links.1.rel INVALID",
  ]);
});
