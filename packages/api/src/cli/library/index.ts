// What `import ... from "copydesk"` gives.
export { type Article, type ArticleService, type Articles, createArticles } from "@copydesk/core/articles";
export * as p from "@copydesk/core/params";
export * as v from "valibot";
export { type Config, createHandler, defineConfig, type HandlerOptions } from "../../index.js";
export { openPostgresStore, openSqliteStore } from "./stores.js";
