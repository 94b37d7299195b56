// What `import ... from "copydesk"` gives.
export {
  type Article,
  type ArticleRule,
  type ArticleService,
  type Articles,
  ConfigError,
  type CreateInput,
  createArticles,
  type ListInput,
  type UpdateInput,
} from "@copydesk/core/articles";
export * as p from "@copydesk/core/params";
export * as v from "valibot";
export {
  type BackgroundOptions,
  type Config,
  createHandler,
  defineConfig,
  type FieldsOf,
  type HandlerOptions,
  startBackground,
} from "../../index.js";
export { openPostgresStore, openSqliteStore } from "./stores.js";
