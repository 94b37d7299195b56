import type { ArticleStore } from "@copydesk/core/articles";
import type { Driver } from "../driver/driver.js";
import { indexFields } from "../reads/own-indexes.js";
import { readsOver } from "../reads/reads.js";
import { postgresSearch } from "../search/postgres.js";
import { searchOver } from "../search/search-index.js";
import { sqliteSearch } from "../search/sqlite.js";
import { writesOver } from "../writes/writes.js";
import { logOver } from "./log.js";

/** The store, over either database. */
export function storeOver(driver: Driver): ArticleStore {
  const { writer, ...log } = logOver(driver);
  const reads = readsOver(driver);
  const { findById, findBySlug, list, count, scan, revisions, countRevisions, scanWithRevisions } = reads;
  const { rehearsal, forget, close, ...writes } = writesOver(writer, reads);
  return {
    ...writes,
    findById,
    findBySlug,
    list,
    count,
    scan,
    ping: async () => void (await findById("")),
    close: () => close().then(driver.close),
    extension: {
      index: (fields) => indexFields(driver, fields).finally(forget),
      rehearsal,
      revisions,
      countRevisions,
      scanWithRevisions,
      log,
      search: searchOver(driver, driver.dialect === "sqlite" ? sqliteSearch : postgresSearch, reads.load),
      isReadOnly: driver.isReadOnly,
    },
  };
}
