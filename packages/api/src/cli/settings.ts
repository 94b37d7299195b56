import { articleSettings } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import * as option from "../http/options.js";
import { defineFlags } from "./flags.js";

const seconds = p.float({ min: 0.1, max: 86_400 });
const rules = articleSettings.entries;

/** Where the articles are. */
export const storeSettings = defineFlags(
  {
    database: p.optional(p.string(), "copydesk.db"),
    poolSize: p.optional(p.integer({ min: 1, max: 1000 }), 10),
    connectTimeout: p.optional(seconds, 3),
    statementTimeout: p.optional(seconds, 10),
  },
  {
    database: { value: "path or url", help: "a SQLite file, or a postgres:// URL" },
    poolSize: { value: "n", help: "the most connections to PostgreSQL" },
    connectTimeout: { value: "seconds", help: "how long to wait for a PostgreSQL connection" },
    statementTimeout: { value: "seconds", help: "how long a PostgreSQL statement may take" },
  },
);

/** What the rules depend on. */
export const ruleSettings = defineFlags(rules, {
  locale: { value: "tag", help: "the slugs' letter rules for articles with no locale, such as de", mayBeEmpty: true },
  timezone: { value: "zone", help: "the zone of times written with no offset" },
  allowDuplicateTitles: { help: "let several articles have one title" },
  slugMaxLength: { value: "n", help: "the longest generated slug" },
  slugStyle: { value: "style", help: "ascii, unicode or random" },
  reservedSlugs: { value: "slugs", list: "commas", help: "slugs that no article may get", mayBeEmpty: true },
});

/** Where to listen, and for whom. */
export const serverSettings = defineFlags(
  {
    host: p.optional(p.string({ trim: true, max: 255 }), "127.0.0.1"),
    port: p.optional(p.integer({ min: 0, max: 65_535 }), 4000),
    token: p.optional(option.tokens),
    corsOrigin: p.optional(option.origins),
    requestTimeout: p.optional(seconds, 30),
    logLevel: p.optional(p.oneOf(option.logLevels, { ignoreCase: true }), "info"),
  },
  {
    host: { value: "address", help: "where to listen; any but loopback needs COPYDESK_TOKEN" },
    port: { value: "n", help: "0 picks a free one" },
    // Anyone on the machine can read a process's arguments.
    token: { value: "tokens", list: "commas", help: "the editors' tokens", only: "environment" },
    corsOrigin: { value: "origins", list: "commas", help: "origins whose pages may call the API", mayBeEmpty: true },
    requestTimeout: { value: "seconds", help: "how long a client may take to send a request" },
    logLevel: { value: "level", help: "info logs each request; or error, or silent" },
  },
);
