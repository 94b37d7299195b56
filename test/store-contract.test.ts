import { createArticles, NotAllowedError } from "@copydesk/core/articles";
import { describe, expect, test } from "vitest";
import { faults, kinds, must, newDesk, open } from "./support/databases.js";
import { sameSlugTitle, times } from "./support/http.js";

describe.each(kinds)("%s", (kind) => {
  test("200 creates whose titles give one slug get 200 slugs", async () => {
    const { add } = await newDesk(kind);
    const slugs = (await times(200, (index) => add(sameSlugTitle(index)))).map(({ slug }) => slug);
    expect(new Set(slugs).size).toBe(200);
    expect(slugs).toEqual(expect.arrayContaining(["same", "same-2", "same-20"]));
    expect(slugs).not.toContain("same-21");
  });

  test("of concurrent creates with one title, one wins and the others leave nothing behind", async () => {
    const { editor, add } = await newDesk(kind);
    const results = await times(8, () => editor.create({ title: "Once", content: "Text." }));
    expect(results.flatMap(faults)).toEqual(Array(7).fill("title taken"));
    expect((await add("Other", { slug: "once-2" })).slug).toBe("once-2");
  });

  test("concurrent renames to one title have one winner", async () => {
    const { editor, add } = await newDesk(kind);
    const articles = await times(6, (index) => add(`Article ${index}`));
    const results = await Promise.all(articles.map(({ id }) => editor.update(id, { title: "Prize" })));
    expect(results.flatMap(faults)).toEqual(Array(5).fill("title taken"));
  });

  test("concurrent updates of different fields all survive; with expectedVersion one wins", async () => {
    const { editor, add } = await newDesk(kind);
    const { id } = await add("Shared");
    const changes = [{ title: "New" }, { content: "New." }, { tags: ["new"] }, { slug: "moved" }];
    await Promise.all(changes.map((change) => editor.update(id, change)));
    expect(must(await editor.find({ id }))).toMatchObject(Object.assign({ version: 5 }, ...changes));
    const results = await times(4, (index) => editor.update(id, { content: `${index}`, expectedVersion: 5 }));
    expect(results.flatMap(faults)).toEqual(Array(3).fill("expectedVersion stale"));
  });

  test("duplicate titles can be allowed, and forbidden again", async () => {
    const { store, add } = await newDesk(kind, { allowDuplicateTitles: true });
    const [, second] = [await add("Twin"), await add("Twin")];
    expect(second.slug).toBe("twin-2");
    const strict = createArticles({ store }).as("editor");
    expect(faults(await strict.create({ title: "Twin", content: "Text." }))).toEqual(["title taken"]);
    expect(must(await strict.update(second.id, { content: "Edited." })).version).toBe(2);
  });

  test("the longest title, slug and tag fit their indexes", async () => {
    const { editor, add } = await newDesk(kind);
    const noise = (length) =>
      Array.from({ length }, (_, index) => String.fromCodePoint(0x20000 + ((index * 7919) % 40_000))).join("");
    const article = await add(noise(300), { slug: noise(200), tags: [noise(100)], content: "é".repeat(512 * 1024) });
    expect(must(await editor.find({ slug: noise(200) }))).toEqual(article);
  });

  test("updatedAt never goes back, and an idle update leaves it", async () => {
    const { editor, add, clock } = await newDesk(kind);
    const { id, createdAt } = await add("Clock");
    clock.now = "2020-01-01T00:00:00Z";
    expect(must(await editor.update(id, { content: "A" })).updatedAt).toBe(createdAt);
    clock.now = "2030-01-01T00:00:00Z";
    expect(must(await editor.update(id, { content: "A" })).updatedAt).toBe(createdAt);
    expect(must(await editor.update(id, { content: "B" })).updatedAt).toBe("2030-01-01T00:00:00.000000Z");
  });

  test("times keep their microseconds from year 1 to 9999", async () => {
    const { editor, add } = await newDesk(kind);
    const dates = [
      "0001-01-01T00:00:00.000001Z",
      "1582-10-10T00:00:00.000000Z",
      "1969-12-31T23:59:59.999999Z",
      "9999-12-31T23:59:59.999999Z",
    ];
    for (const publishedAt of dates.toReversed()) await add(publishedAt, { publishedAt });
    expect(must(await editor.list({ orderBy: "PUBLISHED_ASC" })).nodes.map(({ publishedAt }) => publishedAt)).toEqual(
      dates,
    );
  });

  test("tags match whole and ignore case, and nothing else", async () => {
    const { editor, add } = await newDesk(kind);
    await add("Tagged", { tags: ["Éa", "100%", "ΟΔΟΣ", "aa"] });
    const found = (tag) => editor.list({ tag }).then((page) => must(page).nodes.length);
    expect(await Promise.all(["e\u0301A", "οδος", "100%", "ea", "1%", "å", "' OR 1=1"].map(found))).toEqual([
      1, 1, 1, 0, 0, 0, 0,
    ]);
  });

  test("an export is one snapshot", async () => {
    const { editor, add } = await newDesk(kind);
    const articles = [];
    for (let index = 0; index < 70; index++) articles.push(await add(`Article ${index}`));
    const seen = [];
    for await (const { title } of editor.export()) {
      if (seen.push(title) === 1) await Promise.all([add("Late"), editor.delete(articles[69].id)]);
    }
    expect(seen).toEqual(articles.map(({ title }) => title));
  });

  test("a batch is stored in order, and a bad record in it fails alone", async () => {
    const { editor } = await newDesk(kind);
    const records = [
      ["A", "1"],
      ["A", "2"],
      ["A", "1"],
      ["", "1"],
      ["A!", "1"],
    ].map(([title, content]) => ({ input: { title, content } }));
    const results = await editor.import(records);
    expect(
      results.map((result) => (result.ok ? [result.value.created, result.value.article.slug] : faults(result))),
    ).toEqual([[true, "a"], ["title taken"], [false, "a"], ["title required"], [true, "a-2"]]);
  });

  test("two imports of the same records at once store each once, also where titles may repeat", async () => {
    const settings = { allowDuplicateTitles: true };
    const { editor, store, database } = await newDesk(kind, settings);
    const other = createArticles({ store: await open(database), settings }).as("editor");
    await times(2, async (which) => {
      for (let n = 0; n < 60; n++)
        await [editor, other][which].import([{ input: { title: `A${n}`, content: "Text." } }]);
    });
    expect(await store.count({})).toBe(60);
  });

  test("a reader sees an article only from its time on, and cannot write", async () => {
    const { editor, reader, add, clock } = await newDesk(kind);
    const { id } = await add("Embargo", { publishedAt: "2024-06-02T00:00:00Z" });
    await editor.update(id, { slug: "lifted" });
    const lookups = () =>
      Promise.all([{ id }, { slug: "embargo" }, { slug: "Lifted" }].map((lookup) => reader.find(lookup)));
    expect((await lookups()).flatMap(faults)).toEqual(["id not_found", "slug not_found", "slug not_found"]);
    clock.now = "2024-06-02T00:00:00Z";
    expect((await lookups()).map((found) => must(found).status)).toEqual(Array(3).fill("PUBLISHED"));
    for (const write of [reader.create({}), reader.update(id, {}), reader.delete(id), reader.import([])]) {
      await expect(write).rejects.toThrow(NotAllowedError);
    }
    expect(() => reader.export()).toThrow(NotAllowedError);
  });

  test("a read is never stale, whoever wrote, and a caller cannot change what the next one gets", async () => {
    const { editor, add, database } = await newDesk(kind);
    const other = createArticles({ store: await open(database) }).as("editor");
    const { id } = await add("Read");
    for (const [writer, content] of [
      [editor, "Mine."],
      [other, "Theirs."],
    ]) {
      must(await editor.find({ slug: "read" })).tags.push("changed");
      expect(must(await editor.find({ slug: "read" })).tags).toEqual([]);
      await writer.update(id, { content });
      expect(must(await editor.find({ slug: "read" })).content).toBe(content);
    }
  });

  test("an unknown id is not found", async () => {
    const { editor } = await newDesk(kind);
    const results = await Promise.all(
      ["nope", "\0"].flatMap((id) => [editor.update(id, {}), editor.delete(id), editor.find({ id })]),
    );
    expect(results.flatMap(faults)).toEqual(Array(6).fill("id not_found"));
  });
});

test("settings shape slugs and times", async () => {
  const settings = { locale: "de", timezone: "Europe/Berlin", slugMaxLength: 12, reservedSlugs: ["Grün"] };
  const { add, editor } = await newDesk("sqlite", settings);
  expect(await add("Grüße aus Köln", { publishedAt: "2024-07-01 12:00" })).toMatchObject({
    slug: "gruesse-aus",
    publishedAt: "2024-07-01T10:00:00.000000Z",
  });
  expect((await add("Grüße aus Bonn")).slug).toBe("gruesse-2");
  expect((await add("Grüße", { locale: "en" })).slug).toBe("grusse");
  expect((await add("?!")).slug).toMatch(/^[a-z0-9]{10}$/);
  expect((await add("Secret", { slugStyle: "RANDOM" })).slug).toMatch(/^[a-z0-9]{10}$/);
  expect(faults(await editor.create({ title: "A", content: "B", slug: "grün" }))).toEqual(["slug reserved"]);
  const { errors } = await editor.create({ title: "A", content: "B", publishedAt: 1706818415865 });
  expect(errors[0].message).toContain("it looks like milliseconds");
});
