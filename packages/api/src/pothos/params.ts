import { valueTypeOf } from "@copydesk/core/internal";
import { errorCodes, type InferInput, type Result, toUserErrors, type UserError } from "@copydesk/core/params";
import type { InputObjectRef, ObjectRef, SchemaTypes } from "@pothos/core";
import { type AnyBuilder, inputFields, once } from "./types.js";

type Schema = Parameters<typeof valueTypeOf>[0];

/**
 * An input type with the fields of a params object. It checks only their types, so `cast` what a resolver gets.
 * A group `venue` in `EventInput` is `EventVenueInput`.
 */
export function inputTypeOf<Types extends SchemaTypes, TSchema extends Schema>(
  builder: PothosSchemaTypes.SchemaBuilder<Types>,
  name: string,
  schema: TSchema,
): InputObjectRef<Types, InferInput<TSchema>> {
  // A pipe may turn the object into anything, but it is the input that counts here.
  const type = valueTypeOf((schema as { pipe?: Schema[] }).pipe?.[0] ?? schema);
  if (type.kind !== "group") throw new TypeError("inputTypeOf needs a schema made by p.object");
  const any = builder as unknown as AnyBuilder;
  return any.inputType(name, { fields: (t) => inputFields(any, t, name.replace(/Input$/, ""), type.members) }) as never;
}

/** The type `UserError`, for a payload's `userErrors`. */
export function userErrorType<Types extends SchemaTypes>(
  builder: PothosSchemaTypes.SchemaBuilder<Types>,
): ObjectRef<Types, UserError> {
  const any = builder as unknown as AnyBuilder;
  return once(builder, "UserError", () => {
    const code = any.enumType("UserErrorCode", { values: errorCodes.map((one) => one.toUpperCase()) });
    const description = 'The path inside the input, without `input` itself: `["tags", "2"]`.';
    return any.objectRef<UserError>("UserError").implement({
      fields: (t) => ({
        field: t.stringList({ nullable: false, description, resolve: (error) => error.field }),
        code: t.field({ type: code, nullable: false, resolve: (error) => error.code }),
        message: t.string({ nullable: false, resolve: (error) => error.message }),
      }),
    });
  }) as never;
}

/** A result's errors as `userErrors`: none if it is a success. */
export function userErrorsOf(result: Result<unknown>): UserError[] {
  return result.ok ? [] : toUserErrors(result.errors);
}
