export { slugColumn, timestampColumn } from "./columns.js";
export { insertWithUniqueSlug } from "./insert-with-unique-slug.js";
export type { PostgresOptions } from "./options.js";
export { openPostgresStore } from "./store.js";
