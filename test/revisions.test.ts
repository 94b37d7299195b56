import { createArticles } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import Database from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { faults, kinds, must, newDesk, query, stored } from "./support/databases.js";
import { graphql, listenOn, send } from "./support/http.js";

// Each door lists `version title` and the total, and restores to an article or to errors as `field code`.
const named = ({ nodes }) => nodes.map(({ version, article }) => `${version} ${article.title}`);
const codes = (errors) => errors.map(({ field, code }) => `${field.join(".")} ${code.toLowerCase()}`);
const doors = {
  core: async ({ editor }) => ({
    async list({ id }, input = {}) {
      const page = must(await editor.revisions(id, input));
      return { versions: named(page), total: await page.totalCount(), ...page.pageInfo };
    },
    async restore({ id }, version, input) {
      const result = await editor.restoreRevision(id, version, input);
      return result.value ?? faults(result);
    },
  }),
  async graphql({ service }) {
    const { url } = await listenOn(service);
    return {
      async list({ id }, input) {
        const text = `query ($id: ID, $first: Int, $after: String) { article(id: $id) { revisions(first: $first, after: $after) {
          totalCount nodes { version article { title } } pageInfo { hasNextPage endCursor } } } }`;
        const page = (await graphql(url, text, { id, ...input })).data.article.revisions;
        return { versions: named(page), total: page.totalCount, ...page.pageInfo };
      },
      async restore({ id }, version, input) {
        const text = `mutation ($id: ID!, $version: Int!, $expectedVersion: Int) {
          restoreRevision(id: $id, version: $version, expectedVersion: $expectedVersion) {
            article { title content tags slug formerPaths publishedAt version } userErrors { field code } } }`;
        const { article, userErrors } = (await graphql(url, text, { id, version, ...input })).data.restoreRevision;
        return article ?? codes(userErrors);
      },
    };
  },
  async rest({ service }) {
    const { url } = await listenOn(service);
    return {
      async list({ slug }, input) {
        const { body } = await send(`${url}/articles/${slug}/revisions?${new URLSearchParams(input)}`);
        return { versions: named(body), total: body.totalCount, ...body.pageInfo };
      },
      async restore({ slug }, version, input = {}) {
        const { body } = await send(`${url}/articles/${slug}/revisions/${version}/restore`, "POST", input);
        return body.article ?? codes(body.errors);
      },
    };
  },
};

