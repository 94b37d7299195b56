import { ok, type Result } from "@copydesk/core/params";
import type { SlugRule } from "@copydesk/core/slug";
import type { InferSelectModel } from "drizzle-orm";
import type { BaseSQLiteDatabase, SQLiteColumn, SQLiteTable } from "drizzle-orm/sqlite-core";
import { type Sourced, slugAttempts, type Unslugged } from "../drizzle/unique-slug.js";

/**
 * Inserts a row under the first free slug of `rule`, or of the row's own `slug`. A conflict on any
 * other column throws. It is synchronous, so it also works inside a transaction.
 */
export function insertWithUniqueSlug<
  TTable extends SQLiteTable,
  TTo extends string = "slug",
  TField extends string = string,
  TValues = unknown,
>(
  db: Pick<BaseSQLiteDatabase<"sync", unknown>, "insert">,
  table: TTable,
  values: Unslugged<TTable, NoInfer<TTo>> & Sourced<NoInfer<TTable>, TField, TValues>,
  rule?: SlugRule<never, TTo, TField>,
): Result<InferSelectModel<TTable>> {
  const { column, rows, failure } = slugAttempts(table, values, rule);
  for (const row of rows) {
    const insert = db.insert<SQLiteTable>(table).values(row);
    const [inserted] = insert
      .onConflictDoNothing({ target: column as SQLiteColumn })
      .returning()
      .all();
    if (inserted) return ok(inserted as InferSelectModel<TTable>);
  }
  return failure();
}
