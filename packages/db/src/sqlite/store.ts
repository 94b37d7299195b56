import { resolve } from "node:path";
import type { ArticleStore } from "@copydesk/core/articles";
import type { OpenOptions } from "../driver/opening.js";
import { storeOver } from "../store/store.js";
import { connectWriter } from "./connect.js";
import { sqliteDriver } from "./driver.js";

/** Opens a SQLite file as a store, creating and migrating it as needed. `:memory:` is gone once it is closed. */
export async function openSqliteStore(path: string, options: OpenOptions = {}): Promise<ArticleStore> {
  // Later connections must find the file wherever the process has gone by then.
  const fullPath = resolve(path.trim());
  return storeOver(sqliteDriver(await connectWriter(path, options), fullPath));
}
