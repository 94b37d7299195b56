import { defineSlug } from "@copydesk/core/slug";
import { Temporal } from "@copydesk/core/time";
import * as postgres from "@copydesk/db/postgres";
import * as sqlite from "@copydesk/db/sqlite";
import Database from "better-sqlite3";
import { gt } from "drizzle-orm";
import { drizzle as onSqlite } from "drizzle-orm/better-sqlite3";
import { drizzle as onPostgres } from "drizzle-orm/node-postgres";
import { pgTable, text as pgText } from "drizzle-orm/pg-core";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { faults, kinds, must, newDatabase } from "./support/databases.js";
import { times } from "./support/http.js";

const rule = defineSlug({ from: "name", maxLength: 12 });

async function gigsOn(kind) {
  const [helpers, table, column] = kind === "sqlite" ? [sqlite, sqliteTable, text] : [postgres, pgTable, pgText];
  const gigs = table("gigs", {
    name: column("name"),
    code: column("code"),
    slug: helpers.slugColumn(),
    at: helpers.timestampColumn("at"),
    local: helpers.timestampColumn("local", { as: "naive" }),
  });
  const ddl = `CREATE TABLE gigs (name text, code text UNIQUE, slug text NOT NULL UNIQUE, at ${gigs.at.getSQLType()}, local ${gigs.local.getSQLType()})`;
  const db = kind === "sqlite" ? onSqlite(new Database(":memory:").exec(ddl)) : onPostgres(await newDatabase(kind));
  if (kind === "postgres") {
    onTestFinished(() => db.$client.end());
    await db.execute(ddl);
  }
  return { db, gigs, insert: async (values, given = rule) => helpers.insertWithUniqueSlug(db, gigs, values, given) };
}

describe.each(kinds)("%s", (kind) => {
  test("rows get the next free slug, within the rule's length", async () => {
    const { insert } = await gigsOn(kind);
    const slugs = (await times(30, () => insert({ name: "Open air gig" }))).map((result) => must(result).slug);
    expect(new Set(slugs).size).toBe(30);
    expect(slugs).toEqual(expect.arrayContaining(["open-air-gig", "open-air-2", "open-air-20"]));
    expect(Math.max(...slugs.map((slug) => slug.length))).toBe(12);
  });

  test("no slug is required, and no candidate left is taken", async () => {
    const { insert } = await gigsOn(kind);
    expect(faults(await insert({ name: "?" }))).toEqual(["slug required"]);
    const once = { ...rule, candidates: (slug) => [slug] };
    await insert({ name: "A" }, once);
    expect(faults(await insert({ name: "A" }, once))).toEqual(["slug taken"]);
  });

  test("a rule may have the Article's reserved, random and given slugs", async () => {
    const { insert } = await gigsOn(kind);
    const strict = defineSlug({ from: "name", maxLength: 12, reserved: ["New"], fallback: "random", normalize: true });
    const outcome = async (values) => {
      const result = await insert(values, strict);
      return result.ok ? result.value.slug : faults(result).join();
    };
    expect([await outcome({ name: "New" }), await outcome({ name: "New" })]).toEqual(["new-2", "new-3"]);
    expect(await outcome({ name: "?", slug: " " })).toMatch(/^[a-z0-9]{10}$/);
    expect(await outcome({ name: "A", slug: "Café Noir!" })).toBe("café-noir");
    expect(await outcome({ name: "A", slug: "CAFE\u0301 noir" })).toBe("slug taken");
    expect(await outcome({ name: "A", slug: "NEW" })).toBe("slug reserved");
    expect(await outcome({ name: "A", slug: "?" })).toBe("slug invalid");
    expect(await outcome({ name: "A", slug: "far too long a slug" })).toBe("slug too_long");
    const lenient = defineSlug({ from: "name", reserved: ["new"] });
    expect(must(await insert({ slug: "new" }, lenient)).slug).toBe("new-4");
    expect(faults(await insert({ name: "?" }, lenient))).toEqual(["slug required"]);
  });

  test("a conflict on another column is passed on", async () => {
    const { insert } = await gigsOn(kind);
    await insert({ name: "A", code: "x" });
    const error = await insert({ name: "A", code: "x" }).catch((thrown) => thrown.cause ?? thrown);
    expect(error.message).toMatch(/unique.*code/i);
  });

  test("time columns keep every microsecond, and compare", async () => {
    const { db, gigs, insert } = await gigsOn(kind);
    const texts = ["0001-01-01T00:00:00.000001", "1900-06-01T12:00:00.5", "9999-12-31T23:59:59.999999"];
    for (const time of texts)
      await insert({ name: "A", at: Temporal.Instant.from(`${time}Z`), local: Temporal.PlainDateTime.from(time) });
    await insert({ name: "None", at: null });
    const rows = await db
      .select()
      .from(gigs)
      .where(gt(gigs.at, Temporal.Instant.from("0001-01-01T00:00Z")))
      .orderBy(gigs.at);
    expect(rows.map(({ at, local }) => [at instanceof Temporal.Instant, String(at), String(local)])).toEqual(
      texts.map((time) => [true, `${time}Z`, time]),
    );
  });
});

test("on SQLite it is part of the caller's transaction", async () => {
  const { db, gigs } = await gigsOn("sqlite");
  const work = (tx) => {
    expect([1, 2].map(() => must(sqlite.insertWithUniqueSlug(tx, gigs, { slug: "a" })).slug)).toEqual(["a", "a-2"]);
    throw new Error("undo");
  };
  expect(() => db.transaction(work)).toThrow("undo");
  expect(db.select().from(gigs).all()).toEqual([]);
});

test("on PostgreSQL no conflict aborts the caller's transaction", async () => {
  const { db, gigs } = await gigsOn("postgres");
  await db.transaction(async (tx) => {
    const insert = (values) => postgres.insertWithUniqueSlug(tx, gigs, values, rule);
    await insert({ name: "A", code: "x" });
    await expect(insert({ name: "B", code: "x" })).rejects.toThrow();
    await insert({ name: "A" });
  });
  expect((await db.select().from(gigs)).map(({ slug }) => slug)).toEqual(["a", "a-2"]);
});
