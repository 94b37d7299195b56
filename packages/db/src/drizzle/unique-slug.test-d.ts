import { defineSlug } from "@copydesk/core/slug";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { pgTable, text as pgText } from "drizzle-orm/pg-core";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import { test } from "vitest";
import * as postgres from "../postgres/index.js";
import { insertWithUniqueSlug, slugColumn } from "../sqlite/index.js";

declare const db: BetterSQLite3Database;
declare const pg: NodePgDatabase;
const bands = sqliteTable("bands", { name: text().notNull(), city: text(), slug: slugColumn() });
const pgBands = pgTable("bands", { name: pgText().notNull(), slug: postgres.slugColumn() });

test("each field of a rule must be the table's or the values'", () => {
  // @ts-expect-error
  insertWithUniqueSlug(db, bands, { name: "A" }, defineSlug({ from: "nmae" }));
  // @ts-expect-error
  insertWithUniqueSlug(db, bands, { name: "A" }, defineSlug({ from: ["name", "ctiy"] }));
  // @ts-expect-error
  insertWithUniqueSlug(db, bands, { name: "A" }, defineSlug<{ name: string }>({ from: "nmae" }));
  const built = defineSlug({ from: "nmae", build: (parts) => parts.join("+") });
  // @ts-expect-error
  insertWithUniqueSlug(db, bands, { name: "A" }, built);
  // @ts-expect-error
  postgres.insertWithUniqueSlug(pg, pgBands, { name: "A" }, defineSlug({ from: "nmae" }));
  // @ts-expect-error
  insertWithUniqueSlug(db, bands, { name: "A", ctiy: "B" }, defineSlug({ from: "name" }));
});

test("right calls compile", () => {
  const extra: { name: string; nickname?: string } = { name: "A" };
  insertWithUniqueSlug(db, bands, { name: "A", slug: "a" });
  insertWithUniqueSlug(db, bands, { name: "A" }, defineSlug({ from: ["name", "city"] }));
  insertWithUniqueSlug(db, bands, extra, defineSlug({ from: ["nickname", "name"] }));
  insertWithUniqueSlug(db, bands, { name: "A" }, defineSlug({ from: "name" as string }));
  insertWithUniqueSlug(db, bands, { name: "A" }, defineSlug({ from: () => "a" }));
  insertWithUniqueSlug(db, bands, { name: "A" }, defineSlug<{ name: string; id: 1 }>({ from: "name" }));
  insertWithUniqueSlug<typeof bands>(db, bands, { name: "A" }, defineSlug({ from: "name" }));
  postgres.insertWithUniqueSlug(pg, pgBands, { name: "A" }, defineSlug({ from: "name" }));
});
