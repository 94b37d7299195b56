import { articles } from "./0001-articles.js";

/** In order. A database's format version is how many it has had. Add to the end; never edit one. */
export const migrations: readonly string[] = [articles];
