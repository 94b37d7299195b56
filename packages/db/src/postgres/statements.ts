import { eq, sql } from "drizzle-orm";
import { isTwin, placeholders } from "../store/clauses.js";
import type { WrittenRow } from "../store/rows.js";
import type { Statements } from "../store/writes.js";
import { sqlState } from "./faults.js";
import type { Session } from "./pool.js";
import { db, prepare, selected } from "./prepare.js";
import { articles, slugs, tags } from "./tables.js";

const UNIQUE_VIOLATION = "23505";

const row = placeholders(articles);
const { id, ...changes } = row;
const one = { one: sql`1` };
const lock = prepare<WrittenRow>(db.select(selected).from(articles).where(eq(articles.id, id)).for("update"), "lock");
const twin = prepare<WrittenRow>(db.select(selected).from(articles).where(isTwin(articles)).limit(1), "twin");
const titled = prepare(db.select(one).from(articles).where(eq(articles.title, row.title)).limit(1), "titled");
const claim = prepare(db.insert(slugs).values(placeholders(slugs)).onConflictDoNothing().returning(one), "claim");
const free = prepare(db.delete(slugs).where(eq(slugs.slug, row.slug)), "free");
const insert = prepare(db.insert(articles).values(row).onConflictDoNothing().returning(one), "insert");
const update = prepare(db.update(articles).set(changes).where(eq(articles.id, id)).returning(one), "update");
const remove = prepare(db.delete(articles).where(eq(articles.id, id)), "remove");
const clearTags = prepare(db.delete(tags).where(eq(tags.id, id)), "clear_tags");
const any = (rows: unknown[]): boolean => rows.length > 0;

/** The write statements of one connection. An insert waits for a rival's transaction, then says no. */
export function statementsOver(session: Session): Statements {
  return {
    lock: async (id) => (await lock(session, { id }))[0],
    findTwin: async (title, content, id) => (await twin(session, { title, content, id }))[0],
    hasTitle: (title) => titled(session, { title }).then(any),
    claimSlug: (slug, id) => claim(session, { slug, id }).then(any),
    freeSlug: (slug) => free(session, { slug }),
    insert: (row) => insert(session, row).then(any),
    update: (row) =>
      update(session, row).then(any, (error) => {
        if (sqlState(error) !== UNIQUE_VIOLATION) throw error;
        return false;
      }),
    delete: (id) => remove(session, { id }),
    addTags: (rows) => prepare(db.insert(tags).values(rows).onConflictDoNothing())(session),
    clearTags: (id) => clearTags(session, { id }),
  };
}
