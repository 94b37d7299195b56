import { toJsonSchema as convert } from "@valibot/to-json-schema";
import type * as v from "valibot";
import { isParam, type JsonSchema } from "../casting/param.js";

/** JSON Schema 2020-12 of the input. A check that it cannot state is named in `$comment`. */
export function toJsonSchema(schema: v.GenericSchema): JsonSchema {
  return convert(schema, {
    target: "draft-2020-12",
    typeMode: "input",
    errorMode: "ignore",
    overrideSchema: ({ valibotSchema, jsonSchema }) =>
      isParam(valibotSchema) ? valibotSchema.describe(jsonSchema as JsonSchema) : undefined,
    overrideAction: ({ valibotAction, jsonSchema, errors }) => {
      if (!errors || valibotAction.kind !== "validation") return undefined;
      const comment = [jsonSchema.$comment, `Also checked: ${valibotAction.type}`];
      return { ...jsonSchema, $comment: comment.filter(Boolean).join(". ") };
    },
  }) as JsonSchema;
}
