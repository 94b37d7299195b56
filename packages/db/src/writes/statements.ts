import type { Insertion, Proposal, StoredArticle } from "@copydesk/core/articles";
import { type IndexedField, logWrite, nowBy, pathKey, type WriteTerms } from "@copydesk/core/internal";
import { type SQL, sql } from "drizzle-orm";
import { assignments, insertion } from "../driver/clauses.js";
import type { Step, Tables } from "../driver/driver.js";
import { type Marks, type NewRows, type Row, toChangeRow, toRevisionRow, toRow, toTagRows } from "../driver/rows.js";
import { isNewValue } from "./decide.js";

/** An article as it was read, for a write that holds only if it is still so. */
export type Before = { article: StoredArticle; row: Row & Marks };

// For a write that comes straight to the store, and not through the core.
const USUAL: WriteTerms = { now: nowBy(undefined), keepRevisions: 100, repeatable: [] };

/** All the rows of a new article. */
export function newRows(article: StoredArticle, proposal: Insertion, unique: readonly IndexedField[]): NewRows {
  const { id, slug, formerSlugs } = article;
  const { uniqueTitle, terms = USUAL, revisions = [] } = proposal;
  const { entries, awaited } = logWrite(undefined, article, terms.now());
  const marks = { titleCopy: uniqueTitle ? "" : id, repeated: repeated(article, undefined, terms, unique), awaited };
  return {
    article: toRow(article, marks),
    slugs: [slug, ...formerSlugs].map((slug) => ({ slug, id })),
    paths: pathRows(article),
    tags: toTagRows(article),
    revisions: revisions.map(toRevisionRow),
    newChanges: entries.map(toChangeRow),
  };
}

/** The steps that replace an article with its next version. */
export function updateSteps(
  tables: Tables,
  before: Before,
  article: StoredArticle,
  { uniqueTitle, terms = USUAL }: Proposal,
  unique: readonly IndexedField[],
): Step[] {
  const { articles, slugs, paths, tags, revisions, newChanges } = tables;
  const { article: current, row: old } = before;
  const { id, slug } = article;
  const { entries, awaited } = logWrite({ article: current, awaited: Boolean(old.awaited) }, article, terms.now());
  const titleCopy = article.title === current.title ? old.titleCopy : uniqueTitle ? "" : id;
  const row = toRow(article, { titleCopy, repeated: repeated(article, before, terms, unique), awaited });
  const changed = Object.entries(row).filter(
    ([key, value]) => value !== (typeof value === "boolean" ? Boolean(old[key]) : old[key]),
  );

  const replaced = (table: Tables["paths" | "tags"], rowsOf: (article: StoredArticle) => Row[]): SQL[] =>
    JSON.stringify(rowsOf(current)) === JSON.stringify(rowsOf(article))
      ? []
      : [sql`delete from ${table} where ${table.id} = ${id}`, ...insertion(table, rowsOf(article))];
  const kept = terms.keepRevisions > 0 ? [toRevisionRow({ replacedAt: article.updatedAt, article: current })] : [];
  const oldest = article.version - terms.keepRevisions;
  return [
    {
      must: sql`update ${articles} set ${assignments(articles, Object.fromEntries(changed))} where ${stillAs(tables, before)}`,
    },
    ...insertion(slugs, [current.slug, ...current.formerSlugs].includes(slug) ? [] : [{ slug, id }]),
    ...replaced(paths, pathRows),
    ...replaced(tags, toTagRows),
    ...insertion(revisions, kept),
    ...(oldest > 1
      ? [sql`delete from ${revisions} where ${revisions.id} = ${id} and ${revisions.version} < ${oldest}`]
      : []),
    ...insertion(newChanges, entries.map(toChangeRow)),
  ];
}

/** The steps that erase an article and free all that it holds. */
export function deleteSteps(tables: Tables, before: Before, terms: WriteTerms = USUAL): Step[] {
  const { articles, slugs, paths, tags, revisions, newChanges } = tables;
  const { article, row } = before;
  const { entries } = logWrite({ article, awaited: Boolean(row.awaited) }, undefined, terms.now());
  return [
    { must: sql`delete from ${articles} where ${stillAs(tables, before)}` },
    ...[article.slug, ...article.formerSlugs].map((slug) => sql`delete from ${slugs} where ${slugs.slug} = ${slug}`),
    ...[paths, tags, revisions].map((table) => sql`delete from ${table} where ${table.id} = ${article.id}`),
    ...insertion(newChanges, entries.map(toChangeRow)),
  ];
}

function stillAs({ articles }: Tables, { article: { id, version, updatedAt }, row }: Before): SQL {
  return sql`${articles.id} = ${id} and ${articles.version} = ${version} and ${articles.updatedAt} = ${updatedAt}
    and ${articles.awaited} = ${Boolean(row.awaited)}`;
}

function pathRows({ id, formerPaths = [] }: StoredArticle): Row[] {
  return formerPaths.map((path) => ({ path: pathKey(path), id }));
}

// A value keeps the terms that it was written on, until it is written again.
function repeated(
  article: StoredArticle,
  before: Before | undefined,
  { repeatable }: WriteTerms,
  unique: readonly IndexedField[],
): string {
  const isNew = (name: string): boolean => isNewValue(name, article, before?.article);
  const earlier = before?.row.repeated.split(",").filter((name) => name !== "" && !isNew(name)) ?? [];
  const names = new Set([
    ...earlier,
    ...unique.map(({ name }) => name).filter((name) => repeatable.includes(name) && isNew(name)),
  ]);
  return names.size > 0 ? `,${[...names].join(",")},` : "";
}
