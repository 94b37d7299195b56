import { eq, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { isTwin, placeholders } from "../store/clauses.js";
import type { Statements } from "../store/writes.js";
import { articles, slugs, tags } from "./tables.js";

/** The write statements, prepared once. SQLite has one writer at a time, so reading a row locks it. */
export function prepareStatements(db: BetterSQLite3Database): Statements {
  const row = placeholders(articles);
  const { id, ...changes } = row;
  const lock = db.select().from(articles).where(eq(articles.id, id)).prepare();
  const twin = db.select().from(articles).where(isTwin(articles)).prepare();
  const titled = db.select({ one: sql`1` }).from(articles).where(eq(articles.title, row.title)).prepare();
  const claim = db.insert(slugs).values(placeholders(slugs)).onConflictDoNothing().prepare();
  const free = db.delete(slugs).where(eq(slugs.slug, row.slug)).prepare();
  const insert = db.insert(articles).values(row).onConflictDoNothing().prepare();
  const update = db.update(articles).set(changes).where(eq(articles.id, id)).prepare();
  const remove = db.delete(articles).where(eq(articles.id, id)).prepare();
  const addTag = db.insert(tags).values(placeholders(tags)).onConflictDoNothing().prepare();
  const clearTags = db.delete(tags).where(eq(tags.id, id)).prepare();

  return {
    lock: (id) => lock.get({ id }),
    findTwin: (title, content, id) => twin.get({ title, content, id }),
    hasTitle: (title) => titled.get({ title }) !== undefined,
    claimSlug: (slug, id) => claim.run({ slug, id }).changes > 0,
    freeSlug: (slug) => free.run({ slug }),
    insert: (row) => insert.run(row).changes > 0,
    // No other writer can have taken the title since `hasTitle` looked.
    update: (row) => update.run(row).changes > 0,
    delete: (id) => remove.run({ id }),
    addTags: (rows) => rows.map((row) => addTag.run(row)),
    clearTags: (id) => clearTags.run({ id }),
  };
}
