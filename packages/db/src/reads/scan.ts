import type { Range, SortKey, StoredArticle } from "@copydesk/core/articles";

// An article may hold a mebibyte, so batches shrink while the articles are large.
const MAX_BATCH = 32;
const BATCH_CHARACTERS = 4 * 1024 * 1024;

/** Every article that `list` sees, oldest first. */
export async function* scanWith(list: (range: Range) => Promise<StoredArticle[]>): AsyncGenerator<StoredArticle> {
  let above: SortKey | undefined;
  let limit = 4;
  for (;;) {
    const batch = await list({ filter: {}, sortBy: "createdAt", descending: false, above, limit });
    yield* batch;
    const last = batch[limit - 1];
    if (!last) return;
    above = { time: last.createdAt, id: last.id };
    const largest = Math.max(
      ...batch.map(({ content, fields }) => content.length + (fields ? JSON.stringify(fields).length : 0)),
    );
    limit = Math.min(MAX_BATCH, Math.ceil(BATCH_CHARACTERS / largest));
  }
}
