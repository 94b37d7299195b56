import type { Articles, FieldDeclarations } from "@copydesk/core/articles";
import type { NoFields } from "@copydesk/core/internal";
import SchemaBuilder from "@pothos/core";
import type { Budget } from "../../http/budget.js";

/** What each resolver gets. A subscription's `signal` is aborted when its client goes. */
export type Context<TFields extends FieldDeclarations = NoFields> = {
  articles: Articles<TFields>;
  budget: Budget;
  signal?: AbortSignal;
};

/** The types of a builder, as Pothos wants them. */
export type Types<TFields extends FieldDeclarations = NoFields> = PothosSchemaTypes.ExtendDefaultTypes<{
  Context: Context<TFields>;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    DateTime: { Input: unknown; Output: string };
    Timestamp: { Input: unknown; Output: unknown };
    JSONObject: { Input: unknown; Output: unknown };
  };
}>;

/** A schema under construction. */
export type Builder<TFields extends FieldDeclarations = NoFields> = PothosSchemaTypes.SchemaBuilder<Types<TFields>>;

/** A builder whose fields are not null unless they say so. */
export function createBuilder(): Builder {
  return new SchemaBuilder<Types>({ defaultFieldNullability: false }) as never;
}
