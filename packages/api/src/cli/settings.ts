import { articleSettings } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { serverFields, storeFields } from "../config/settings.js";
import { defineFlags } from "./flags.js";

/** Which config file to read. */
export const configFlag = defineFlags(
  { config: p.optional(p.string()) },
  { config: { value: "file", help: "the config file (default: copydesk.config.ts, .js or .mjs)" } },
);

/** Where the articles are. */
export const storeSettings = defineFlags(storeFields, {
  database: { value: "path or url", help: "a SQLite file, or a postgres:// URL" },
  poolSize: { value: "n", help: "the most connections to PostgreSQL" },
  connectTimeout: { value: "seconds", help: "how long to wait for a PostgreSQL connection" },
  statementTimeout: { value: "seconds", help: "how long a PostgreSQL statement may take" },
});

/** What the rules depend on. */
export const ruleSettings = defineFlags(articleSettings.entries, {
  locale: { value: "tag", help: "the slugs' letter rules for articles with no locale, such as de", mayBeEmpty: true },
  timezone: { value: "zone", help: "the zone of times written with no offset" },
  allowDuplicateTitles: { help: "let several articles have one title" },
  slugMaxLength: { value: "n", help: "the longest generated slug" },
  slugStyle: { value: "style", help: "ascii, unicode or random" },
  reservedSlugs: { value: "slugs", list: "commas", help: "slugs that no article may get", mayBeEmpty: true },
  keepRevisions: { value: "n", help: "earlier versions to keep of each article; 0 for none" },
  keepChanges: { value: "days", help: "how long the log of changes reaches back" },
});

/** Where to listen, and for whom. */
export const serverSettings = defineFlags(serverFields, {
  host: { value: "address", help: "where to listen; any but loopback needs COPYDESK_TOKEN" },
  port: { value: "n", help: "0 picks a free one" },
  // Anyone on the machine can read a process's arguments.
  token: { value: "tokens", list: "commas", help: "the editors' tokens", only: "environment" },
  corsOrigin: { value: "origins", list: "commas", help: "origins whose pages may call the API", mayBeEmpty: true },
  requestTimeout: { value: "seconds", help: "how long a client may take to send a request" },
  rateLimit: { value: "n", help: "requests a minute for each reader's address; 0 for no limit" },
  trustProxy: { help: "take a client's address from the last entry of X-Forwarded-For" },
  noEditor: { help: "do not serve the editor's page at /admin" },
  logLevel: { value: "level", help: "info logs each request; or error, or silent" },
});

/** The flags of `check`. */
export const checkFlags = defineFlags(
  { json: p.optional(p.boolean()) },
  { json: { help: "print the report as JSON", only: "flag" } },
);
