import { cast } from "../../params/index.js";
import type { Result } from "../../result.js";
import type { Context } from "../context/context.js";
import { versionInput } from "../context/inputs.js";
import { notFound, stale, toResult } from "../context/outcome.js";
import type { Article } from "../model/article.js";
import { ID } from "../values/schemas.js";

/** Deletes an article, and returns it as it last was. */
export async function deleteArticle(context: Context, id: string, input: unknown = {}): Promise<Result<Article>> {
  const options = cast(versionInput, input);
  if (!options.ok) return options;
  if (!ID.test(id)) return notFound("id");
  const { expectedVersion } = options.value;
  return toResult(context, await context.store.delete(id, (current) => stale(current, expectedVersion), context.terms));
}
