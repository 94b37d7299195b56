export type { HandlerOptions } from "./http/app.js";
export { createHandler } from "./http/fetch-handler.js";
export type { Logger } from "./http/log.js";
