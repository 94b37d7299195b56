import { createHandler } from "@copydesk/api";
import { ConfigError, createArticles } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import Database from "better-sqlite3";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { faults, kinds, must, newDesk, open, query, stored } from "./support/databases.js";
import { graphql, listenOn, send, times } from "./support/http.js";
import { newsroom } from "./support/newsroom.js";

const text = p.optional(p.string());
const all = async (items) => {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
};

describe.each(kinds)("%s", (kind) => {
  /** A desk, and a way to be an editor of it with other fields, as another process would. */
  async function deskWith(fields, config = {}) {
    const desk = await newDesk(kind, {}, { fields, ...config });
    const as = async (others) => createArticles({ store: await open(desk.database), fields: others }).as("editor");
    return { ...desk, as };
  }

  test("a filter gives what looking at every article gives, whoever wrote it and whatever the default", async () => {
    const values = ["a", "it's", 'a"\\', "é", "%", "x".repeat(5000)];
    const fieldsWith = (fallback) => ({
      desk: { schema: p.optional(p.string(), fallback), filter: true },
      price: { schema: p.optional(p.decimal()), filter: true },
      lead: { schema: p.optional(p.boolean(), false), filter: true },
    });
    const { editor, as } = await deskWith(fieldsWith(values[2]));
    await editor.create({ title: "Indexed", content: "Text." });
    const maybe = (...choices) => fc.constantFrom(undefined, ...choices);
    const inputs = fc.record({
      desk: maybe(...values, 5),
      price: maybe("10", "10.0", "1", "1.50", "1.5", "0.0", 10),
      lead: maybe(true, false, "true"),
      tags: maybe(["t"]),
      locale: maybe("de"),
      publishedAt: maybe("2020-01-01", "2021-01-01"),
    });
    const loose = await as({ desk: p.optional(p.json()), price: p.optional(p.json()), lead: p.optional(p.json()) });
    const records = fc
      .sample(inputs, { seed: 12, numRuns: 90 })
      .map((input, n) => ({ input: { title: `A${n}`, content: "Text.", ...input } }));
    (await loose.import(records)).forEach(must);

    const filters = fc.record({
      desk: maybe(...values, "5"),
      price: maybe("10.00", "1.5", "0", undefined, undefined),
      lead: maybe(true, false, undefined),
      tag: maybe("t", undefined),
      locale: maybe("de", undefined),
      orderBy: fc.constantFrom("CREATED_DESC", "PUBLISHED_ASC"),
    });
    let found = 0;
    for (const articles of [editor, await as(fieldsWith("it's")), await as(fieldsWith(undefined))]) {
      for (const { orderBy, ...filter } of fc.sample(filters, { seed: 7, numRuns: 40 })) {
        const matches = (article) =>
          Object.entries(filter).every(([name, value]) => {
            if (value === undefined) return true;
            if (name === "price") return article.price !== null && Number(article.price) === Number(value);
            return name === "tag" ? article.tags.includes(value) : article[name] === value;
          });
        const expected = must(await articles.list({ orderBy, first: 100 })).nodes.filter(matches);
        const page = must(await articles.list({ orderBy, first: 100, ...filter }));
        expect([page.nodes, await page.totalCount()], JSON.stringify(filter).slice(0, 200)).toEqual([
          expected,
          expected.length,
        ]);
        found += expected.length;
      }
    }
    expect(found).toBeGreaterThan(200);
  });

  test("of concurrent holders of a unique value one wins, also across stores and in one batch", async () => {
    const fields = { isbn: { schema: text, unique: true }, price: { schema: p.optional(p.decimal()), unique: true } };
    const { editor, as } = await deskWith(fields);
    const editors = [editor, await as(fields)];
    const isbn = "é".repeat(4000);
    const results = await times(8, (n) => editors[n % 2].create({ title: `A${n}`, content: "Text.", isbn }));
    expect(results.flatMap(faults)).toEqual(Array(7).fill("isbn taken"));
    const batch = [{ isbn: "1" }, { isbn: "1" }, { price: "2.50" }, { price: "2.5" }, {}, {}];
    const imported = await editor.import(
      batch.map((input, n) => ({ input: { title: `B${n}`, content: "Text.", ...input } })),
    );
    expect(imported.map(faults)).toEqual([[], ["isbn taken"], [], ["price taken"], [], []]);
  });

  test("unique holds against a writer with no config, can be taken off, and is refused over duplicates", async () => {
    const strict = { isbn: { schema: text, unique: true } };
    const { add, editor, as, database } = await deskWith(strict);
    await add("One", { isbn: "1" });
    const [exported] = await stored(database);
    const copy = (name, isbn) => ({ exported: { ...exported, id: name, title: name, slug: name, fields: { isbn } } });
    const bare = await as({});
    expect((await bare.import([copy("two", "1"), copy("three", "3")])).map(faults)).toEqual([["isbn taken"], []]);
    expect(faults(await editor.create({ title: "Four", content: "Text.", isbn: "3" }))).toEqual(["isbn taken"]);

    const lax = await as({ isbn: text });
    const twin = must(await lax.create({ title: "Twin", content: "Text.", isbn: "1" }));
    must(await bare.update(twin.id, { content: "Edited." }));
    const again = await as(strict);
    await expect(again.create({ title: "Five", content: "Text." })).rejects.toThrow(
      /fields.isbn is unique, but .*twin/,
    );
    expect(await all(again.audit())).toMatchObject([
      { slug: "twin", field: ["isbn"], message: "is already taken, by one" },
    ]);
    must(await lax.update(twin.id, { isbn: "2" }));
    expect(faults(await again.create({ title: "Five", content: "Text.", isbn: "2" }))).toEqual(["isbn taken"]);
  });

  test("a value whose field is gone or changed is not served, and is back when the field is", async () => {
    const fields = {
      note: text,
      count: text,
      hero: p.optional(p.object({ url: p.string(), credit: text })),
      list: p.optional(p.array(p.string())),
    };
    const { add, editor, as } = await deskWith(fields);
    const given = { note: "Kept", count: "many", hero: { url: "/a", credit: "Desk" }, list: ["a"] };
    const { id } = await add("One", given);
    const later = await as({
      count: p.optional(p.integer()),
      hero: p.optional(p.object({ url: p.string() })),
      list: p.optional(p.array(p.float())),
    });
    const seen = must(await later.find({ id }));
    expect([seen.note, seen.fields, seen.count, seen.hero, seen.list]).toEqual([
      undefined,
      undefined,
      null,
      { url: "/a" },
      null,
    ]);
    expect((await all(later.audit())).map(({ kind, field }) => `${kind} ${field.join(".")}`)).toEqual([
      "undeclared note",
      "misfit count",
      "undeclared hero.credit",
      "misfit list.0",
    ]);
    // A client that sends back all that it read.
    expect(must(await later.update(id, { ...seen, content: "Edited." })).version).toBe(2);
    expect(must(await editor.find({ id }))).toMatchObject(given);
  });

  test("a move casts each value, and leaves one that fails where it is", async () => {
    const { add, as, database } = await deskWith({ stars: text });
    await add("Good", { stars: "4", metadata: { Secret: "x", keep: 1 } });
    await add("Bad", { stars: "many" });
    const later = await as({ rating: p.optional(p.integer()), secret: { schema: text, private: true } });
    expect((await all(later.audit())).filter(({ kind }) => kind === "exposed")).toMatchObject([
      { field: ["metadata", "Secret"] },
    ]);
    const move = async (from, to) => (await all(must(later.moveField(from, to)))).map(({ result }) => faults(result));
    expect([await move("stars", "rating"), await move("metadata.Secret", "secret")]).toEqual([
      [[], ["rating invalid"]],
      [[]],
    ]);
    expect((await stored(database)).map(({ fields, metadata }) => [fields, metadata])).toEqual([
      [{ rating: 4, secret: "x" }, { keep: 1 }],
      [{ stars: "many" }, {}],
    ]);
    expect([later.moveField("title", "rating"), later.moveField("stars", "none")].flatMap(faults)).toEqual([
      "from invalid",
      "to invalid",
    ]);
  });

  test("a merge patch merges objects into the article as it is at the commit", async () => {
    const { add, editor, as } = await deskWith({ hero: newsroom.fields.hero });
    const { id } = await add("One", {
      metadata: { a: { b: 1, c: 2 }, list: [1] },
      hero: { url: "https://site.example", alt: "A" },
    });
    const editors = [editor, await as({})];
    (await times(12, (n) => editors[n % 2].update(id, { metadata: { [`k${n}`]: n } }, { mergePatch: true }))).forEach(
      must,
    );
    const patch = JSON.parse(
      '{ "metadata": { "a": { "b": null, "d": { "e": null } }, "list": [null], "__proto__": 1 }, "hero": { "alt": "B" } }',
    );
    const { metadata, hero } = must(await editor.update(id, patch, { mergePatch: true }));
    expect([Object.keys(metadata).length, metadata.a, metadata.list, hero]).toEqual([
      15,
      { c: 2, d: {} },
      [null],
      { url: "https://site.example", alt: "B" },
    ]);
    expect(faults(await editor.update(id, { hero: { url: null } }, { mergePatch: true }))).toEqual([
      "hero.url required",
    ]);
  });

  test("a merge patch keeps what the config hides of a group", async () => {
    const groupOf = (more, size) => ({
      hero: p.optional(p.object({ url: text, ...more, size: p.object({ x: text, ...size }) })),
    });
    const { add, editor, as } = await deskWith(groupOf({ credit: text, rank: text }, { y: text }));
    const { id } = await add("One", { hero: { url: "/a", credit: "Desk", rank: "top", size: { x: "1", y: "2" } } });
    const later = await as(groupOf({ rank: p.optional(p.integer()) }));
    must(await later.update(id, { hero: { url: null, size: { x: "3", y: "unknown" } } }, { mergePatch: true }));
    expect(must(await editor.find({ id })).hero).toEqual({
      url: null,
      credit: "Desk",
      rank: "top",
      size: { x: "3", y: "2" },
    });
  });

  test("a move that would lose a group's member leaves the value where it is", async () => {
    const { add, editor, database } = await deskWith({ hero: p.optional(p.object({ url: p.string() })) });
    const metadata = { image: { url: "/a", credit: "Desk" } };
    await add("One", { metadata });
    const [moved] = await all(must(editor.moveField("metadata.image", "hero")));
    expect([faults(moved.result), (await stored(database))[0].metadata]).toEqual([["hero.credit invalid"], metadata]);
    expect(faults(editor.moveField("hero.credit", "hero"))).toEqual(["from invalid"]);
  });

  test("a plain Valibot field takes back what it shows, is cleared by null, and is filtered by text", async () => {
    const { add, editor } = await deskWith({
      score: { schema: v.optional(v.number()), filter: true },
      lead: { schema: v.nullable(v.boolean()), filter: true },
      level: { schema: v.optional(v.picklist([1, 2]), 1), filter: true },
      due: { schema: v.optional(v.date()), filter: true },
      code: {
        schema: v.pipe(
          text,
          v.transform((code) => code?.toLowerCase()),
        ),
        filter: true,
      },
      key: v.optional(v.string(), () => "made"),
      links: v.optional(v.array(v.object({ url: v.string(), label: v.optional(v.string()) }))),
      seo: p.optional(p.partial(p.object({ title: p.string(), note: text }))),
    });
    const spelt = { score: "1.5", lead: "false", level: "2", due: "2024-02-01", code: "AB" };
    await add("Other");
    const article = await add("One", { ...spelt, links: [{ url: "/a" }], seo: {} });
    expect(article).toMatchObject({
      score: 1.5,
      lead: false,
      level: 2,
      due: "2024-02-01T00:00:00.000000Z",
      key: "made",
    });
    for (const [name, value] of Object.entries(spelt)) {
      expect(must(await editor.list({ [name]: value })).nodes, name).toEqual([article]);
    }
    expect(must(await editor.update(article.id, article))).toEqual(article);
    const cleared = await editor.update(article.id, { score: null, level: null, links: null });
    expect(must(cleared)).toMatchObject({ score: null, level: 1, links: null });
    expect(faults(await editor.update(article.id, { score: "many", due: "soon" }))).toEqual([
      "score invalid",
      "due invalid",
    ]);
  });

  test("what no database can hold is a user error, whichever schema gives it", async () => {
    const { editor } = await deskWith({
      plain: { schema: v.optional(v.string()), filter: true },
      keyed: v.optional(v.record(v.string(), v.number())),
      cut: p.optional(
        v.pipe(
          p.string(),
          v.transform((all) => all.slice(0, 1)),
        ),
      ),
    });
    const bad = [
      { plain: "a\0" },
      { plain: "\ud800" },
      { keyed: { "\0": 1 } },
      { keyed: { a: Infinity } },
      { cut: "😀" },
    ];
    for (const input of bad) {
      const result = await editor.create({ title: "One", content: "Text.", ...input });
      expect(faults(result)).toEqual([`${Object.keys(input)} invalid`]);
    }
    expect(faults(await editor.list({ plain: "a\0" }))).toEqual(["plain invalid"]);
  });

  test("a value that its schema converted is no finding, but a missing one is", async () => {
    const { add, as } = await deskWith({});
    await add("Older");
    const editor = await as({
      words: v.pipe(
        p.string(),
        v.transform((all) => all.split(" ")),
      ),
      point: p.optional(
        p.custom((input) => (typeof input === "string" ? p.ok({ at: input }) : p.fail("invalid", "is bad"))),
      ),
    });
    must(await editor.create({ title: "Newer", content: "Text.", words: "a b", point: "1,2" }));
    expect(await all(editor.audit())).toMatchObject([{ slug: "older", field: ["words"], message: "is required" }]);
  });

  test("a filtered page is read from an index, in either order", async () => {
    const { service, database } = await deskWith({ section: newsroom.fields.section });
    await service.prepare();
    const where = (key) =>
      `SELECT id FROM articles WHERE ${key} AND published_at < '2030-01-01' ORDER BY published_at DESC, id DESC LIMIT 9`;
    const client = kind === "sqlite" && new Database(database);
    const plan = client
      ? client.prepare(`EXPLAIN QUERY PLAN ${where(`coalesce(fields -> '$.section', '"news"') = 'x'`)}`).all()
      : await query(database, `EXPLAIN ${where(`md5(coalesce((fields::json -> 'section')::text, '"news"')) = 'x'`)}`);
    if (client) client.close();
    expect(JSON.stringify(plan)).toContain("own_section_");
  });
});

