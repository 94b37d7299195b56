import { isRecord } from "../../params/casting/outside.js";
import type { Failure, Result } from "../../result.js";
import type { Context } from "../context/context.js";
import { type Changes, defineInputs } from "../context/inputs.js";
import { notFound, shown, stale, toResult } from "../context/outcome.js";
import { merge, same } from "../fields/json.js";
import { mergedValues } from "../fields/own-values.js";
import type { Article, StoredArticle } from "../model/article.js";
import { ID } from "../values/schemas.js";
import { type Judged, propose, slugsFor, withChanges } from "./propose.js";

/** How an update's input is meant. */
export type UpdateOptions = {
  /** As a JSON merge patch (RFC 7396): an object is merged into the stored one, and does not replace it. */
  mergePatch?: boolean | undefined;
};

/** Applies changes to the article as it is when it is written, so none are lost. */
export async function update(
  context: Context,
  id: string,
  input: unknown,
  options: UpdateOptions = {},
): Promise<Result<Article>> {
  const early = options.mergePatch ? undefined : context.inputs.cast("update", input);
  if (early && !early.ok && !early.errors.some(({ code }) => code === "reserved")) return early;
  return rewrite(context, id, (current) => {
    const changes = early?.ok ? early : castChanges(context, current, patched(context, current, input, options));
    if (!changes.ok) return changes;
    const fields =
      options.mergePatch && current.fields && mergedValues(context.own.editor, current.fields, changes.value);
    return proposeChanges(context, current, changes.value, fields ? { ...current, fields } : current);
  });
}

/** Lets the store decide on what `revise` makes of the stored article. */
export async function rewrite(
  context: Context,
  id: string,
  revise: (current: StoredArticle) => Judged | Failure,
): Promise<Result<Article>> {
  if (!ID.test(id)) return notFound("id");
  let last: Judged | Failure | undefined;
  const outcome = await context.store.update(id, (current) => {
    last = revise(current);
    return last;
  });
  return toResult(context, outcome, last && "verdict" in last ? last.verdict.objections : []);
}

/** The input with each of its objects merged into the article's, if it is a merge patch. */
export function patched(context: Context, current: StoredArticle, input: unknown, options: UpdateOptions): unknown {
  if (!options.mergePatch || !isRecord(input)) return input;
  const article: Record<string, unknown> = shown(context, current);
  return Object.fromEntries(Object.entries(input).map(([name, value]) => [name, merge(article[name], value)]));
}

/** Casts an update. An article keeps the right to a slug that it got before the word was reserved. */
export function castChanges(context: Context, current: StoredArticle, input: unknown): Result<Changes> {
  const changes = context.inputs.cast("update", input);
  const reserved = changes.ok ? undefined : changes.errors.find(({ code }) => code === "reserved");
  if (!reserved || ![current.slug, ...current.formerSlugs].includes(String(reserved.params.slug))) return changes;
  const settings = { ...context.settings, reservedSlugs: [] };
  return defineInputs({ settings, now: context.now }, context.own.editor).cast("update", input);
}

/** The next version of an article, unless the changes expect another one than this. */
export function proposeChanges(
  context: Context,
  current: StoredArticle,
  changes: Changes,
  base: StoredArticle = current,
): Judged | Failure {
  const next = withChanges(context, base, changes);
  const slugs = (): Iterable<string> =>
    changes.regenerateSlug && !changes.slug ? slugsFor(context, next, changes) : [changes.slug ?? current.slug];
  const finish = (slug: string): StoredArticle | undefined => {
    if (slug === current.slug && same(next, current)) return undefined;
    const time = context.now();
    const clockWentBack = time < current.updatedAt;
    return {
      ...next,
      slug,
      formerSlugs: [...current.formerSlugs, current.slug].filter((former) => former !== slug),
      updatedAt: clockWentBack ? current.updatedAt : time,
      version: current.version + 1,
    };
  };
  return stale(current, changes.expectedVersion) ?? propose(context, next, slugs, finish);
}
