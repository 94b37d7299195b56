import * as p from "copydesk/params";
import { defineSlug, randomSlug } from "copydesk/slug";
import { insertWithUniqueSlug, slugColumn, timestampColumn } from "copydesk/sqlite";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import * as v from "valibot";

/** An entity of your own: events, whose address must not give away their name. */
export const events = sqliteTable("events", {
  id: integer("id").primaryKey(),
  name: text("name").notNull(),
  slug: slugColumn(),
  startsAt: timestampColumn("starts_at").notNull(),
  endsAt: timestampColumn("ends_at").notNull(),
});

/** The table as drizzle-kit would create it. */
export const CREATE_EVENTS = `CREATE TABLE events (
  id integer PRIMARY KEY, name text NOT NULL, slug text NOT NULL UNIQUE, starts_at text NOT NULL, ends_at text NOT NULL
)`;

const eventInput = v.pipe(
  p.object({
    name: p.string({ squish: true, max: 100 }),
    startsAt: p.unixTimestamp({ unit: "second" }),
    endsAt: p.unixTimestamp({ unit: "second" }),
  }),
  v.forward(
    v.check(({ startsAt, endsAt }) => startsAt.epochNanoseconds < endsAt.epochNanoseconds, "must be after the start"),
    ["endsAt"],
  ),
);

const eventSlug = defineSlug({ from: () => randomSlug(8) });

/** Casts outside input in snake case, and stores it under a free slug. */
export function createEvent(db: BetterSQLite3Database, input: unknown): p.Result<typeof events.$inferSelect> {
  const event = p.cast(eventInput, input, { keys: "snake" });
  return event.ok ? insertWithUniqueSlug(db, events, event.value, eventSlug) : event;
}
