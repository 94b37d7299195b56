import { eq, sql } from "drizzle-orm";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import type { QueryResult } from "pg";
import { isTwin, placeholders } from "../store/clauses.js";
import type { Statements } from "../store/writes.js";
import { sqlState } from "./faults.js";
import { articleRow, articles, slugs, tags } from "./tables.js";

const UNIQUE_VIOLATION = "23505";

/** The write statements of one connection. An insert waits for a rival's transaction, then says no. */
export function prepareStatements(db: NodePgDatabase): Statements {
  const row = placeholders(articles);
  const { id, ...changes } = row;
  const lock = db.select(articleRow).from(articles).where(eq(articles.id, id)).for("update").prepare("lock");
  const twin = db.select(articleRow).from(articles).where(isTwin(articles)).limit(1).prepare("twin");
  const titled = db
    .select({ one: sql`1` })
    .from(articles)
    .where(eq(articles.title, row.title))
    .limit(1)
    .prepare("titled");
  const claim = db.insert(slugs).values(placeholders(slugs)).onConflictDoNothing().prepare("claim");
  const free = db.delete(slugs).where(eq(slugs.slug, row.slug)).prepare("free");
  const insert = db.insert(articles).values(row).onConflictDoNothing().prepare("insert");
  const update = db.update(articles).set(changes).where(eq(articles.id, id)).prepare("update");
  const remove = db.delete(articles).where(eq(articles.id, id)).prepare("remove");
  const clearTags = db.delete(tags).where(eq(tags.id, id)).prepare("clear_tags");
  const wrote = ({ rowCount }: QueryResult): boolean => rowCount === 1;

  return {
    lock: async (id) => (await lock.execute({ id }))[0],
    findTwin: async (title, content, id) => (await twin.execute({ title, content, id }))[0],
    hasTitle: async (title) => (await titled.execute({ title })).length > 0,
    claimSlug: (slug, id) => claim.execute({ slug, id }).then(wrote),
    freeSlug: (slug) => free.execute({ slug }),
    insert: (row) => insert.execute(row).then(wrote),
    update: (row) =>
      update.execute(row).then(wrote, (error) => {
        if (sqlState(error) !== UNIQUE_VIOLATION) throw error;
        return false;
      }),
    delete: (id) => remove.execute({ id }),
    addTags: (rows) => db.insert(tags).values(rows).onConflictDoNothing().execute(),
    clearTags: (id) => clearTags.execute({ id }),
  };
}
