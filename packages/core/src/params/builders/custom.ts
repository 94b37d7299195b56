import type { Result } from "../../result.js";
import type { JsonSchema, Param } from "../casting/param.js";
import { scalar } from "../casting/scalar.js";

/**
 * A type of your own. `read` gets every input that is not absent, blank or malformed text, and
 * chooses its own error codes. It guards the size of text itself.
 */
export function custom<T>(read: (input: unknown) => Result<T>, jsonSchema: JsonSchema = {}): Param<unknown, T> {
  return scalar({ name: "custom", read, jsonSchema, cap: null });
}
