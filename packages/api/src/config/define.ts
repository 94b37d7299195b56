import type { ArticleConfig, FieldDeclarations } from "@copydesk/core/articles";
import type { NoFields } from "@copydesk/core/internal";
import type { GraphqlConfig } from "../graphql/schema/schema.js";
import type { AppOptions } from "../server/options.js";
import type { Webhook } from "../webhooks/endpoint.js";
import type { Settings } from "./settings.js";

/** What a config file exports. */
export type Config<TFields extends FieldDeclarations = NoFields> = Omit<ArticleConfig<TFields>, "settings"> & {
  settings?: Settings | undefined;
  graphql?: GraphqlConfig<NoInfer<TFields>> | undefined;
  plugins?: AppOptions["plugins"];
  webhooks?: readonly Webhook[] | undefined;
};

/** A config's own fields, for `Article`, `CreateInput`, `UpdateInput` and `ListInput`: `FieldsOf<typeof config>`. */
export type FieldsOf<TConfig extends { fields?: FieldDeclarations | undefined }> = NonNullable<TConfig["fields"]>;

/** Returns the config as it is, and infers its fields' types for `rules`, `slug` and `graphql`. */
export function defineConfig<const TFields extends FieldDeclarations = NoFields>(
  config: Config<TFields>,
): Config<TFields> {
  return config;
}
