import { createArticles } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faults, kinds, must, newDesk } from "./support/databases.js";

const PAST = { publishedAt: "2020-01-01T00:00:00Z" };

async function titles(articles, query, more = {}) {
  return must(await articles.search({ query, first: 100, ...more })).nodes.map(({ article }) => article.title);
}

const marked = ({ snippet }) => snippet.map(({ text, match }) => (match ? `[${text}]` : text)).join("");

const ARTICLES = {
  Ubuntu: ["Version 20.04 is out, and it's on example.com."],
  Numbers: ["In 04 there were 20 of them, for example. Its com port is b or a."],
  Plus: ["Templates in C++ and an a/b test."],
  Plain: ["Pointers in C."],
  Ferries: ["The ferries were running late. [Timetable](https://harbour.example/secretpath) <!-- aside -->"],
  Cafe: ["Un CAFÉ à Zürich, in der Straße.".normalize("NFD")],
  Haus: ["Die alten Häuser am Hafen.", { locale: "de" }],
  Tokyo: ["明日の東京都は晴れ、iPhoneで猫を撮る。", { locale: "ja" }],
  Kyoto: ["京都の天気。東、京。", { locale: "ja" }],
  Seoul: ["서울에서 만나요", { locale: "ko" }],
  Thai: ["ฉันเรียนภาษาไทยทุกวัน", { locale: "th" }],
  Page: ['<p class="lead">Salt<b>marsh</b></p><p>birds</p><script>tracker()</script>', { contentFormat: "html" }],
};

async function filled(kind) {
  const desk = await newDesk(kind);
  for (const [title, [content, more]] of Object.entries(ARTICLES)) await desk.add(title, { content, ...PAST, ...more });
  return desk;
}

