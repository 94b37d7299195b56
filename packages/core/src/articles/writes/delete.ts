import { cast } from "../../params/index.js";
import type { Result } from "../../result.js";
import type { Context } from "../context/context.js";
import { deleteInput } from "../context/inputs.js";
import { notFound, stale, toResult } from "../context/outcome.js";
import type { Article } from "../model/article.js";
import { ID } from "../model/fields.js";

/** Deletes an article, and returns it as it last was. */
export async function deleteArticle(
  { store, now }: Context,
  id: string,
  input: unknown = {},
): Promise<Result<Article>> {
  const options = cast(deleteInput, input);
  if (!options.ok) return options;
  if (!ID.test(id)) return notFound("id");
  const outcome = await store.delete(id, (current) => stale(current, options.value.expectedVersion));
  return toResult(outcome, now());
}
