import { fail, ok, type Result } from "../../result.js";
import type { Param } from "../casting/param.js";
import { mustBe } from "../casting/scalar.js";
import { UUID } from "./formats.js";
import { build, listed, type MembershipOptions } from "./membership.js";

const BOOLEANS = new Map<unknown, boolean>([
  ...[true, 1, "true", "1", "yes", "on"].map((spelling) => [spelling, true] as const),
  ...[false, 0, "false", "0", "no", "off"].map((spelling) => [spelling, false] as const),
]);

/** True or false, also spelt `1`/`0`, `yes`/`no` or `on`/`off`. */
export function boolean(options: MembershipOptions<boolean> = {}): Param<boolean | string | number, boolean> {
  const read = (input: unknown): Result<boolean> => {
    const value = BOOLEANS.get(typeof input === "string" ? input.toLowerCase() : input);
    return value === undefined ? mustBe("true or false") : ok(value);
  };
  return build({ name: "boolean", read, jsonSchema: { type: "boolean" } }, options);
}

/** A UUID. It comes out in lower case. */
export function uuid(options: MembershipOptions<string> = {}): Param<string, string> {
  const read = (input: unknown): Result<string> =>
    typeof input === "string" && UUID.test(input) ? ok(input.toLowerCase()) : mustBe("a UUID");
  return build({ name: "uuid", read, jsonSchema: { type: "string", format: "uuid", pattern: UUID.source } }, options);
}

/** One of some values, or the text that spells one: `oneOf(["cat", "dog"])` infers `"cat" | "dog"`. */
export function oneOf<const T extends string | number | boolean>(
  values: readonly T[],
  options: MembershipOptions<NoInfer<T>> & { ignoreCase?: boolean } = {},
): Param<T | string, T> {
  if (!Array.isArray(values) || values.length === 0) throw new TypeError("oneOf: give at least one value");
  const spell = (value: unknown): string => (options.ignoreCase ? String(value).toLowerCase() : String(value)).trim();
  const bySpelling = new Map(values.map((value) => [spell(value), value]));
  const read = (input: unknown): Result<T> => {
    if (values.includes(input as T)) return ok(input as T);
    const value = typeof input === "string" ? bySpelling.get(spell(input)) : undefined;
    return value === undefined ? fail("invalid", `must be one of ${listed(values)}`, { values }) : ok(value);
  };
  const type = values.every((value) => typeof value === "string") && { type: "string" };
  return build({ name: "oneOf", known: ["ignoreCase"], read, jsonSchema: { ...type, enum: values } }, options);
}
