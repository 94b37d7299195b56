import type { Database } from "better-sqlite3";
import type { ArticleRow } from "../store/rows.js";

const MAX_CHARACTERS = 4 * 1024 * 1024;
const ROW_OVERHEAD = 500;

type Find = (key: string) => ArticleRow | undefined;

/**
 * Remembers the rows that `find` gave until anyone commits, in this process or another. It is never
 * stale: each call asks SQLite whether the file has changed, at a third of the cost of reading a row.
 */
export function cachedWhileUnchanged(reader: Database, find: Find): Find {
  // The version counts the commits of other connections, so it is blind on the one that writes.
  if (!reader.readonly) return find;
  const dataVersion = reader.prepare("PRAGMA data_version").pluck();
  const rows = new Map<string, ArticleRow>();
  let version: unknown;
  let size = 0;

  return (key) => {
    const current = dataVersion.get();
    if (current !== version || size > MAX_CHARACTERS) {
      rows.clear();
      [version, size] = [current, 0];
    }
    const known = rows.get(key);
    if (known) return known;
    const row = find(key);
    if (row) {
      rows.set(key, row);
      size += ROW_OVERHEAD + row.content.length + row.metadata.length + row.tags.length + row.formerSlugs.length;
    }
    return row;
  };
}