describe.each(kinds)("on %s", (kind) => {
  test("a query finds what a person would expect", async () => {
    const { reader } = await filled(kind);
    const cases = [
      ...[["20.04"], ["it's"], ["it’s"], ["example.com"]].map(([query]) => [query, "Ubuntu"]),
      ...["C++", "a/b", '"templates'].map((query) => [query, "Plus"]),
      ["C", "Plain"],
      ["AND", "Plus Ubuntu"],
      ["ferry OR pointer", "Ferries Plain"],
      ...["runs", "timetable", '"ferry were run"', '"running late" pointers'].map((query) => [query, "Ferries"]),
      ["ferry pointers -late", "Plain"],
      ['ferry pointers -"late running"', "Ferries Plain"],
      ...["cafe", "ZURICH", "zürich", "strasse"].map((query) => [query, "Cafe"]),
      ...["hauses", "Häusern", '"alte hauser"'].map((query) => [query, "Haus"]),
      ...["東京", "東京都", "猫", "iphone", "晴れ"].map((query) => [query, "Tokyo"]),
      ["京都", "Kyoto Tokyo"],
      ["東京の天気", "Kyoto Tokyo"],
      ["서울", "Seoul"],
      ["ไทย", "Thai"],
      ["saltmarsh", "Page"],
      ...["secretpath", "aside", "tracker", "lead", '"late running"', '"plain pointers"'].map((query) => [query, ""]),
      ...["", "  ", '"', "-ferry", "*", "\0", "\ud800", "ferr"].map((query) => [query, ""]),
    ];
    const found = [];
    for (const [query] of cases) found.push([query, (await titles(reader, query)).sort().join(" ")]);
    expect(found).toEqual(cases);
    expect(faults(await reader.search({ query: "a".repeat(501), after: "x" }))).toEqual(["query too_long"]);
    expect(faults(await reader.search({ query: "a", after: "x" }))).toEqual(["after invalid"]);
  });

  test("a prefix completes the last word, at every keystroke", async () => {
    const { reader } = await filled(kind);
    for (const [word, title] of Object.entries({ running: "Ferries", Häuser: "Haus", "20.04": "Ubuntu" })) {
      for (let length = 1; length <= word.length; length++) {
        expect(await titles(reader, word.slice(0, length), { prefix: true })).toContain(title);
      }
    }
    expect(await titles(reader, "ferr point", { prefix: true })).toEqual(["Plain"]);
    expect(await titles(reader, "de", { prefix: true })).toEqual(["Cafe"]);
    expect(marked(must(await reader.search({ query: "runni", prefix: true })).nodes[0])).toContain("[running]");
  });

  test("titles, tags, rare words and near words rank first", async () => {
    const { editor, add } = await newDesk(kind);
    for (let count = 0; count < 12; count++) await add(`Other ${count}`, { content: "A tide came in." });
    await add("Otter", { content: "One two three." });
    await add("Tagged", { content: "One two three.", tags: ["otter"] });
    await add("Text", { content: "One otter three." });
    await add("Near", { content: "Grey seal one two." });
    await add("Apart", { content: "Grey one seal two." });
    expect(await titles(editor, "otter")).toEqual(["Otter", "Tagged", "Text"]);
    expect((await titles(editor, "tide otter")).slice(0, 3)).toEqual(["Otter", "Tagged", "Text"]);
    expect(await titles(editor, "grey seal")).toEqual(["Near", "Apart"]);
  });

  test("pages hold every hit once, however few pass the filter", async () => {
    const { editor, reader } = await newDesk(kind);
    const input = (n) => ({
      title: `No. ${n}`,
      content: `High tide ${"tide ".repeat(n % 7)}`,
      tags: [`t${n % 2}`],
      ...(n % 70 === 0 && PAST),
    });
    await editor.import(Array.from({ length: 420 }, (_, n) => ({ input: input(n) })));
    const hits = [];
    for (let page = null; !page || page.pageInfo.hasNextPage; hits.push(...page.nodes)) {
      page = must(await editor.search({ query: "high tide", first: 90, after: page?.pageInfo.endCursor }));
      expect(await page.totalCount()).toBe(420);
    }
    expect([hits.length, new Set(hits.map(({ article }) => article.id)).size]).toEqual([420, 420]);
    expect(hits.map(({ score }) => score)).toEqual(hits.map(({ score }) => score).sort((a, b) => b - a));
    expect(await titles(reader, "tide")).toHaveLength(6);
    expect(await must(await reader.search({ query: "tide", first: 0 })).totalCount()).toBe(6);
    expect(await must(await editor.search({ query: "tide", tag: "T1" })).totalCount()).toBe(210);
  });

  test("a reader gets no draft and nothing scheduled, in hits or in tags", async () => {
    const { reader, editor, add, clock } = await newDesk(kind);
    await add("Draft", { content: "Tide", tags: ["SEA", "secret"] });
    await add("Later", { content: "Tide", tags: ["sea"], publishedAt: "2030-01-01T00:00:00Z" });
    await add("Out", { content: "Tide", tags: ["Boats", "Sea"], ...PAST });
    expect(await titles(reader, "tide secret")).toEqual(["Out"]);
    expect(await titles(reader, "tide", { status: "DRAFT" })).toEqual([]);
    expect(must(await reader.tags())).toEqual(["Boats", "Sea"].map((name) => ({ name, count: 1 })));
    expect(must(await editor.tags({ first: 1 }))).toEqual([{ name: "SEA", count: 3 }]);
    clock.now = "2031-01-01T00:00:00Z";
    expect((await titles(reader, "tide")).sort()).toEqual(["Later", "Out"]);
  });

  test("own fields are searched and filtered by, and a private one only by editors", async () => {
    const { store } = await newDesk(kind);
    const text = p.optional(p.string());
    const fields = {
      hero: { schema: p.optional(p.object({ alt: p.string() })), search: true },
      note: { schema: text, search: true, private: true },
      section: { schema: text, filter: true },
    };
    const service = createArticles({ store, fields });
    const [editor, reader] = [service.as("editor"), service.as("reader")];
    const input = { content: "Tide.", hero: { alt: "A red buoy" }, section: "news", ...PAST };
    const { id } = must(await editor.create({ title: "One", ...input }));
    const before = must(await reader.search({ query: "tide lawsuit" })).nodes[0].score;
    must(await editor.update(id, { note: "Tide lawsuit pending" }));

    expect(must(await reader.search({ query: "tide lawsuit" })).nodes[0].score).toBe(before);
    expect(marked(must(await reader.search({ query: "buoys" })).nodes[0])).toBe("A red [buoy]");
    expect(marked(must(await reader.search({ query: "one lawsuit" })).nodes[0])).toBe("Tide.");
    for (const [query, forEditor, forReader] of [
      ["lawsuit", 1, 0],
      ["laws", 1, 0],
      ['tide "lawsuit pending"', 1, 0],
      ["tide -lawsuit", 0, 1],
      ['"red buoy" "tide"', 1, 1],
      ["news", 0, 0],
    ]) {
      const count = async (articles) => must(await articles.search({ query, prefix: true, first: 0 })).totalCount();
      expect([query, await count(editor), await count(reader)]).toEqual([query, forEditor, forReader]);
    }
    expect(await titles(reader, "tide", { section: "news" })).toEqual(["One"]);
    expect(await titles(reader, "tide", { section: "sport" })).toEqual([]);
  });

  test("the largest articles are found to their last words", async () => {
    const { editor, add } = await newDesk(kind);
    const codes = Array.from({ length: 17_000 }, (_, n) => String(n).padStart(60, "x")).join(" ");
    await add("Long", { content: `${"The *tide* came in.\n\n".repeat(6000)}At last a grey seal.` });
    // No two of its terms are the same, and together they are more than a tsvector holds.
    await add("Varied", { content: `${codes} otter` });
    const page = must(await editor.search({ query: '"grey seal"' }, { content: false }));
    expect(page.nodes.map((hit) => [hit.article.content, marked(hit).slice(-22)])).toEqual([
      ["", "At last a [grey seal]."],
    ]);
    expect((await titles(editor, "otter")).sort()).toEqual(["Varied"]);
  });
});

test("no query is an error, and both databases find the same articles", async () => {
  const desks = await Promise.all(kinds.map(filled));
  const words = Object.values(ARTICLES).flatMap(([content]) => content.split(/(?<=[ の、])/));
  const signs = [...'""--  *^:(){}\'\\%_~@+#&|!<>.,\0\n', "NEAR", "OR", "NOT", "\ud83d", "\u0301"];
  const piece = fc.oneof(
    fc.constantFrom(...words),
    fc.constantFrom(...signs),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 8 }), fc.boolean(), async (pieces, prefix) => {
    const [one, other] = await Promise.all(desks.map(({ reader }) => titles(reader, pieces.join(""), { prefix })));
    expect(one.sort()).toEqual(other.sort());
  });
  await fc.assert(property, { seed: 15, numRuns: 400 });
  const longest = Array.from({ length: 250 }, (_, n) => String.fromCodePoint(0x430 + (n % 32), 0x20)).join("");
  for (const { reader } of desks) expect(await titles(reader, longest)).toEqual([]);
});
