import { checkOptions } from "../../options.js";
import { fieldError } from "../../result.js";
import type { Param } from "../casting/param.js";
import { type Rule, type Scalar, scalar, trim } from "../casting/scalar.js";

/** The options that every scalar takes. Their values are cast like input. */
export type MembershipOptions<T> = {
  equals?: T;
  notEquals?: T;
  included?: readonly T[];
  excluded?: readonly T[];
};

/** A scalar kind as a builder describes it. */
export type Builder<T> = Scalar<T> & {
  /** The options it takes besides the membership ones. */
  known?: readonly string[];
  /** Text that is the same for equal values. */
  identity?: (value: T) => string;
};

/** Lists values in a message, and keeps the message short. */
export function listed(values: readonly unknown[]): string {
  const shown = values.slice(0, 20).map(String).join(", ");
  return values.length > 20 ? `${shown}, …` : shown;
}

/** Builds a scalar, with `equals`, `notEquals`, `included` and `excluded` after its own rules. */
export function build<TInput, T>(builder: Builder<T>, options: MembershipOptions<unknown>): Param<TInput, T> {
  const { name, known = [], identity = String, ...rest } = builder;
  const kind = { normalize: trim, ...rest };
  checkOptions(name, options, [...known, "equals", "notEquals", "included", "excluded"]);
  const rules: Rule<T>[] = [...(kind.rules ?? [])];
  const jsonSchema = { ...kind.jsonSchema };

  const add = (option: keyof typeof options, wanted: boolean, message: string): void => {
    const given = options[option];
    if (given === undefined) return;
    const list = option === "included" || option === "excluded" ? given : [given];
    if (!Array.isArray(list)) throw new TypeError(`${name}: ${option} must be an array`);
    const values = list.map((item) => {
      const result = kind.read(typeof item === "string" ? (kind.normalize?.(item) ?? item) : item);
      if (!result.ok) throw new TypeError(`${name}: ${option} ${result.errors[0]?.message}`);
      return result.value;
    });
    const members = new Set(values.map(identity));
    const error = fieldError("invalid", `${message} ${listed(values)}`, { [option]: given });
    rules.push((value) => (members.has(identity(value)) === wanted ? undefined : error));

    // A decimal may come as a number or as text, and a time is written as it was given.
    const spellings = [...new Set([...list, ...values].map(asJson))];
    const keyword = wanted ? { enum: spellings } : { not: { enum: spellings } };
    if (Object.keys(keyword).some((key) => key in jsonSchema)) {
      jsonSchema.allOf = [...((jsonSchema.allOf as unknown[]) ?? []), keyword];
    } else {
      Object.assign(jsonSchema, keyword);
    }
  };
  add("equals", true, "must be");
  add("notEquals", false, "must not be");
  add("included", true, "must be one of");
  add("excluded", false, "must not be any of");
  return scalar({ ...kind, name, rules, jsonSchema });
}

/** A value as JSON would carry it. */
export function asJson(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (_, item) => (typeof item === "bigint" ? String(item) : item)));
}
