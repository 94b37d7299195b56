export { slugColumn, timestampColumn } from "./columns.js";
export { insertWithUniqueSlug } from "./insert-with-unique-slug.js";
export { openPostgresStore, type PostgresOptions } from "./store.js";
