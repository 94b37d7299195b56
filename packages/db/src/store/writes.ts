import type { ArticleStore, Conflict, Insertion, Outcome, Proposal, StoredArticle } from "@copydesk/core/articles";
import { type ArticleRow, fromRow, type TagRow, toRow, toTagRows, type WrittenRow } from "./rows.js";

type Awaitable<T> = T | Promise<T>;

/** The statements that writes are made of. A `false` is a unique index saying no. */
export interface Statements {
  lock(id: string): Awaitable<WrittenRow | undefined>;
  /** An article with this title and content, and this id if one is given. */
  findTwin(title: string, content: string, id: string | null): Awaitable<ArticleRow | undefined>;
  hasTitle(title: string): Awaitable<boolean>;
  claimSlug(slug: string, id: string): Awaitable<boolean>;
  freeSlug(slug: string): Awaitable<unknown>;
  insert(row: WrittenRow): Awaitable<boolean>;
  update(row: WrittenRow): Awaitable<boolean>;
  delete(id: string): Awaitable<unknown>;
  addTags(rows: TagRow[]): Awaitable<unknown>;
  clearTags(id: string): Awaitable<unknown>;
}

/** One atomic write. */
export type Write = (statements: Statements) => Promise<Outcome>;

/** How a database runs writes. It must undo a write that throws or does not end `written`. */
export type Committer = {
  one(write: Write): Promise<Outcome>;
  /** In order, under one commit. */
  all(writes: Write[]): Promise<Outcome[]>;
};

/** A store's writes. */
export function writesOver(commit: Committer): Pick<ArticleStore, "insert" | "insertAll" | "update" | "delete"> {
  const onLocked = (id: string, write: (sql: Statements, row: WrittenRow) => Promise<Outcome>): Promise<Outcome> =>
    commit.one(async (sql) => {
      const row = await sql.lock(id);
      return row ? write(sql, row) : { kind: "missing" };
    });

  return {
    insert: (insertion) => commit.one((sql) => insert(sql, insertion)),

    insertAll: (insertions) => commit.all(insertions.map((insertion) => (sql) => insert(sql, insertion))),

    update: (id, revise) =>
      onLocked(id, async (sql, row) => {
        const current = fromRow(row);
        const revision = revise(current);
        return "errors" in revision
          ? { kind: "refused", failure: revision }
          : update(sql, current, row.titleCopy, revision);
      }),

    delete: (id, check) =>
      onLocked(id, async (sql, row) => {
        const article = fromRow(row);
        const failure = check(article);
        if (failure) return { kind: "refused", failure };
        for (const slug of slugsOf(article)) await sql.freeSlug(slug);
        await sql.clearTags(id);
        await sql.delete(id);
        return { kind: "written", article };
      }),
  };
}

async function insert(sql: Statements, insertion: Insertion): Promise<Outcome> {
  const { id, title, uniqueTitle, unlessStored } = insertion;
  const twin = async (): Promise<Outcome | undefined> => {
    const row = unlessStored && (await sql.findTwin(title, unlessStored.content, unlessStored.id ?? null));
    return row && { kind: "unchanged", article: fromRow(row) };
  };
  // The twin of a conflicting article may be the very one that has just been committed beside it.
  const conflict = async (on: Conflict[]): Promise<Outcome> => (await twin()) ?? { kind: "conflict", on };

  // The index does not cover titles stored while duplicates were allowed, so it is looked at too.
  const known = (uniqueTitle || unlessStored !== undefined) && (await sql.hasTitle(title));
  const stored = known ? await twin() : undefined;
  if (stored) return stored;

  const slug = await claim(sql, insertion, []);
  const article = slug === undefined ? undefined : insertion.withSlug(slug);
  if (!article || (known && uniqueTitle)) return conflict(conflicts(known && uniqueTitle, slug));
  for (const former of article.formerSlugs) {
    if (!(await sql.claimSlug(former, id))) return conflict(["formerSlugs"]);
  }
  if (!(await sql.insert(toRow(article, uniqueTitle ? "" : id)))) {
    return conflict([(await sql.lock(id)) ? "id" : "title"]);
  }
  if (article.tags.length > 0) await sql.addTags(toTagRows(article));
  return { kind: "written", article };
}

async function update(
  sql: Statements,
  current: StoredArticle,
  titleCopy: string,
  revision: Proposal,
): Promise<Outcome> {
  const { id, title, uniqueTitle } = revision;
  const retitled = title !== current.title;
  const titleTaken = retitled && uniqueTitle && (await sql.hasTitle(title));
  const slug = await claim(sql, revision, slugsOf(current));
  if (titleTaken || slug === undefined) return { kind: "conflict", on: conflicts(titleTaken, slug) };

  const article = revision.withSlug(slug);
  if (!article) return { kind: "unchanged", article: current };
  const newCopy = uniqueTitle ? "" : id;
  if (!(await sql.update(toRow(article, retitled ? newCopy : titleCopy)))) return { kind: "conflict", on: ["title"] };
  if (current.tags.length > 0) await sql.clearTags(id);
  if (article.tags.length > 0) await sql.addTags(toTagRows(article));
  return { kind: "written", article };
}

async function claim(sql: Statements, proposal: Proposal, owned: string[]): Promise<string | undefined> {
  for (const slug of proposal.slugs()) {
    if (owned.includes(slug) || (await sql.claimSlug(slug, proposal.id))) return slug;
  }
  return undefined;
}

function slugsOf({ slug, formerSlugs }: StoredArticle): string[] {
  return [slug, ...formerSlugs];
}

function conflicts(titleTaken: boolean, slug: string | undefined): Conflict[] {
  return [...(titleTaken ? ["title" as const] : []), ...(slug === undefined ? ["slug" as const] : [])];
}
