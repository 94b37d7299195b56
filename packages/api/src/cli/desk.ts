import { dirname, isAbsolute, join } from "node:path";
import { type ArticleService, type ArticleStore, ConfigError, createArticles } from "@copydesk/core/articles";
import { describeArticles } from "@copydesk/core/internal";
import { checkConfig } from "../config/check.js";
import type { Config } from "../config/define.js";
import { findConfig } from "../config/find.js";
import type { Flags } from "./flags.js";
import { provided } from "./library/provided.js";
import { isPostgres, openStore } from "./open-store.js";
import { configFlag, ruleSettings, storeSettings } from "./settings.js";

/** What a command works from: its flags, the environment and the config file. */
export type Desk = {
  /** Empty if there is no file. */
  config: Config;
  /** The settings that the rules depend on. */
  settings: ReturnType<typeof ruleSettings.read>;
  /** Other settings. A flag beats the environment, which beats the file. */
  read<T>(flags: Flags<T>): T;
  openStore(options?: { create?: boolean }): Promise<ArticleStore>;
  /** The config's rule book, on this store. */
  bind(store: ArticleStore): ArticleService;
  /** Makes the own fields' indexes. Only a command that writes calls it, since it fails on stored duplicates. */
  prepare(service: ArticleService): Promise<void>;
};

/** Loads the config file, if there is one, and throws if it cannot work. No database is touched. */
export async function readDesk(given: Record<string, unknown>): Promise<Desk> {
  const file = configFlag.read(given).config ?? findConfig();
  const blame = (error: Error): never => {
    throw new Error(`${file}: ${error.message.replace(/\.$/, "")}.`, { cause: error });
  };
  const config = file === undefined ? {} : await load(file).catch(blame);
  const settings = ruleSettings.read(given, config.settings);
  return {
    config,
    settings,
    read: (flags) => flags.read(given, config.settings),
    openStore: (options) => openStore(storeSettings.read(given, config.settings), options),
    bind: (store) => createArticles({ ...config, store, settings }),
    prepare: (service) =>
      service.prepare().catch((error) => (error instanceof ConfigError ? blame(error) : Promise.reject(error))),
  };
}

async function load(file: string): Promise<Config> {
  const { evaluate } = await import("../config/evaluate.js");
  const config = checkConfig(await evaluate(file, provided));
  const shape = describeArticles(config);
  if (config.graphql) (await import("../graphql/schema/schema.js")).buildSchema(shape, config.graphql);
  const database = config.settings?.database;
  // A config names the same database from whichever folder it is used.
  if (!database?.trim() || isPostgres(database, "settings.database") || database === ":memory:") return config;
  const path = isAbsolute(database) ? database : join(dirname(file), database);
  return { ...config, settings: { ...config.settings, database: path } };
}
