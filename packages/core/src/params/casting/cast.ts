import type * as v from "valibot";
import { checkChoice, checkOptions } from "../../options.js";
import { fail, ok, type Result } from "../../result.js";
import { align } from "./align.js";
import { NO_MESSAGE, toFieldErrors } from "./field-errors.js";
import { type Config, run } from "./param.js";
import { type KeyStyle, keyStyles } from "./recase.js";

/** The options of `cast`. */
export type CastOptions = {
  /** The input's key style, at every depth. The declared keys are still accepted. */
  keys?: KeyStyle | undefined;
};

const CONFIG: Config = { message: NO_MESSAGE };

/** Casts and checks outside input. It reports all errors, up to 100, and never throws on input. */
export function cast<TSchema extends v.GenericSchema>(
  schema: TSchema,
  input: unknown,
  options?: CastOptions,
): Result<v.InferOutput<TSchema>> {
  if (options) {
    checkOptions("cast", options, ["keys"]);
    checkChoice("keys", options.keys, keyStyles);
  }
  try {
    const dataset = run(schema, options?.keys ? align(schema, input, options) : input, CONFIG);
    return dataset.issues ? { ok: false, errors: toFieldErrors(dataset.issues) } : ok(dataset.value);
  } catch (error) {
    // Only a recursive schema can be led this deep. Anything else is a fault in someone's own check.
    if (!(error instanceof Error && /call stack|too much recursion/i.test(error.message))) throw error;
    return fail("invalid", "is nested too deeply");
  }
}
