import { readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { expect, test } from "vitest";
import { CREATE_EVENTS, createEvent, events } from "../examples/events.js";
import { searchCats } from "../examples/search.js";
import { faults, kinds, newDatabase } from "./support/databases.js";
import { blocksOf } from "./support/docs.js";
import { root } from "./support/files.js";
import { create, graphql } from "./support/http.js";
import { run, serve } from "./support/program.js";

const newsroom = join(root, "examples/newsroom");

test("an event gets a random slug and keeps its Unix times", () => {
  const db = drizzle(new Database(":memory:").exec(CREATE_EVENTS));
  expect(createEvent(db, { name: " Harbour  day ", starts_at: 1706818415, ends_at: "1706822015.5" }).ok).toBe(true);
  expect(JSON.parse(JSON.stringify(db.select().from(events).all()))).toEqual([
    {
      id: 1,
      name: "Harbour day",
      slug: expect.stringMatching(/^[a-z0-9]{8}$/),
      startsAt: "2024-02-01T20:13:35Z",
      endsAt: "2024-02-01T21:13:35.5Z",
    },
  ]);
  expect(faults(createEvent(db, { name: "Backward", starts_at: 2, ends_at: 1 }))).toEqual(["endsAt invalid"]);
});

test("the search handler casts nested params", async () => {
  const get = (query) => searchCats(new Request(`http://localhost/cats?${query}`));
  expect(await (await get("breed=russian++blue&near[latitude]=52&near[longitude]=4&tags=calm")).json()).toMatchObject([
    { age_years: 3 },
  ]);
  const { status, errors } = await (await get("breed=manx&age_min=-1&near[latitude]=91")).json();
  expect([status, ...errors.map(({ field }) => field.join("."))]).toEqual([
    422,
    "ageMin",
    "near.latitude",
    "near.longitude",
  ]);
});

test("the docs show the newsroom's config as it is", () => {
  expect(blocksOf("docs/config.md")[0].code).toBe(readFileSync(join(newsroom, "copydesk.config.ts"), "utf8"));
});

test.each(kinds)("the newsroom imports and serves on %s, and keeps its legal notes from readers", async (kind) => {
  const database = await newDatabase(kind);
  expect((await run(["import", "stories", "--database", database], { cwd: newsroom })).stdout).toContain("2 created");
  const { url } = await serve(database, [], { cwd: newsroom });
  expect((await create(url, { title: "Harbour life", section: "long-read" })).article.slug).toBe(
    "long-read-harbour-life",
  );
  expect((await create(url, { title: "Again", isbn: " 978-0-00-000000-2" })).userErrors).toMatchObject([
    { field: ["isbn"], code: "TAKEN" },
  ]);

  const guarded = await serve(database, [], { cwd: newsroom, env: { COPYDESK_TOKEN: "desk" } });
  const query = '{ article(slug: "news-the-ferry-runs-again") { publishedAt wordCount legalNote } }';
  const shown = { publishedAt: "2025-03-03T06:30:00.000000Z", wordCount: 10 };
  expect((await graphql(url, query)).data.article).toEqual({ ...shown, legalNote: expect.stringContaining("court") });
  expect((await graphql(guarded.url, query)).data.article).toEqual({ ...shown, legalNote: null });
});
