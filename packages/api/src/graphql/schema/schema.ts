import type { GraphQLSchema } from "graphql";
import { builder } from "./builder.js";
import "./queries.js";
import "./mutations.js";

/** The executable schema. */
export function buildSchema(): GraphQLSchema {
  return builder.toSchema({ sortSchema: false });
}
