import { describeArticles } from "@copydesk/core/internal";
import { printSchema } from "graphql";
import { buildSchema } from "../graphql/schema/schema.js";
import { readDesk } from "./desk.js";

/** Prints the schema that `serve` would have with this config. It needs no database. */
export async function printSchemaOf(given: Record<string, unknown>): Promise<void> {
  const { config } = await readDesk(given);
  console.log(printSchema(buildSchema(describeArticles(config), config.graphql)));
}