test("a reader gets no private value: not in a field, a resolver, a slug or a filter's answer", async () => {
  const slugged = [];
  const slug = { from: (article) => slugged.push(article) && article.title };
  const { service, add } = await newDesk("sqlite", {}, { fields: newsroom.fields, slug });
  await add("One", { legalNote: "Secret", publishedAt: "2024-01-01" });
  const extend = (builder, { Article }) =>
    builder.objectField(Article, "all", (t) => t.string({ resolve: (article) => JSON.stringify(article) }));
  const { url } = await listenOn(service, { tokens: ["token"], graphql: extend });
  const read = '{ article(slug: "one") { legalNote all } articles { nodes { legalNote all } } }';
  const filtered = (value) => graphql(url, `{ articles(filter: { legalNote: "${value}" }) { totalCount } }`);
  const answers = [
    await graphql(url, read),
    (await send(`${url}/articles/one`)).body,
    (await send(`${url}/articles`)).body,
  ];
  expect(JSON.stringify([answers, slugged])).not.toContain("Secret");
  expect([answers[0].data.article.legalNote, "legalNote" in answers[1]]).toEqual([null, false]);
  expect(await filtered("Secret")).toEqual(await filtered("Public"));
  expect((await graphql(url, read, {}, { authorization: "Bearer token" })).data.article.legalNote).toBe("Secret");
});

