import type { Range, SortKey, StoredArticle } from "@copydesk/core/articles";

// Small, because each article may hold a mebibyte.
const BATCH = 32;

/** Every article that `list` sees, oldest first. */
export async function* scanWith(
  list: (range: Range) => StoredArticle[] | Promise<StoredArticle[]>,
): AsyncGenerator<StoredArticle> {
  let above: SortKey | undefined;
  for (;;) {
    const batch = await list({ filter: {}, sortBy: "createdAt", descending: false, above, limit: BATCH });
    yield* batch;
    const last = batch[BATCH - 1];
    if (!last) return;
    above = { time: last.createdAt, id: last.id };
  }
}
