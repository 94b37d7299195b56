import { malformed } from "../../params/casting/text.js";
import { at, fail, ok, type Result } from "../../result.js";
import { type Context, extended } from "../context/context.js";
import { notFound, shown } from "../context/outcome.js";
import { type Article, type ArticleStatus, statusAt } from "../model/article.js";
import type { Screen } from "../store/store.js";
import { pathKey, readFormerPath } from "../values/former-paths.js";
import { ID } from "../values/schemas.js";
import { readSlug } from "../values/slugs.js";

/** Exactly one of `id`, `slug` and `path`, which is a former path or a URL. */
export type Lookup = {
  id?: string | null | undefined;
  slug?: string | null | undefined;
  path?: string | null | undefined;
};

/** Finds an article that the caller may see. A slug that finds nothing is tried again, normalized. */
export async function find(context: Context, { id, slug, path }: Lookup): Promise<Result<Article>> {
  if ([id, slug, path].filter((given) => typeof given === "string").length !== 1) {
    return fail("invalid", "must have exactly one of id, slug and path");
  }
  if (typeof id === "string") return (ID.test(id) && (await visible(context, "findById", id))) || notFound("id");
  if (typeof slug !== "string") return findByPath(context, path);

  const exact = !malformed(slug) && (await visible(context, "findBySlug", slug));
  if (exact) return exact;
  const normal = readSlug(slug);
  return (
    (normal.ok && normal.value !== slug && (await visible(context, "findBySlug", normal.value))) || notFound("slug")
  );
}

// A site asks about whatever address it has no page for, so one that no article could have is simply not found.
async function findByPath(context: Context, input: unknown): Promise<Result<Article>> {
  const extension = extended(context, "storage format 2");
  if (!extension.ok) return at("path", extension);
  const path = readFormerPath(input);
  if (!path.ok) return notFound("path");
  const filter = { pathKey: pathKey(path.value) };
  const [owner] = await context.store.list({
    filter,
    sortBy: "createdAt",
    descending: false,
    limit: 1,
    content: false,
  });
  return (owner && (await visible(context, "findById", owner.id))) ?? notFound("path");
}

async function visible(
  context: Context,
  by: "findById" | "findBySlug",
  key: string,
): Promise<Result<Article> | undefined> {
  const { store, admit } = context;
  const maySee = (status: ArticleStatus): boolean => context.caller === "editor" || status === "PUBLISHED";
  let admitted = 0;
  // A draft takes no room, or a refusal would tell a reader that it exists.
  const screen: Screen = ({ publishedAt, bytes }) => {
    if (!maySee(statusAt(context.now(), publishedAt))) return false;
    admit?.(bytes);
    admitted = bytes;
    return true;
  };
  const stored = await (admit ? store[by](key, screen) : store[by](key));
  const article = stored && shown(context, stored);
  if (!article || !maySee(article.status)) return undefined;
  if (admitted === 0) admit?.(article.content.length + (stored.fields ? JSON.stringify(stored.fields).length : 0));
  return ok(article);
}
