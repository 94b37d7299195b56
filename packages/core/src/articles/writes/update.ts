import { isRecord } from "../../params/casting/outside.js";
import { cast, type InferOutput } from "../../params/index.js";
import type { Result } from "../../result.js";
import type { Context } from "../context/context.js";
import { defineInputs, type Inputs } from "../context/inputs.js";
import { notFound, stale, toResult } from "../context/outcome.js";
import type { Article, StoredArticle } from "../model/article.js";
import { ID } from "../model/fields.js";
import { generatedSlugs } from "../model/slugs.js";
import type { Proposal } from "../store/store.js";

type Changes = InferOutput<Inputs["update"]>;

/** Applies changes to the article as it is when the store has locked it, so none are lost. */
export async function update(context: Context, id: string, input: unknown): Promise<Result<Article>> {
  const changes = await castChanges(context, id, input);
  if (!changes.ok) return changes;
  if (!ID.test(id)) return notFound("id");
  const outcome = await context.store.update(
    id,
    (current) => stale(current, changes.value.expectedVersion) ?? revise(context, current, changes.value),
  );
  return toResult(outcome, context.now());
}

async function castChanges({ inputs, settings, store }: Context, id: string, input: unknown): Promise<Result<Changes>> {
  const changes = cast(inputs(input).update, input);
  const reserved = changes.ok ? undefined : changes.errors.find(({ code }) => code === "reserved");
  // An article keeps the right to a slug that it got before the word was reserved.
  if (!reserved || (await store.findBySlug(String(reserved.params.slug)))?.id !== id) return changes;
  return cast(defineInputs({ ...settings, reservedSlugs: [] })(input).update, input);
}

function revise({ settings, now }: Context, current: StoredArticle, changes: Changes): Proposal {
  const next: StoredArticle = {
    ...current,
    title: changes.title ?? current.title,
    content: changes.content ?? current.content,
    breaking: changes.breaking ?? current.breaking,
    tags: changed(changes.tags, current.tags) ?? [],
    metadata: changed(changes.metadata, current.metadata) ?? {},
    locale: changed(changes.locale, current.locale),
    publishedAt: changed(changes.publishedAt, current.publishedAt),
  };
  return {
    id: current.id,
    title: next.title,
    uniqueTitle: !settings.allowDuplicateTitles,
    slugs: () =>
      changes.regenerateSlug && !changes.slug
        ? generatedSlugs(next, changes.slugStyle ?? settings.slugStyle, settings)
        : [changes.slug ?? current.slug],
    withSlug(slug) {
      if (slug === current.slug && same(next, current)) return undefined;
      const time = now();
      const clockWentBack = time < current.updatedAt;
      return {
        ...next,
        slug,
        formerSlugs: [...current.formerSlugs, current.slug].filter((former) => former !== slug),
        updatedAt: clockWentBack ? current.updatedAt : time,
        version: current.version + 1,
      };
    },
  };
}

function changed<T>(given: T | null | undefined, current: T): T | null {
  return given === undefined ? current : given;
}

// The order of an object's keys carries no meaning; an array's does.
function same(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => same(item, b[index]));
  if (!isRecord(a) || !isRecord(b)) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]));
}