describe.each(kinds)("on %s", (kind) => {
  test.each(Object.keys(doors))("%s lists the kept versions, and restores one under today's rules", async (name) => {
    const rules = [];
    const desk = await newDesk(kind, { keepRevisions: 3 }, { rules: [(article) => rules[0]?.(article)] });
    const door = await doors[name](desk);
    let article = await desk.add("One");
    const update = async (input) => (article = must(await desk.editor.update(article.id, input)));
    await update({ title: "Two", content: "Second.", tags: ["old"] });
    await update({ title: "Two" });
    await update({ title: "Three" });
    await update({ title: "Four", content: "Fourth.", tags: [] });
    await update({ title: "Five", slug: "five", formerPaths: ["/5"], publishedAt: "2024-01-01T00:00:00Z" });

    const first = await door.list(article, { first: 2 });
    expect(first).toMatchObject({ versions: ["4 Four", "3 Three"], total: 3, hasNextPage: true });
    const rest = await door.list(article, { after: first.endCursor });
    expect(rest).toMatchObject({ versions: ["2 Two"], hasNextPage: false });

    for (const version of [1, 5, 0, -1, 2 ** 31 - 1]) {
      expect(await door.restore(article, version), `${version}`).toEqual(["version not_found"]);
    }
    expect(await door.restore(article, 2, { expectedVersion: 4 })).toEqual(["expectedVersion stale"]);
    await desk.add("Three");
    expect(await door.restore(article, 3)).toEqual(["title taken"]);
    rules.push(({ tags }) => tags.includes("old") && { path: ["tags"], code: "invalid", message: "is retired" });
    expect(await door.restore(article, 2)).toEqual(["tags invalid"]);
    rules.pop();

    const { slug, formerPaths, publishedAt } = article;
    const restored = { title: "Two", content: "Second.", tags: ["old"], slug, formerPaths, publishedAt, version: 6 };
    expect(await door.restore(article, 2, { expectedVersion: 5 })).toMatchObject(restored);
    expect((await door.list(article)).versions).toEqual(["5 Five", "4 Four", "3 Three"]);
  });

  test("numbers beyond the database's integers are no fault", async () => {
    const { editor, add } = await newDesk(kind);
    const { id } = await add("One");
    must(await editor.update(id, { title: "Two" }));
    for (const version of [2 ** 53 - 1, -(2 ** 53) + 1]) {
      expect(faults(await editor.restoreRevision(id, version))).toEqual(["version not_found"]);
    }
    expect(named(must(await editor.revisions(id, { after: "version-zzzzzzzzz" })))).toEqual(["1 One"]);
  });

  test("a restore casts own values anew, and keeps those that are not declared", async () => {
    const fields = {
      note: p.optional(p.string()),
      rating: p.optional(p.integer()),
      kind: p.optional(p.string(), "news"),
    };
    const { database, store, editor, add } = await newDesk(kind, {}, { fields });
    const { id } = await add("One", { note: "first", rating: 9 });
    must(await editor.update(id, { note: "second", rating: 2 }));
    must(await editor.update(id, { note: "third", rating: 3, kind: "essay" }));

    const today = { rating: p.optional(p.integer({ max: 5 })), kind: fields.kind };
    const later = createArticles({ store, fields: today }).as("editor");
    expect(faults(await later.restoreRevision(id, 1))).toEqual(["rating out_of_range"]);
    expect(must(await later.restoreRevision(id, 2))).toMatchObject({ rating: 2, kind: "news" });
    expect((await stored(database))[0].fields).toMatchObject({ note: "third", rating: 2 });
  });

  test("a reader reaches no revision", async () => {
    const { service, editor, reader, add } = await newDesk(kind);
    const { id, slug } = await add("Embargoed");
    must(await editor.update(id, { title: "Out", publishedAt: "2024-01-01T00:00:00Z" }));
    const { url } = await listenOn(service, { tokens: ["editor"] });
    const text = "query ($id: ID) { article(id: $id) { revisions { totalCount nodes { version } } } }";
    const none = { totalCount: 0, nodes: [] };
    expect(must(await reader.revisions(id)).nodes).toEqual([]);
    expect((await graphql(url, text, { id })).data.article.revisions).toEqual(none);
    expect((await send(`${url}/articles/${slug}/revisions`)).body).toMatchObject(none);
    expect((await send(`${url}/articles/${slug}/revisions/1/restore`, "POST", {})).status).toBe(401);
    await expect(reader.restoreRevision(id, 1)).rejects.toThrow("Only an editor");
  });

  test("text is stored once by a create, not kept with keepRevisions 0, and erased by a delete", async () => {
    const { database, store, editor, add } = await newDesk(kind);
    const holding = async (word) => {
      const client = kind === "sqlite" && new Database(database);
      const rows = (text) => (client ? client.prepare(text).all() : query(database, text));
      const tables = client
        ? await rows("SELECT name FROM sqlite_schema WHERE type = 'table'")
        : await rows("SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'");
      const found = [];
      for (const { name } of tables)
        if (JSON.stringify(await rows(`SELECT * FROM ${name}`)).includes(word)) found.push(name);
      if (client) client.close();
      return found;
    };
    const { id } = await add("One", { content: "walrus" });
    expect(await holding("walrus")).toEqual(["articles"]);
    must(await editor.update(id, { content: "narwhal" }));
    expect(await holding("walrus")).toEqual(["article_revisions"]);
    must(await editor.delete(id));
    expect([await holding("walrus"), await holding("narwhal")]).toEqual([[], []]);

    const other = await add("Two", { content: "beluga" });
    must(
      await createArticles({ store, settings: { keepRevisions: 0 } })
        .as("editor")
        .update(other.id, { content: "x" }),
    );
    expect(await holding("beluga")).toEqual([]);
  });
});
