import Database from "better-sqlite3";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { expect, test } from "vitest";
import { CREATE_EVENTS, createEvent, events } from "../examples/events.js";
import { searchCats } from "../examples/search.js";
import { faults } from "./support/databases.js";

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
