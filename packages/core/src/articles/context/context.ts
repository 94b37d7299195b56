import type { ArticleSettings } from "../model/settings.js";
import type { ArticleStore } from "../store/store.js";
import type { Inputs } from "./inputs.js";

/** Who is asking. An editor sees and writes everything; a reader sees published articles. */
export type Caller = "editor" | "reader";

/** What every use case works with. */
export type Context = {
  store: ArticleStore;
  settings: ArticleSettings;
  inputs: (input?: unknown) => Inputs;
  now: () => string;
  caller: Caller;
};
