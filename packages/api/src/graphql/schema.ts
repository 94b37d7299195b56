import type { GraphQLSchema } from "graphql";
import { builder } from "./builder.js";
import "./queries.js";
import "./mutations.js";

/** The executable schema. */
export const schema: GraphQLSchema = builder.toSchema({ sortSchema: false });
