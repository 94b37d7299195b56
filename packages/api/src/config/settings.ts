import { articleSettings } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import * as option from "../http/options.js";

const seconds = p.float({ min: 0.1, max: 86_400 });

/** Where the articles are. */
export const storeFields = {
  database: p.optional(p.string(), "copydesk.db"),
  poolSize: p.optional(p.integer({ min: 1, max: 1000 }), 10),
  connectTimeout: p.optional(seconds, 3),
  statementTimeout: p.optional(seconds, 10),
};

/** Where to listen, and for whom. */
export const serverFields = {
  host: p.optional(p.string({ trim: true, max: 255 }), "127.0.0.1"),
  port: p.optional(p.integer({ min: 0, max: 65_535 }), 4000),
  token: p.optional(option.tokens),
  corsOrigin: p.optional(option.origins),
  requestTimeout: p.optional(seconds, 30),
  rateLimit: p.optional(p.integer({ min: 0 }), 0),
  trustProxy: p.optional(p.boolean(), false),
  noEditor: p.optional(p.boolean(), false),
  logLevel: p.optional(p.oneOf(option.logLevels, { ignoreCase: true }), "info"),
};

/** Every setting of the program. */
export const allSettings = p.object({ ...serverFields, ...storeFields, ...articleSettings.entries });

type Input = p.InferInput<typeof allSettings>;

/** The settings of a config file: the flags, in camel case. Each may be `undefined`, as an unset variable is. */
export type Settings = {
  [K in keyof Input]?: Input[K] | (K extends "token" | "corsOrigin" ? string : never) | undefined;
};
