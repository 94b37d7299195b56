import { createArticles, StoreUnavailableError } from "@copydesk/core/articles";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { faults, kinds, must, newDesk, open, stored } from "./support/databases.js";
import { CREATE, graphql, listenOn, times, UPDATE } from "./support/http.js";
import { serve } from "./support/program.js";

describe.each(kinds)("%s", (kind) => {
  test("after each write, of this process or another, every look-up gives what a fresh connection sees", async () => {
    const { database, service, store } = await newDesk(kind);
    const urls = [(await listenOn(service)).url, (await serve(database)).url];
    const slugs = ["a", "b", "c", "d"];
    const step = fc.record({
      by: fc.nat(1),
      act: fc.nat(5),
      slug: fc.constantFrom(...slugs),
      other: fc.constantFrom(...slugs),
    });
    let hits = 0;
    for (const [n, { by, act, slug, other }] of fc.sample(step, { seed: 11, numRuns: 80 }).entries()) {
      const id = (await store.findBySlug(slug))?.id;
      const input = [
        { content: `Text ${n}` },
        { slug: other },
        { publishedAt: "2020-01-01" },
        { publishedAt: null },
        { tags: [`${n}`] },
      ][act];
      if (!id) await graphql(urls[by], CREATE, { input: { title: `Title ${n}`, content: "Text.", slug } });
      else if (input) await graphql(urls[by], UPDATE, { id, input });
      else await graphql(urls[by], `mutation { deleteArticle(id: "${id}") { deletedId } }`);

      const truth = [];
      for await (const article of store.scan()) truth.push(article);
      for (const asked of slugs) {
        const owner = truth.find((article) => [article.slug, ...article.formerSlugs].includes(asked));
        expect(await store.findBySlug(asked)).toEqual(owner);
        if (owner) hits++;
      }
    }
    expect(hits).toBeGreaterThan(100);
  });

  test("look-ups that come together give what each gives alone, even if the store is closed meanwhile", async () => {
    const { store, add } = await newDesk(kind);
    const articles = await Promise.all([add("A"), add("B", { content: "Large. ".repeat(5000) }), add("Null")]);
    const slug = fc.constantFrom("a", "b", "null", "NULL", "none", "", "a,b", '{"a"}', "\\", "é");
    const asked = fc.sample(slug, { seed: 5, numRuns: 101 });
    const alone = [];
    for (const one of asked) alone.push(await store.findBySlug(one));
    expect(alone.map((found) => found?.id)).toEqual(asked.map((one) => articles.find(({ slug }) => slug === one)?.id));
    expect(await Promise.all(asked.map((one) => store.findBySlug(one, () => true)))).toEqual(alone);
    const [found] = await Promise.all([Promise.all(asked.map((one) => store.findBySlug(one))), store.close()]);
    expect(found).toEqual(alone);
  });

  test("a look-up asks once before it loads a large article, never for one unseen, and finds the same", async () => {
    const { service, add, store } = await newDesk(kind);
    const content = "é".repeat(100_000);
    const stored = [
      await add("Small", { metadata: { a: 1 }, formerPaths: ["/old/small"] }),
      await add("Large", { content, formerPaths: ["/old/large"] }),
      await add("Draft", { content, formerPaths: ["/old/draft"], publishedAt: null }),
      await add("Later", { content, formerPaths: ["/old/later"], publishedAt: "2999-01-01T00:00:00Z" }),
    ];
    for (const caller of ["editor", "reader"]) {
      for (const { id, slug, formerPaths, status, content } of stored) {
        for (const lookup of [{ id }, { slug }, { path: formerPaths[0] }]) {
          const sizes = [];
          const found = await service.as(caller, { admit: (bytes) => sizes.push(bytes) }).find(lookup);
          expect(found).toEqual(await service.as(caller).find(lookup));
          expect(found.ok).toBe(caller === "editor" || status === "PUBLISHED");
          // Only the store knows the size in bytes, which is twice the length here.
          expect(sizes.map((bytes) => bytes >= 200_000)).toEqual(found.ok ? [content.length > 100] : []);
        }
      }
    }
    expect(await store.findBySlug("large", () => false)).toBeUndefined();
  });

  test("slow reads wait their turn for five seconds, and those that were asked for outlast the store's closing", async () => {
    const { database, add } = await newDesk(kind);
    await add("Tagged", { tags: ["tide"] });
    const store = await open(database, { poolSize: 4 });
    const tags = async () => (await store.extension.search.tags({}, 10))[0].count;
    const reads = [tags, () => store.count({})];
    const after = async (ms, read) => {
      await times(4, read);
      vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
      const outcomes = times(4, () => read().catch((error) => error.constructor));
      vi.advanceTimersByTime(ms).useRealTimers();
      return outcomes;
    };
    for (const read of reads) {
      expect(await after(5000, read)).toEqual([1, 1, StoreUnavailableError, StoreUnavailableError]);
      expect(await after(4999, read)).toEqual([1, 1, 1, 1]);
    }
    const [counts] = await Promise.all([times(8, (n) => reads[n % reads.length]()), store.close()]);
    expect(counts).toEqual(Array(8).fill(1));
  });

  test("a list loads the content only if it is asked for, and is the same when it asks before loading", async () => {
    const { service, add, editor, store } = await newDesk(kind);
    await add("Small", { metadata: { a: 1 } });
    await add("Large", { content: "é".repeat(100_000) });
    const loaded = [];
    const admitted = service.as("editor", { admit: (bytes) => loaded.push(bytes) });
    const nodes = async (articles, ...args) => must(await articles.list(...args)).nodes;
    for (const input of [{}, { first: 0, orderBy: "CREATED_ASC" }])
      expect(await nodes(admitted, input)).toEqual(await nodes(editor, input));
    expect(await nodes(admitted, {}, { content: false })).toEqual(
      (await nodes(editor)).map((article) => ({ ...article, content: "" })),
    );
    expect([loaded[0] > 200_000, loaded[2] < 100]).toEqual([true, true]);

    const asked = [];
    const watched = { ...store, list: (range) => asked.push(range.content) && store.list(range) };
    const extend = (builder, { Article }) =>
      builder.objectField(Article, "size", (t) => t.int({ resolve: ({ content }) => content.length }));
    const { url } = await listenOn(createArticles({ store: watched }), { graphql: extend });
    for (const selection of [
      "nodes { title } totalCount",
      "edges { node { ... on Article { content } } }",
      "nodes { html }",
    ]) {
      await graphql(url, `{ articles { ${selection} } }`);
    }
    const { data } = await graphql(
      url,
      "{ articles { ...page } } fragment page on ArticleConnection { nodes { size } }",
    );
    expect([asked, data.articles.nodes]).toEqual([
      [false, true, true, true],
      [{ size: 100_000 }, { size: 5 }],
    ]);
  });

  test("a former path finds its owner however it is spelt, among what the caller may see", async () => {
    const { add, editor, reader, database } = await newDesk(kind);
    const long = `/${Array.from({ length: 490 }, (_, n) => String.fromCodePoint(0x20000 + ((n * 7919) % 40_000))).join("")}`;
    await add("Old", {
      formerPaths: ["/2020/Café/", "/?p=12", "/100%25", "/%ff%00", encodeURI(long)],
      publishedAt: "2020-01-01",
    });
    await add("Hidden", { formerPaths: ["/hidden"] });
    const finds = async (articles, path) => (await articles.find({ path })).value?.slug;
    const found = [
      "/2020/Caf%c3%a9",
      "/2020/Cafe\u0301/index.html#top",
      "//old.example/2020/Café?x=1",
      "/index.html?p=12",
      "/100%",
      "/%FF%00",
      long,
    ];
    for (const path of found) expect(await finds(reader, path), path).toBe("old");
    for (const path of ["/2020/café", "/", "/?p=1", "/hidden", "hidden", "\0", ""])
      expect(await finds(reader, path), path).toBeUndefined();
    expect(await finds(editor, "/hidden/")).toBe("hidden");
    expect(must(await reader.list({ path: "/hidden" })).nodes).toEqual([]);
    expect(faults(await editor.find({ path: "/hidden", slug: "old" }))).toEqual([" invalid"]);
    expect((await stored(database))[0].formerPaths[0]).toBe("/2020/Café/");
  });
});
