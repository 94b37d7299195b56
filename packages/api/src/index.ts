export { type BackgroundOptions, startBackground } from "./background/start.js";
export { type Config, defineConfig, type FieldsOf } from "./config/define.js";
export type { Logger } from "./http/log.js";
export type { HandlerOptions } from "./server/app.js";
export { createHandler } from "./server/fetch-handler.js";
