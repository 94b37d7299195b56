import { v7 as uuidV7 } from "uuid";
import { cast, type InferOutput } from "../../params/index.js";
import type { Result } from "../../result.js";
import type { Context } from "../context/context.js";
import type { Inputs } from "../context/inputs.js";
import { toResult } from "../context/outcome.js";
import type { Article } from "../model/article.js";
import { generatedSlugs } from "../model/slugs.js";
import type { Proposal } from "../store/store.js";

/** Casts the input, proposes a slug, and lets the store decide. */
export async function create(context: Context, input: unknown): Promise<Result<Article>> {
  const fields = cast(context.inputs(input).create, input);
  if (!fields.ok) return fields;
  const outcome = await context.store.insert(propose(context, fields.value));
  return toResult(outcome, context.now());
}

/** A new article with these fields. */
export function propose({ settings, now }: Context, fields: InferOutput<Inputs["create"]>): Proposal {
  // Ids that grow with time keep the indexes compact, and order articles made in one instant.
  const id = uuidV7();
  const createdAt = now();
  const { title } = fields;
  const breaking = fields.breaking ?? false;
  const locale = fields.locale ?? null;
  const style = fields.slugStyle ?? settings.slugStyle;
  return {
    id,
    title,
    uniqueTitle: !settings.allowDuplicateTitles,
    slugs: () => (fields.slug ? [fields.slug] : generatedSlugs({ title, breaking, locale }, style, settings)),
    withSlug: (slug) => ({
      id,
      title,
      content: fields.content,
      breaking,
      slug,
      formerSlugs: [],
      tags: fields.tags ?? [],
      metadata: fields.metadata ?? {},
      locale,
      publishedAt: fields.publishedAt ?? null,
      createdAt,
      updatedAt: createdAt,
      version: 1,
    }),
  };
}
