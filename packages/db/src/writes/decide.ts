import type { Conflict, Insertion, Outcome, Proposal, StoredArticle } from "@copydesk/core/articles";
import { type IndexedField, pathKey } from "@copydesk/core/internal";
import type { Holders } from "./holders.js";

/** What a decision goes by. `unique` gives the own fields that have a unique index. */
export type Knowledge = { holders: Holders; unique(): Promise<IndexedField[]> };

type Held = { paths: string[]; fields: string[] };

/** How an insert would end, by what is known. */
export async function decideInsert(knowledge: Knowledge, insertion: Insertion): Promise<Outcome> {
  const { holders } = knowledge;
  const { id, title, uniqueTitle, unlessStored } = insertion;
  const isHeld = async (kind: "id" | "title", key: string): Promise<boolean> =>
    (await holders.held(kind, [key], "")).length > 0;
  const twin = async (): Promise<Outcome | undefined> => {
    const article = unlessStored && (await holders.twin(title, unlessStored.content, unlessStored.id));
    return article && { kind: "unchanged", article };
  };
  // The twin of a conflicting article may be the very one that has just been committed beside it.
  const conflict = async (on: Conflict[], held?: Held): Promise<Outcome> => (await twin()) ?? conflictOn(on, held);

  // Before the twin is looked for: one that is committed after that takes this same slug, and the insert loses.
  const slug = await firstFree(holders, insertion, "");
  // The index does not cover titles stored while duplicates were allowed, so it is looked at too.
  const known = (uniqueTitle || unlessStored !== undefined) && (await isHeld("title", title));
  const stored = known ? await twin() : undefined;
  if (stored) return stored;

  const article = slug === undefined ? undefined : insertion.withSlug(slug);
  const { paths, fields } = await heldOf(knowledge, insertion, article, undefined);
  const held = { paths: insertion.yieldsPaths ? [] : paths, fields };
  if (!article || (known && uniqueTitle) || held.paths.length + fields.length > 0) {
    return conflict(conflicts(known && uniqueTitle, slug), held);
  }
  if ((await holders.held("slug", article.formerSlugs, "")).length > 0) return conflict(["formerSlugs"]);
  if (await isHeld("id", id)) return conflict(["id"]);
  if (paths.length === 0) return { kind: "written", article };
  const { formerPaths = [], ...rest } = article;
  const kept = formerPaths.filter((path) => !paths.includes(path));
  return { kind: "written", article: kept.length > 0 ? { ...rest, formerPaths: kept } : rest };
}

/** How an update would end, by what is known. */
export async function decideUpdate(knowledge: Knowledge, current: StoredArticle, proposal: Proposal): Promise<Outcome> {
  const { id, title, uniqueTitle } = proposal;
  const { holders } = knowledge;
  const titleTaken = title !== current.title && uniqueTitle && (await holders.held("title", [title], id)).length > 0;
  const slug = await firstFree(holders, proposal, id, current.slug);
  const article = slug === undefined ? undefined : proposal.withSlug(slug);
  const held = await heldOf(knowledge, proposal, article, current);
  if (titleTaken || slug === undefined || held.paths.length + held.fields.length > 0) {
    return conflictOn(conflicts(titleTaken, slug), held);
  }
  return article ? { kind: "written", article } : { kind: "unchanged", article: current };
}

/** Whether an article has a value for an own field that it did not have before. */
export function isNewValue(name: string, article: StoredArticle, before: StoredArticle | undefined): boolean {
  const value = article.fields?.[name] ?? null;
  return value !== null && JSON.stringify(value) !== JSON.stringify(before?.fields?.[name]);
}

async function firstFree(
  holders: Holders,
  proposal: Proposal,
  except: string,
  own?: string,
): Promise<string | undefined> {
  const [first] = proposal.slugs();
  if (first === undefined || first === own || (await holders.held("slug", [first], except)).length === 0) return first;
  const all = [...proposal.slugs()];
  const held = await holders.held("slug", all, except);
  return all.find((slug) => !held.includes(slug));
}

async function heldOf(
  { holders, unique }: Knowledge,
  { draft, terms }: Proposal,
  proposed: StoredArticle | undefined,
  before: StoredArticle | undefined,
): Promise<Held> {
  const article = proposed ?? draft;
  const held: Held = { paths: [], fields: [] };
  const except = before?.id ?? "";
  if (article?.formerPaths) {
    const keys = await holders.held("path", article.formerPaths.map(pathKey), except);
    held.paths = article.formerPaths.filter((path) => keys.includes(pathKey(path)));
  }
  if (!article?.fields) return held;
  for (const field of await unique()) {
    const { name } = field;
    if (!isNewValue(name, article, before) || terms?.repeatable.includes(name) || held.fields.includes(name)) continue;
    if (await holders.holdsValue(field, article.fields[name], except)) held.fields.push(name);
  }
  return held;
}

function conflicts(titleTaken: boolean, slug: string | undefined): Conflict[] {
  return [...(titleTaken ? ["title" as const] : []), ...(slug === undefined ? ["slug" as const] : [])];
}

function conflictOn(on: Conflict[], held: Held | undefined): Outcome {
  return { kind: "conflict", on, ...(held && held.paths.length + held.fields.length > 0 && { held }) };
}
