import { createArticles } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { expect, test } from "vitest";
import { faults, must } from "./support/databases.js";
import { create, graphql, listenOn, send } from "./support/http.js";

/** As little as the first release's `ArticleStore` needs, for these tests' calls. */
function firstFormatStore() {
  const articles = new Map();
  const write = (proposal) => {
    const slug = [...proposal.slugs()].find(
      (one) => ![...articles.values()].some((other) => other.slug === one && other.id !== proposal.id),
    );
    const article = proposal.withSlug(slug);
    if (!article) return { kind: "unchanged", article: articles.get(proposal.id) };
    articles.set(article.id, article);
    return { kind: "written", article };
  };
  return {
    articles,
    insert: async (insertion) => write(insertion),
    insertAll: async (insertions) => insertions.map(write),
    async update(id, revise) {
      const revision = revise(articles.get(id));
      return "errors" in revision ? { kind: "refused", failure: revision } : write(revision);
    },
    findById: async (id) => articles.get(id),
    findBySlug: async (slug) => [...articles.values()].find((article) => article.slug === slug),
    list: async ({ limit }) => [...articles.values()].slice(0, limit),
    count: async () => articles.size,
  };
}

test("a store written for the first release is given only what it knows, and rules hold on it", async () => {
  const store = firstFormatStore();
  const service = createArticles({
    store,
    rules: [({ title }) => title === "No" && { path: ["title"], message: "is refused" }],
  });
  const editor = service.as("editor");
  const { id } = must(
    await editor.create({ title: "One", content: "*Text*", contentFormat: "markdown", formerPaths: [] }),
  );
  expect(must(await editor.update(id, { tags: ["a"] })).version).toBe(2);
  expect(Object.keys(store.articles.get(id)).join(" ")).toBe(
    "id title content breaking slug formerSlugs tags metadata locale publishedAt createdAt updatedAt version",
  );
  const refusals = [editor.create({ title: "No", content: "Text." }), editor.update(id, { title: "No" })];
  expect((await Promise.all(refusals)).flatMap(faults)).toEqual(["title invalid", "title invalid"]);
  const { url } = await listenOn(service);
  expect((await graphql(url, "{ articles { nodes { html formerPaths } } }")).data.articles.nodes).toEqual([
    { html: "<p><em>Text</em></p>\n", formerPaths: [] },
  ]);
});

test("what such a store lacks is refused by name", async () => {
  const store = firstFormatStore();
  const editor = createArticles({ store }).as("editor");
  const { id } = must(await editor.create({ title: "One", content: "Text." }));
  const results = await Promise.all([
    editor.create({ title: "Two", content: "Text.", contentFormat: "html" }),
    editor.update(id, { formerPaths: ["/old"] }),
    editor.find({ path: "/old" }),
    editor.list({ locale: "de" }),
    editor.revisions(id),
    editor.changes(),
    editor.check(id, {}),
  ]);
  expect(results.map(({ errors }) => p.describeErrors(errors).replace(", which this store does not have", ""))).toEqual(
    [
      "contentFormat needs storage format 2",
      "formerPaths needs storage format 2",
      "path needs storage format 2",
      "locale needs storage format 2",
      "revisions needs history",
      "changes needs a log",
      "the input needs checking",
    ],
  );
  expect([...store.articles.values()].map(({ version }) => version)).toEqual([1]);
  expect(() => createArticles({ store, fields: { summary: p.string() } })).toThrow(
    "fields.summary needs storage format 2",
  );
});

test("a service that was made by hand for the first release is served", async () => {
  const { as, schemas, ping } = createArticles({ store: firstFormatStore() });
  const { url } = await listenOn({ as: (caller) => as(caller), schemas, ping });
  expect((await create(url, { title: "One" })).article.slug).toBe("one");
  expect((await send(`${url}/articles/one`)).status).toBe(200);
});
