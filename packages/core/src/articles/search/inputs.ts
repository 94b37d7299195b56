import * as v from "valibot";
import { isRecord, own } from "../../params/casting/outside.js";
import * as p from "../../params/index.js";
import type { Result } from "../../result.js";
import { forward } from "../context/inputs.js";

/** How many tags are given if `first` is not. */
export const DEFAULT_TAGS = 100;

/** What `search` takes, besides a list's filters. */
export const searchInput = p.object({
  query: v.pipe(
    p.optional(p.string({ max: 500 })),
    v.description('Any word may match, "a phrase" must, and -word must not.'),
  ),
  prefix: v.pipe(p.optional(p.boolean()), v.description("Completes the last word.")),
  ...forward,
});

/** Casts it. What no stored text may hold is no error in a query, and only parts words. */
export function castSearch(input: unknown): Result<p.InferOutput<typeof searchInput>> {
  const query = isRecord(input) ? own(input, "query") : undefined;
  if (typeof query !== "string") return p.cast(searchInput, input);
  return p.cast(searchInput, { ...(input as object), query: query.toWellFormed().replaceAll("\0", " ") });
}

/** What `tags` takes. */
export const tagsInput = p.object({
  first: v.pipe(p.optional(p.integer({ min: 0, max: 1000 })), v.description(`How many tags. Default ${DEFAULT_TAGS}.`)),
});
