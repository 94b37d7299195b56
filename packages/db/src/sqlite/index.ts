export type { OpenOptions } from "../driver/opening.js";
export { backUpSqlite } from "./backup.js";
export { slugColumn, timestampColumn } from "./columns.js";
export { insertWithUniqueSlug } from "./insert-with-unique-slug.js";
export { openSqliteStore } from "./store.js";
