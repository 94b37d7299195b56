import { cast } from "../../params/index.js";
import { at, ok, type Result } from "../../result.js";
import { type Context, extended } from "../context/context.js";
import { toStoreFilter } from "../reads/filter.js";
import { tagKey } from "../values/tags.js";
import { DEFAULT_TAGS, tagsInput } from "./inputs.js";

/** A tag, as the first article to have it spells it, and how many articles have it. */
export type TagCount = { name: string; count: number };

/** The commonest tags among the articles that the caller may see. */
export async function tags(context: Context, input: unknown = {}): Promise<Result<TagCount[]>> {
  const parsed = cast(tagsInput, input);
  if (!parsed.ok) return parsed;
  const extension = extended(context, "a search index");
  if (!extension.ok) return at("tags", extension);
  const visible = toStoreFilter(context, {}, context.now());
  if (!visible.ok) return visible;
  const found = visible.value
    ? await extension.value.search.tags(visible.value, parsed.value.first ?? DEFAULT_TAGS)
    : [];
  return ok(
    found.map(({ key, count, spellings }) => ({ name: spellings.find((tag) => tagKey(tag) === key) ?? key, count })),
  );
}
