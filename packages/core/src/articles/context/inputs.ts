import * as v from "valibot";
import { isRecord, own } from "../../params/casting/outside.js";
import type { Shape } from "../../params/casting/shape.js";
import * as p from "../../params/index.js";
import type { Result } from "../../result.js";
import type { TimeUnit } from "../../time/index.js";
import { articleStatuses, controls, declarations, declareAll, type Surroundings } from "../fields/built-in.js";
import type { Declared, FieldDeclarations } from "../fields/field.js";
import { isUnguarded, readerOf, unstorable } from "../fields/guards.js";
import type { FilterOf, Flat, InputOf, NoFields } from "../fields/infer.js";
import { articleOrders, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "../model/order.js";
import { formerPath } from "../values/former-paths.js";
import * as values from "../values/schemas.js";
import type { SlugStyle } from "../values/slugs.js";
import { timestamp } from "../values/timestamp.js";

type BuiltIn = ReturnType<typeof declarations>;
type Controls = typeof controls;
type Schemas = Record<string, v.GenericSchema>;

/** What `create` takes. Write `satisfies CreateInput<typeof fields>` to have a misspelt key caught. */
export type CreateInput<TFields extends FieldDeclarations = NoFields> = InputOf<
  BuiltIn & TFields & Pick<Controls, "slugStyle" | "timeUnit">
>;

/** What `update` takes. */
export type UpdateInput<TFields extends FieldDeclarations = NoFields> = Partial<InputOf<BuiltIn & TFields & Controls>>;

/** What `list` takes. */
export type ListInput<TFields extends FieldDeclarations = NoFields> = Flat<
  p.InferInput<p.ObjectParam<typeof paging & ReturnType<typeof fixedFilters>>> & FilterOf<BuiltIn & TFields>
>;

/** A cast create or update: fields by name, and the controls. */
export type Changes = Record<string, unknown> & {
  slug?: string | null;
  slugStyle?: SlugStyle | null;
  regenerateSlug?: boolean | null;
  expectedVersion?: number | null;
};

/** Cast filters: those below, and fields by name. */
export type Filters = p.InferOutput<p.ObjectParam<ReturnType<typeof fixedFilters>>> & Record<string, unknown>;

type Cast = {
  create: Changes;
  update: Changes;
  filter: Filters;
  list: Filters & p.InferOutput<p.ObjectParam<typeof paging>>;
};

/** The schemas that depend on settings and fields, and the way to cast with them. */
export type Inputs = {
  /** With Unix time in seconds. */
  schemas: Record<keyof Cast, p.ObjectParam<Schemas>>;
  /** Reads Unix time in the input's own `timeUnit`, so that one cast reports every error. */
  cast<TName extends keyof Cast>(name: TName, input: unknown): Result<Cast[TName]>;
};

function optional<T extends v.GenericSchema>(schema: T, description: string) {
  return v.pipe(p.optional(schema), v.description(description));
}

const pageSize = p.integer({ min: 0, max: MAX_PAGE_SIZE });

/** What any list that is read forward takes. */
export const forward = {
  first: optional(pageSize, `The size of a page read forward. Default ${DEFAULT_PAGE_SIZE}.`),
  after: p.optional(p.string({ max: 200 })),
};

/** The input of `revisions` and of `changes`. */
export const pageInput = p.object(forward);

const paging = {
  ...forward,
  last: optional(pageSize, "The size of a page read backward."),
  before: forward.after,
  orderBy: optional(p.oneOf(articleOrders, { ignoreCase: true }), "Default CREATED_DESC."),
  id: optional(p.string({ max: 200 }), "Gives that article, or none."),
  path: optional(formerPath, "Gives the article that has this former path, or none."),
};

/** The controls, as fields. */
export const controlFields: readonly Declared[] = declareAll(controls);

const { regenerateSlug, expectedVersion, ...onCreate } = schemasOf(controlFields, ({ schema }) => schema);

/** The input of a delete, and of restoring a revision. */
export const versionInput = p.object({
  expectedVersion: v.pipe(controls.expectedVersion.schema, v.description(controls.expectedVersion.description)),
});

function fixedFilters({ settings, unit, now }: Surroundings) {
  const time = timestamp(unit, settings.timezone, now);
  return {
    status: p.optional(p.oneOf(articleStatuses, { ignoreCase: true })),
    tag: optional(values.tag, "Compared ignoring case."),
    publishedFrom: optional(time, "Inclusive."),
    publishedBefore: optional(time, "Exclusive."),
    timeUnit: v.pipe(controls.timeUnit.schema, v.description(controls.timeUnit.description)),
  };
}

function define(surroundings: Surroundings, ownFields: readonly Declared[]): Inputs["schemas"] {
  const fields = [...declareAll(declarations(surroundings)), ...ownFields].filter(({ writable }) => writable);
  // A built-in default is set without being cast again. In the schema, client generators would make the key required.
  const onNew = (field: Declared): v.GenericSchema | undefined =>
    field.own || field.required ? field.schema : p.optional(unwrapped(field));
  const onStored = (field: Declared): v.GenericSchema | undefined =>
    field.permanent ? unwrapped(field) : field.schema;
  const filtered = fields.filter((field) => field.filter).map((field) => ({ ...field, description: undefined }));
  // A pipe around an optional schema may change the value that is stored, so a filter goes through it too.
  const onFilter = (field: Declared): v.GenericSchema =>
    p.optional(field.schema && "pipe" in field.schema ? field.schema : unwrapped(field));
  const filter = { ...fixedFilters(surroundings), ...schemasOf(filtered, onFilter) };
  return {
    create: p.object({ ...schemasOf(fields, onNew), ...onCreate }),
    update: p.partial(
      p.object({ ...schemasOf(fields, onStored), ...onCreate, regenerateSlug, expectedVersion } as Schemas),
    ),
    filter: p.object<Schemas>(filter),
    list: p.object<Schemas>({ ...paging, ...filter }),
  };
}

function schemasOf(fields: readonly Declared[], pick: (field: Declared) => v.GenericSchema | undefined): Schemas {
  const entries = fields.map((field) => {
    const schema = pick(field) as v.GenericSchema;
    return [field.name, field.description ? v.pipe(schema, v.description(field.description)) : schema];
  });
  return Object.fromEntries(entries);
}

function unwrapped({ schema }: Declared): v.GenericSchema {
  return (schema as Shape).wrapped ?? (schema as Shape);
}

/** The inputs of one site. Each unit's schemas are made when they are first needed. */
export function defineInputs(surroundings: Omit<Surroundings, "unit">, ownFields: readonly Declared[]): Inputs {
  const schemas = define({ ...surroundings, unit: "second" }, ownFields);
  const byUnit: Partial<Record<TimeUnit, Inputs["schemas"]>> = { second: schemas };
  const readOwn = readerOf(p.object(schemasOf(ownFields, ({ schema }) => schema)));
  const unguarded = ownFields.filter(({ schema }) => schema && isUnguarded(schema));
  return {
    schemas,
    cast(name, input) {
      const given = isRecord(input) ? own(input, "timeUnit") : undefined;
      const read = given ? p.cast(controls.timeUnit.schema, given) : undefined;
      const unit = (read?.ok && read.value) || "second";
      byUnit[unit] ??= define({ ...surroundings, unit }, ownFields);
      const result = p.cast(byUnit[unit][name], readOwn ? readOwn(input) : input);
      const errors = result.ok ? unguarded.flatMap((field) => unstorable(field.name, result.value[field.name])) : [];
      return errors.length > 0 ? { ok: false, errors } : (result as Result<never>);
    },
  };
}
