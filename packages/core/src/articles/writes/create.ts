import { v7 as uuidV7 } from "uuid";
import type { Result } from "../../result.js";
import type { Context } from "../context/context.js";
import type { Changes } from "../context/inputs.js";
import { toResult } from "../context/outcome.js";
import type { Article } from "../model/article.js";
import { type Judged, propose, slugsFor, withChanges } from "./propose.js";

/** Casts the input, proposes a slug, and lets the store decide. */
export async function create(context: Context, input: unknown): Promise<Result<Article>> {
  const fields = context.inputs.cast("create", input);
  if (!fields.ok) return fields;
  const proposal = proposeNew(context, fields.value);
  return toResult(context, await context.store.insert(proposal), proposal.verdict.objections);
}

/** A new article with these fields. */
export function proposeNew(context: Context, fields: Changes): Judged {
  const createdAt = context.now();
  // Ids that grow with time keep the indexes compact, and order articles made in one instant.
  const blank = { id: uuidV7(), slug: "", formerSlugs: [], createdAt, updatedAt: createdAt, version: 1 };
  const article = withChanges(context, blank, fields, true);
  return propose(
    context,
    article,
    () => (fields.slug ? [fields.slug] : slugsFor(context, article, fields)),
    (slug) => Object.assign({}, article, { slug }),
  );
}
