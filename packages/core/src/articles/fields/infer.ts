import type * as v from "valibot";
import type { InferInput, JsonValue, ObjectParam } from "../../params/index.js";
import type { FieldDeclarations } from "./field.js";

/** No own fields. */
export type NoFields = Record<never, never>;

/** One object type in place of an intersection, as an editor shows it best. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The schema of each declaration that has one. */
export type SchemasOf<TFields> = {
  -readonly [K in keyof TFields as TFields[K] extends { schema: unknown } | { kind: "schema" } ? K : never]: Extract<
    TFields[K] extends { schema: infer TSchema } ? TSchema : TFields[K],
    v.GenericSchema
  >;
};

/** A cast value as an article shows it: times as text, and a group with all its members. */
type Shown<T> = unknown extends T
  ? JsonValue
  : JsonValue extends T
    ? JsonValue
    : T extends Date | bigint | { toJSON(): string }
      ? string
      : T extends readonly (infer TItem)[]
        ? Shown<TItem>[]
        : T extends object
          ? { -readonly [K in keyof T]-?: Shown<Exclude<T[K], undefined>> | null }
          : T extends undefined
            ? null
            : T;

/** What an article shows of its own fields. Any of them may be `null`: the article may be older than the field. */
export type OwnValues<TFields extends FieldDeclarations> = {
  -readonly [K in keyof SchemasOf<TFields>]: Shown<Exclude<v.InferOutput<SchemasOf<TFields>[K]>, undefined>> | null;
};

// Valibot's own `optional` has no `null`, but as a field it takes one.
type Clearable<T> = { [K in keyof T]: undefined extends T[K] ? T[K] | null : T[K] };

/** What a create takes for these declarations. */
export type InputOf<TFields> = Clearable<InferInput<ObjectParam<SchemasOf<TFields>>>>;

/** What a list takes for those of them that have `filter`. */
export type FilterOf<TFields> = Partial<
  InputOf<{ [K in keyof TFields as TFields[K] extends { filter: boolean } ? K : never]: TFields[K] }>
>;
