import { type ArticleStore, createArticles, type ImportRecord } from "@copydesk/core/articles";
import { openSqliteStore } from "@copydesk/db/sqlite";
import type { Desk } from "../desk.js";

const BATCH = 16;

/**
 * A throwaway copy of the database, if there is one yet. A dry run imports into it, and so meets the
 * same conflicts, those between its own records too, while a live server is never kept waiting.
 */
export async function openScratchCopy(desk: Desk): Promise<ArticleStore> {
  const store = await desk.openStore({ create: false }).catch((error) => {
    if (error.code !== "NO_DATABASE") throw error;
  });
  const scratch = await openSqliteStore(":memory:");
  if (!store) return scratch;
  try {
    const copy = createArticles({ store: scratch, settings: { allowDuplicateTitles: true } }).as("editor");
    const batch: ImportRecord[] = [];
    for await (const exported of store.scan()) {
      if (batch.push({ exported }) === BATCH) await copy.import(batch.splice(0));
    }
    await copy.import(batch);
    return scratch;
  } finally {
    await store.close();
  }
}
