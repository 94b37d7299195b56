import type { Database } from "better-sqlite3";
import { eq, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { isTwin, placeholders } from "../store/clauses.js";
import type { Statements } from "../store/writes.js";
import { bind } from "./bind.js";
import { articles, slugs, tags } from "./tables.js";

/** The write statements, prepared once. SQLite has one writer at a time, so reading a row locks it. */
export function prepareStatements(db: BetterSQLite3Database & { $client: Database }): Statements {
  const row = placeholders(articles);
  const { id, ...changes } = row;
  const lock = db.select().from(articles).where(eq(articles.id, id)).prepare();
  const twin = db.select().from(articles).where(isTwin(articles)).prepare();
  const titled = db.select({ one: sql`1` }).from(articles).where(eq(articles.title, row.title)).prepare();
  const claim = bind(db.$client, db.insert(slugs).values(placeholders(slugs)).onConflictDoNothing());
  const free = bind(db.$client, db.delete(slugs).where(eq(slugs.slug, row.slug)));
  const insert = bind(db.$client, db.insert(articles).values(row).onConflictDoNothing());
  const update = bind(db.$client, db.update(articles).set(changes).where(eq(articles.id, id)));
  const remove = bind(db.$client, db.delete(articles).where(eq(articles.id, id)));
  const addTag = bind(db.$client, db.insert(tags).values(placeholders(tags)).onConflictDoNothing());
  const clearTags = bind(db.$client, db.delete(tags).where(eq(tags.id, id)));

  return {
    lock: (id) => lock.get({ id }),
    findTwin: (title, content, id) => twin.get({ title, content, id }),
    hasTitle: (title) => titled.get({ title }) !== undefined,
    claimSlug: (slug, id) => claim({ slug, id }) > 0,
    freeSlug: (slug) => free({ slug }),
    insert: (row) => insert(row) > 0,
    // No other writer can have taken the title since `hasTitle` looked.
    update: (row) => update(row) > 0,
    delete: (id) => remove({ id }),
    addTags: (rows) => rows.map(addTag),
    clearTags: (id) => clearTags({ id }),
  };
}
