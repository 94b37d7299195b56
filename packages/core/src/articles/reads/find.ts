import { malformed } from "../../params/casting/text.js";
import { fail, ok, type Result } from "../../result.js";
import type { Context } from "../context/context.js";
import { notFound } from "../context/outcome.js";
import { type Article, type StoredArticle, withStatus } from "../model/article.js";
import { ID } from "../model/fields.js";
import { readSlug } from "../model/slugs.js";

/** Exactly one of `id` and `slug`. */
export type Lookup = { id?: string | null | undefined; slug?: string | null | undefined };

/** Finds an article that the caller may see. A slug that finds nothing is tried again, normalized. */
export async function find(context: Context, { id, slug }: Lookup): Promise<Result<Article>> {
  const { store } = context;
  if (typeof id === "string" && typeof slug !== "string") {
    return (ID.test(id) && visible(context, await store.findById(id))) || notFound("id");
  }
  if (typeof slug !== "string" || typeof id === "string")
    return fail("invalid", "must have exactly one of id and slug");

  const exact = !malformed(slug) && visible(context, await store.findBySlug(slug));
  if (exact) return exact;
  const normal = readSlug(slug);
  return (
    (normal.ok && normal.value !== slug && visible(context, await store.findBySlug(normal.value))) || notFound("slug")
  );
}

function visible({ caller, now }: Context, stored: StoredArticle | undefined): Result<Article> | undefined {
  const article = stored && withStatus(stored, now());
  return article && (caller === "editor" || article.status === "PUBLISHED") ? ok(article) : undefined;
}