test.each([
  ["throws", () => JSON.parse("{ secret")],
  ["is async", async () => Promise.reject(new Error("secret"))],
  ["gives an unknown code", () => ({ code: "secret", message: "is bad" })],
])("a rule that %s is a fault: logged, masked, and nothing is written", async (_name, rule) => {
  const { service, store } = await newDesk("sqlite", {}, { rules: [rule] });
  const { url, logged } = await listenOn(service);
  const answer = await send(`${url}/articles`, "POST", { title: "One", content: "Text." });
  expect([answer.status, JSON.stringify(answer).includes("secret"), await store.count({})]).toEqual([500, false, 0]);
  expect(JSON.stringify(logged)).toContain("rules[0] failed");
});

test("a rule sees the slug that would be stored, and cannot change the article", async () => {
  const rules = [(article) => article.tags.push("added") && article.slug.endsWith("-2") && { message: "is a repeat" }];
  const { add, editor } = await newDesk("sqlite", {}, { rules });
  expect((await add("One")).tags).toEqual([]);
  expect(faults(await editor.create({ title: "One!", content: "Text." }))).toEqual([" invalid"]);
});

test("what a slug's build gives is normalized, suffixed, and random if it is nothing", async () => {
  const slug = { build: ([title]) => (title === "None" ? "?" : `Übung/${title[0]}`) };
  const { add } = await newDesk("sqlite", {}, { slug });
  const slugs = [await add("One"), await add("Other"), await add("None")].map((article) => article.slug);
  expect(slugs).toEqual(["übung-o", "übung-o-2", expect.stringMatching(/^[a-z0-9]{10}$/)]);
});

