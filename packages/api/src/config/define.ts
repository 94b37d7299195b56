import type { Settings } from "./settings.js";

/** What a config file exports. */
export type Config = {
  settings?: Settings | undefined;
  plugins?: readonly object[] | undefined;
};

/** Returns the config as it is, and infers its fields' types for `rules`, `slug` and `graphql`. */
export function defineConfig(config: Config): Config {
  return config;
}
