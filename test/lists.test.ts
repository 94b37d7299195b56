import { articleOrders } from "@copydesk/core/articles";
import Database from "better-sqlite3";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readsOver } from "../packages/db/src/reads/reads.js";
import { sqliteDriver } from "../packages/db/src/sqlite/driver.js";
import { faults, kinds, must, newDesk } from "./support/databases.js";

const DATES = [null, "2024-01-01", "2024-01-01", "2024-03-01", null, "2030-01-01", "2024-01-01"];
const FILTERS = [
  [{}, () => true],
  [{ status: "DRAFT" }, (article) => article.status === "DRAFT"],
  [{ status: "SCHEDULED" }, (article) => article.status === "SCHEDULED"],
  [{ status: "PUBLISHED", breaking: false }, (article) => article.status === "PUBLISHED" && !article.breaking],
  [{ breaking: true }, (article) => article.breaking],
  [{ tag: "EVEN" }, (article) => article.tags.includes("even")],
  [
    { tag: "even", breaking: true, publishedBefore: "2024-03-01" },
    (article) => article.tags.includes("even") && article.breaking && article.publishedAt < "2024-02",
  ],
  [{ publishedFrom: "2024-03-01" }, (article) => article.publishedAt > "2024-02"],
];

// Many equal times, and drafts among them.
async function filledDesk(kind) {
  const desk = await newDesk(kind);
  const articles = [];
  for (let index = 0; index < 23; index++) {
    desk.clock.now = `2024-06-0${1 + (index % 3)}T00:00:00Z`;
    articles.push(
      await desk.add(`Article ${index}`, {
        publishedAt: DATES[index % 7],
        breaking: index % 3 === 0,
        tags: [index % 2 ? "odd" : "even"],
      }),
    );
  }
  return { ...desk, articles };
}

function sorted(articles, order) {
  const by = (key, list) => {
    const ascending = list.toSorted((a, b) => (a[key] + a.id < b[key] + b.id ? -1 : 1));
    return order.endsWith("DESC") ? ascending.reverse() : ascending;
  };
  if (order.startsWith("CREATED")) return by("createdAt", articles);
  return [
    ...by(
      "publishedAt",
      articles.filter((one) => one.publishedAt),
    ),
    ...by(
      "createdAt",
      articles.filter((one) => !one.publishedAt),
    ),
  ];
}

async function walk(caller, input, backward) {
  const pages = [];
  for (let cursor = null; ; ) {
    const { nodes, pageInfo } = must(
      await caller.list({ ...input, ...(backward ? { last: 3, before: cursor } : { first: 3, after: cursor }) }),
    );
    expect(backward ? pageInfo.hasNextPage : pageInfo.hasPreviousPage).toBe(pages.length > 0);
    pages.push(nodes.map(({ slug }) => slug));
    if (!(backward ? pageInfo.hasPreviousPage : pageInfo.hasNextPage))
      return (backward ? pages.reverse() : pages).flat();
    cursor = backward ? pageInfo.startCursor : pageInfo.endCursor;
  }
}

describe.each(kinds)("%s", (kind) => {
  test.each(articleOrders)("%s neither repeats nor skips, either way, for either caller", async (orderBy) => {
    const { editor, reader, articles } = await filledDesk(kind);
    for (const [caller, visible] of [
      [editor, articles],
      [reader, articles.filter(({ status }) => status === "PUBLISHED")],
    ]) {
      for (const [filter, matches] of FILTERS) {
        const expected = sorted(visible.filter(matches), orderBy).map(({ slug }) => slug);
        expect(await walk(caller, { ...filter, orderBy }, false), JSON.stringify(filter)).toEqual(expected);
        expect(await walk(caller, { ...filter, orderBy }, true), JSON.stringify(filter)).toEqual(expected);
        expect(await must(await caller.list(filter)).totalCount()).toBe(expected.length);
      }
    }
  });

  test("a cursor outlives its article, bounds a window, and belongs to its order", async () => {
    const { editor, reader } = await filledDesk(kind);
    const orderBy = "PUBLISHED_DESC";
    const { edges } = must(await editor.list({ orderBy, first: 100 }));
    await editor.delete(edges[14].node.id);
    const between = must(await editor.list({ orderBy, after: edges[14].cursor, before: edges[19].cursor }));
    expect(between.edges).toEqual(edges.slice(15, 19));
    expect(must(await reader.list({ orderBy, after: edges[19].cursor }))).toMatchObject({
      nodes: [],
      pageInfo: { hasNextPage: false },
    });
    expect(faults(await editor.list({ after: edges[0].cursor }))).toEqual(["after invalid"]);
  });
});

test("a page costs a fixed number of queries, and a count only when asked", async () => {
  const { editor, store } = await filledDesk("sqlite");
  const [list, count] = [vi.spyOn(store, "list"), vi.spyOn(store, "count")];
  const page = must(await editor.list({ first: 100, orderBy: "PUBLISHED_ASC" }));
  expect([page.nodes.length, list.mock.calls.length, count.mock.calls.length]).toEqual([23, 2, 0]);
});

test("SQLite reads every page from an index that is in order", async () => {
  const { editor, reader, store, database } = await filledDesk("sqlite");
  const list = vi.spyOn(store, "list");
  for (const orderBy of articleOrders) {
    // A date range in creation order has no such index: it is read by date, then sorted.
    const filters = FILTERS.filter(
      ([{ status, publishedFrom }]) => orderBy.startsWith("PUBLISHED") || !(publishedFrom || status === "SCHEDULED"),
    );
    for (const [filter] of filters)
      for (const caller of [editor, reader]) await walk(caller, { ...filter, orderBy }, false);
  }
  const client = new Database(database, { readonly: true });
  onTestFinished(() => client.close());
  const queries = new Map();
  const read = async (query) => {
    const { sql, params } = new SQLiteSyncDialect().sqlToQuery(query);
    queries.set(sql, params);
    return [];
  };
  const reads = readsOver({ ...sqliteDriver(client, database), read, readAside: read });
  for (const [range] of list.mock.calls) await reads.list(range);
  const section = { name: "section", decimal: false, default: "news" };
  await store.extension.index({ filter: [section], unique: [] });
  client.exec("SELECT 1 FROM articles");
  const shown = { draft: false, publishedBefore: "2030-01-01" };
  for (const sortBy of ["createdAt", "publishedAt"]) {
    await reads.list({ filter: { ...shown, own: [{ field: section, value: "a" }] }, sortBy, limit: 1 });
    await reads.list({ filter: { ...shown, equal: [{ name: "locale", value: "de" }] }, sortBy, limit: 1 });
  }
  expect(queries.size).toBeGreaterThan(40);
  for (const [text, params] of queries) {
    const plan = client
      .prepare(`EXPLAIN QUERY PLAN ${text}`)
      .all(params)
      .map(({ detail }) => detail)
      .join("; ");
    expect.soft(plan, text.slice(text.indexOf(" from "))).toMatch(/^(?!.*TEMP B-TREE).*USING (?:COVERING )?INDEX/);
    if (text.includes("$.section")) expect(plan).toContain("own_section");
    if (text.includes('"locale" =')) expect(plan).toContain("articles_locale");
  }
});
