import type { Provided } from "../../config/evaluate.js";

/** What a config file imports from the running program, so that there is one core and one `graphql`. */
export const provided: Provided = {
  copydesk: () => import("./index.js"),
  "copydesk/articles": () => import("@copydesk/core/articles"),
  "copydesk/params": () => import("@copydesk/core/params"),
  "copydesk/postgres": () => import("@copydesk/db/postgres"),
  "copydesk/pothos": () => import("../../pothos/index.js"),
  "copydesk/slug": () => import("@copydesk/core/slug"),
  "copydesk/sqlite": () => import("@copydesk/db/sqlite"),
  "copydesk/text": () => import("@copydesk/core/text"),
  "copydesk/time": () => import("@copydesk/core/time"),
  graphql: () => import("graphql"),
};
