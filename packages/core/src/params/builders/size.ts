import { checkCount } from "../../options.js";
import { type FieldError, fieldError } from "../../result.js";

/** Bounds on a length. */
export type SizeOptions = { min?: number; max?: number; length?: number };

/** The bounds that size options come to, and the error for passing each. */
export type Size = { min: number; max: number; tooShort: FieldError; tooLong: FieldError };

/** Settles `min`, `max` and `length` for a text or an array. */
export function sizeOf(options: SizeOptions, unit: "character" | "item"): Size {
  for (const name of ["min", "max", "length"] as const) checkCount(name, options[name]);
  const { length } = options;
  const min = Math.max(options.min ?? 0, length ?? 0);
  const max = Math.min(options.max ?? Infinity, length ?? Infinity);
  if (min > max) throw new TypeError("No length is within min, max and length");
  const error = (code: "too_short" | "too_long", bound: string, params: SizeOptions): FieldError => {
    const count = params.min ?? params.max;
    const verb = unit === "item" ? "have" : "be";
    const amount = `${length === undefined ? bound : "exactly"} ${count} ${unit}${count === 1 ? "" : "s"}`;
    return fieldError(code, `must ${verb} ${amount}`, length === undefined ? params : { length });
  };
  return {
    min,
    max,
    tooShort: error("too_short", "at least", { min }),
    tooLong: error("too_long", "at most", { max }),
  };
}
