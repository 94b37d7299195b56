import { fail, ok, type Result } from "@copydesk/core/params";
import { defineSlug, type SlugRule } from "@copydesk/core/slug";
import { type Column, getTableColumns, type InferInsertModel, type Table } from "drizzle-orm";

/** A row to insert, whose slug a rule may supply. */
export type Unslugged<TTable extends Table, TTo extends string> = Omit<InferInsertModel<TTable>, TTo> & {
  [K in TTo]?: string | null | undefined;
};

/** Asks for each field of a rule that neither the table nor the values have. Its last branch infers `TValues`. */
export type Sourced<TTable extends Table, TField extends string, TValues> = string extends TField
  ? unknown
  : [TValues] extends [unknown]
    ? Record<Exclude<NoInfer<TField>, keyof InferInsertModel<TTable> | keyof TValues>, unknown>
    : TValues;

const KEEP_SLUG = defineSlug({ from: "slug" });

/** The rows to try in turn, the column whose conflicts mean "next", and the result if none goes in. */
export function slugAttempts(
  table: Table,
  values: object,
  rule: SlugRule<never, string> = KEEP_SLUG,
): { column: Column; rows: Iterable<object>; failure: () => Result<never> } {
  const column = getTableColumns(table)[rule.to];
  if (!column) throw new TypeError(`insertWithUniqueSlug: the table has no column "${rule.to}"`);
  const record: Record<string, unknown> = rule.propose ? { ...values } : rule.apply(values as never);
  const slug = record[rule.to];
  const slugs = rule.propose?.(record as never) ?? ok(typeof slug === "string" && slug ? rule.candidates(slug) : []);
  let refusal = slugs.ok ? fail("required", "is required") : slugs;
  function* rows(): Generator<object> {
    for (const candidate of slugs.ok ? slugs.value : []) {
      yield { ...record, [rule.to]: candidate };
      refusal = fail("taken", "is already taken");
    }
  }
  return {
    column,
    rows: rows(),
    failure: () => ({ ok: false, errors: refusal.errors.map((error) => ({ ...error, path: [rule.to] })) }),
  };
}
