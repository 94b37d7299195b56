import { fail, ok, type Result } from "../../result.js";
import type { Declared } from "../fields/field.js";
import type { ArticleRule, ArticleSlug } from "../model/config.js";
import type { ArticleStore, Loading, StoreExtension, WriteTerms } from "../store/store.js";
import type { ArticleSettings } from "../values/settings.js";
import type { Inputs } from "./inputs.js";

/** Who is asking. An editor sees and writes everything; a reader sees published articles. */
export type Caller = "editor" | "reader";

/** What a door allows one request. */
export type Bounds = {
  /** Hears the bytes that reads load, and may refuse by throwing. */
  admit?: Loading["admit"];
  /** How long a search waits for the index before it throws a `StoreUnavailableError`. Default: until it is ready. */
  searchWaitMs?: number | undefined;
};

/** What every use case works with. */
export type Context = Bounds & {
  store: ArticleStore;
  settings: ArticleSettings;
  inputs: Inputs;
  /** The user's fields, and those of them that a reader sees. */
  own: Record<Caller, readonly Declared[]>;
  rules: readonly ArticleRule[];
  slug: ArticleSlug | undefined;
  terms: WriteTerms;
  now: () => string;
  caller: Caller;
};

/** The store's extension, or the refusal of `what`, which needs it. */
export function extended({ store }: Context, what: string): Result<StoreExtension> {
  return store.extension ? ok(store.extension) : fail("invalid", `needs ${what}, which this store does not have`);
}
