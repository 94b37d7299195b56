import { ok, type Result } from "@copydesk/core/params";
import type { SlugRule } from "@copydesk/core/slug";
import type { InferSelectModel } from "drizzle-orm";
import type { PgColumn, PgDatabase, PgQueryResultHKT, PgTable } from "drizzle-orm/pg-core";
import { type Sourced, slugAttempts, type Unslugged } from "../drizzle/unique-slug.js";

type Inserter = Pick<PgDatabase<PgQueryResultHKT>, "insert">;

/**
 * Inserts a row under the first free slug of `rule`, or of the row's own `slug`. A conflict on any
 * other column throws. It works in a savepoint, so no conflict aborts the caller's transaction.
 */
export function insertWithUniqueSlug<
  TTable extends PgTable,
  TTo extends string = "slug",
  TField extends string = string,
  TValues = unknown,
>(
  db: { transaction<T>(work: (tx: Inserter) => Promise<T>): Promise<T> },
  table: TTable,
  values: Unslugged<TTable, NoInfer<TTo>> & Sourced<NoInfer<TTable>, TField, TValues>,
  rule?: SlugRule<never, TTo, TField>,
): Promise<Result<InferSelectModel<TTable>>> {
  return db.transaction(async (tx) => {
    const { column, rows, failure } = slugAttempts(table, values, rule);
    for (const row of rows) {
      const insert = tx.insert<PgTable>(table).values(row);
      const [inserted] = await insert.onConflictDoNothing({ target: column as PgColumn }).returning();
      if (inserted) return ok(inserted as InferSelectModel<TTable>);
    }
    return failure();
  });
}
