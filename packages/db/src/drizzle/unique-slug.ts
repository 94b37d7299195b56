import { fail, type Result } from "@copydesk/core/params";
import { defineSlug, type SlugRule } from "@copydesk/core/slug";
import { type Column, getTableColumns, type InferInsertModel, type Table } from "drizzle-orm";

/** A row to insert, whose slug a rule may supply. */
export type Unslugged<TTable extends Table, TTo extends string> = Omit<InferInsertModel<TTable>, TTo> & {
  [K in TTo]?: string | null | undefined;
};

const KEEP_SLUG = defineSlug<object>({ from: "slug" });

/** The rows to try in turn, the column whose conflicts mean "next", and the result if none goes in. */
export function slugAttempts(
  table: Table,
  values: object,
  rule: SlugRule<never, string> = KEEP_SLUG,
): { column: Column; rows: Iterable<object>; failure: Result<never> } {
  const column = getTableColumns(table)[rule.to];
  if (!column) throw new TypeError(`insertWithUniqueSlug: the table has no column "${rule.to}"`);
  const record: Record<string, unknown> = rule.apply(values as never);
  const slug = record[rule.to];
  const hasSlug = typeof slug === "string" && slug !== "";
  function* rows(): Generator<object> {
    for (const candidate of hasSlug ? rule.candidates(slug) : []) yield { ...record, [rule.to]: candidate };
  }
  const { errors } = hasSlug ? fail("taken", "is already taken") : fail("required", "is required");
  return {
    column,
    rows: rows(),
    failure: { ok: false, errors: errors.map((error) => ({ ...error, path: [rule.to] })) },
  };
}
