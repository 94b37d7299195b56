import { articles } from "./0001-articles.js";
import { fieldsAndHistory } from "./0002-fields-and-history.js";
import { search } from "./0002-search.js";

/** In order. A database's format version is how many it has had. Add to the end; never edit one. */
export const migrations: readonly string[] = [articles, fieldsAndHistory + search];
