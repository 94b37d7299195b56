import { type Article, ConfigError, type FieldDeclarations } from "@copydesk/core/articles";
import type { ArticleShape, NoFields } from "@copydesk/core/internal";
import type { ObjectRef } from "@pothos/core";
import { assertValidSchema, type GraphQLSchema } from "graphql";
import { type Builder, createBuilder, type Types } from "./builder.js";
import { addChanges, addRevisions } from "./history.js";
import { addMutations } from "./mutations.js";
import { sharedParts } from "./parts.js";
import { addQueries } from "./queries.js";
import { addSearch } from "./search.js";

/** Adds to the schema with its Pothos builder. Fields are not null unless they say so. */
export type GraphqlConfig<TFields extends FieldDeclarations = NoFields> = (
  builder: Builder<TFields>,
  types: { Article: ObjectRef<Types<TFields>, Article<TFields>> },
) => void;

/** A site's executable schema. Throws a `ConfigError` if what `extend` adds cannot work. */
export function buildSchema<TFields extends FieldDeclarations>(
  shape: ArticleShape,
  extend?: GraphqlConfig<TFields> | undefined,
): GraphQLSchema {
  const builder = createBuilder();
  const parts = sharedParts(builder, shape);
  for (const add of [addQueries, addSearch, addMutations, addRevisions, addChanges]) add(builder, parts);
  if (!extend) return builder.toSchema({ sortSchema: false });
  try {
    const returned: unknown = extend(builder as never, { Article: parts.Article as never });
    if (returned instanceof Promise) {
      returned.catch(() => undefined);
      throw new Error("it is async, and the schema is built at once. Await what it needs at the top of the file");
    }
    const schema = builder.toSchema({ sortSchema: false });
    assertValidSchema(schema);
    return schema;
  } catch (cause) {
    throw new ConfigError(`graphql cannot be added to the schema: ${(cause as Error).message}`, { cause });
  }
}