test.each([
  { from: ["publishedAt", "title"] },
  { from: ({ starts, title }) => [starts, title] },
  { build: (parts, { publishedAt }, standard) => standard([publishedAt, ...parts]) },
])("a time in a slug is its day in the site's zone: %#", async (slug) => {
  const { add } = await newDesk(
    "sqlite",
    { timezone: "Europe/Berlin" },
    { slug, fields: { starts: p.naiveDateTime() } },
  );
  expect((await add("One", { publishedAt: "2024-01-02", starts: "2024-01-02T23:30" })).slug).toBe("2024-01-02-one");
});

test("a check gives the slug, the preview and a taken title beside another field's error", async () => {
  const { add, editor } = await newDesk("sqlite", {}, newsroom);
  const { id } = await add("One");
  const checked = await editor.check(null, { title: "One", content: "*Hi*", rating: 9, publishedAt: "2024-01-01" });
  expect({ ...checked, errors: faults(checked) }).toEqual({
    article: null,
    slug: "news-one-2",
    contentLength: 4,
    html: "<p><em>Hi</em></p>\n",
    errors: ["rating out_of_range", "title taken"],
  });
  expect(await editor.check(null, { content: "*Hi*" })).toMatchObject({ slug: null, html: "<p><em>Hi</em></p>\n" });
  expect(await editor.check(id, { title: " " })).toMatchObject({ slug: "news-one", html: "<p>Text.</p>\n" });
});

