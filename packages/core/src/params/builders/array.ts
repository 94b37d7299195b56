import type * as v from "valibot";
import { checkOptions } from "../../options.js";
import { fieldError } from "../../result.js";
import { cast } from "../casting/cast.js";
import { isList, own } from "../casting/outside.js";
import {
  adopt,
  type Config,
  type Dataset,
  defineParam,
  type JsonSchema,
  type Param,
  report,
  run,
} from "../casting/param.js";
import { isMissing, required } from "../casting/scalar.js";
import { asJson, listed } from "./membership.js";
import { checkSchema } from "./optional.js";
import { type SizeOptions, sizeOf } from "./size.js";

/** The options of `array`. `subset` lists the only items allowed. */
export type ArrayOptions<TItem = unknown> = SizeOptions & { subset?: readonly TItem[] };

/** An array of one kind of item. */
export interface ArrayParam<TItem extends v.GenericSchema>
  extends Param<readonly v.InferInput<TItem>[], v.InferOutput<TItem>[]> {
  readonly type: "array";
  readonly item: TItem;
}

/** An array: `array(string(), { max: 5 })`. */
export function array<TItem extends v.GenericSchema>(
  item: TItem,
  options: ArrayOptions<v.InferInput<TItem>> = {},
): ArrayParam<TItem> {
  checkSchema("array", item);
  checkOptions("array", options, ["min", "max", "length", "subset"]);
  const { min, max, tooShort, tooLong } = sizeOf(options, "item");
  const subset = options.subset?.map((member) => {
    const result = cast(item, member);
    if (!result.ok) throw new TypeError(`array: each of subset ${result.errors[0]?.message}`);
    return result.value;
  });
  const allowed = subset && new Set(subset.map(identity));
  const outsider = subset && fieldError("invalid", `may hold only ${listed(subset)}`, { subset });

  const runItems = (dataset: Dataset, config: Config): Dataset => {
    const input = dataset.value;
    if (!isList(input)) {
      return report(dataset, [isMissing(input) ? required() : fieldError("invalid", "must be an array")], false);
    }
    if (input.length > max) return report(dataset, [tooLong], false);
    const output: unknown[] = [];
    let outside = false;
    dataset.value = output;
    dataset.typed = true;
    for (let key = 0; key < input.length; key++) {
      const value = own(input, key);
      const element = run(item, value, config);
      output.push(element.value);
      if (!element.issues) outside ||= allowed?.has(identity(element.value)) === false;
      else if (adopt(dataset, element, { type: "array", origin: "value", input, key, value }, config)) break;
    }
    if (input.length < min) report(dataset, [tooShort], dataset.typed);
    return outside && outsider ? report(dataset, [outsider], dataset.typed) : dataset;
  };
  const describe = (derived: JsonSchema): JsonSchema => ({
    ...derived,
    ...(subset && { items: { ...(derived.items as JsonSchema), enum: asJson(subset) } }),
    ...(min > 0 && { minItems: min }),
    ...(max < Infinity && { maxItems: max }),
  });
  return defineParam({ type: "array", item, describe }, runItems);
}

function identity(value: unknown): unknown {
  return typeof value === "object" ? JSON.stringify(value) : value;
}