test("two differently configured handlers live in one process", async () => {
  const { store } = await newDesk();
  const fields = {
    big: p.integer(),
    small: p.integer({ min: 0, max: 9 }),
    grid: p.array(p.array(p.optional(p.float()))),
    hero: p.object({ size: p.object({ x: v.number() }) }),
    words: v.pipe(
      p.string(),
      v.transform((all) => all.split(" ")),
    ),
  };
  const typesOf = async (config, name) => {
    const body = JSON.stringify({ query: `{ __type(name: "${name}") { fields { name } inputFields { name } } }` });
    const request = new Request("http://localhost/graphql", {
      method: "POST",
      body,
      headers: { "content-type": "application/json" },
    });
    const type = (await (await createHandler({ articles: createArticles({ store, ...config }) })(request)).json()).data
      .__type;
    return (type?.fields ?? type?.inputFields ?? []).map((field) => field.name);
  };
  expect(await typesOf({ fields }, "Article")).toEqual(expect.arrayContaining(Object.keys(fields)));
  expect(await typesOf({ fields }, "ArticleHeroSizeInput")).toEqual(["x"]);
  expect([(await typesOf({}, "Article")).includes("big"), await typesOf({}, "ArticleHero")]).toEqual([false, []]);
  const kindsOf = createArticles({ store, fields }).fields.flatMap(({ own, type }) => (own ? [type.kind] : []));
  expect(kindsOf).toEqual(["safeInt", "int", "list", "group", "json"]);
});

test.each([
  [{ fields: { published_at: text } }, "fields.published_at has a name that an article already uses"],
  [{ fields: { DryRun: text } }, "a query already uses"],
  [{ fields: { constructor: text } }, "every JavaScript object already uses"],
  [{ fields: { legalNote: text, legal_note: text } }, "the field legalNote already uses"],
  [{ fields: { "read-time": text } }, 'cannot use the name "read-time"'],
  [{ fields: { hero: p.object({ "alt text": text }) } }, 'fields.hero cannot use the name "alt text"'],
  [{ fields: { order: p.object({ a: text }) } }, "would need the type ArticleOrder"],
  [{ fields: { a: p.string } }, "fields.a needs a synchronous schema"],
  [{ fields: { a: { schema: text, privat: true } } }, 'fields.a has the unknown key "privat"'],
  [{ fields: { a: { schema: text, private: "yes" } } }, "true or false for private"],
  [{ fields: { a: { ...text, private: true } } }, "fields.a has private inside its schema"],
  [{ fields: { a: v.optional(v.pipe(v.number(), v.minValue(5)), 1) } }, "fields.a has a default that it refuses"],
  [{ fields: { a: { schema: p.array(text), filter: true } } }, "holds several values"],
  [{ fields: { a: { schema: p.optional(p.string(), "x"), unique: true } } }, "cannot have a default"],
  [{ fields: { a: { schema: text, private: true } }, slug: { from: "a" } }, 'slug.from names "a", which is private'],
  [{ slug: { from: ["nmae"] } }, 'slug.from names "nmae"'],
  [{ slug: { form: "title" } }, 'unknown key "form"'],
  [{ rules: [{}] }, "rules must be a list of functions"],
])("a config that cannot work is refused: %#", async (config, message) => {
  const { store } = await newDesk();
  expect(() => createArticles({ store, ...config })).toThrow(ConfigError);
  expect(() => createArticles({ store, ...config })).toThrow(message);
});
