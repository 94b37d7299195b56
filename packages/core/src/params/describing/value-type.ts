import type * as v from "valibot";
import type { JsonValue } from "../builders/json.js";
import type { JsonSchema } from "../casting/param.js";
import type { Shape } from "../casting/shape.js";
import { toJsonSchema } from "./json-schema.js";

type PlainKind = "id" | "string" | "int" | "safeInt" | "float" | "decimal" | "boolean" | "date" | "time";

/** What a value is, apart from the rules it must keep. Each door derives its own types from this. */
export type ValueType =
  | { kind: PlainKind | "json" | "jsonObject" }
  /** With `unix`, it may be given as a number. */
  | { kind: "instant" | "naiveDateTime"; unix?: boolean }
  /** One of a user's values, which may change. */
  | { kind: "choice"; values: readonly (string | number | boolean)[] }
  /** One of Copydesk's own words. */
  | { kind: "enum"; name: string; values: readonly string[] }
  | { kind: "list"; item: ValueType; nullableItems?: boolean }
  | { kind: "group"; members: readonly Member[] };

/** A named value of a group. */
export type Member = {
  name: string;
  type: ValueType;
  required: boolean;
  description?: string | undefined;
};

const OPTIONAL = ["optional", "exact_optional", "nullish", "nullable", "undefinedable"];
// These steps of a pipe may give a value of any type.
const CONVERTING =
  /^(?:(?:raw_)?transform|to_(?:number|string|boolean|date|bigint)|(?:parse|stringify)_json|parse_boolean|(?:map|reduce)_items|find_item)$/;
const INT = 2 ** 31;

const BY_BUILDER: Record<string, ValueType> = {
  decimal: { kind: "decimal" },
  date: { kind: "date" },
  time: { kind: "time" },
  dateTime: { kind: "instant" },
  naiveDateTime: { kind: "naiveDateTime" },
};

/** The type of what a schema gives. Whatever cannot be told is `json`. */
export function valueTypeOf(schema: v.GenericSchema): ValueType {
  const { type, wrapped, item, entries, builder = "", naive } = schema as Shape;
  if (converts(schema)) return { kind: "json" };
  if (wrapped) return valueTypeOf(wrapped);
  if (type === "array" && item) return { kind: "list", item: valueTypeOf(item), nullableItems: isOptional(item) };
  if (entries && (type === "object" || type === "strict_object")) {
    return { kind: "group", members: Object.entries(entries).map(([name, member]) => memberOf(name, member)) };
  }
  if (builder === "unixTimestamp") return { kind: naive ? "naiveDateTime" : "instant", unix: true };
  if (type === "date") return { kind: "instant" };
  const json = toJsonSchema(schema);
  if (builder === "oneOf" || type === "picklist") return { kind: "choice", values: json.enum as string[] };
  return BY_BUILDER[builder] ?? fromJsonSchema(json);
}

/** What a schema says of the value that it casts under `name`. */
export function memberOf(name: string, schema: v.GenericSchema): Member {
  return {
    name,
    type: valueTypeOf(schema),
    required: !isOptional(schema),
    description: descriptionOf(schema),
  };
}

/** Whether a value in JSON is of this type. Of a list or a group, only the outside is looked at. */
export function isOfType(type: ValueType, value: JsonValue): boolean {
  const test = TEXTS[type.kind];
  if (test) return typeof value === "string" && test.test(value);
  switch (type.kind) {
    case "int":
      return Number.isInteger(value) && (value as number) >= -INT && (value as number) < INT;
    case "safeInt":
      return Number.isSafeInteger(value);
    case "float":
      return typeof value === "number";
    case "boolean":
      return typeof value === "boolean";
    case "choice":
      return type.values.some((choice) => typeof choice === typeof value);
    case "list":
      return Array.isArray(value);
    case "group":
    case "jsonObject":
      return typeof value === "object" && value !== null && !Array.isArray(value);
    default:
      return type.kind === "json" || typeof value === "string";
  }
}

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const CLOCK = String.raw`\d\d:\d\d:\d\d(?:\.\d+)?`;
const TEXTS: Partial<Record<ValueType["kind"], RegExp>> = {
  decimal: /^-?\d+(?:\.\d+)?$/,
  date: new RegExp(`^${DAY}$`),
  time: new RegExp(`^${CLOCK}$`),
  instant: new RegExp(`^${DAY}T${CLOCK}Z$`),
  naiveDateTime: new RegExp(`^${DAY}T${CLOCK}$`),
};

function fromJsonSchema({ type, minimum, maximum, exclusiveMinimum, exclusiveMaximum }: JsonSchema): ValueType {
  if (type === "string" || type === "boolean") return { kind: type };
  if (type === "number") return { kind: "float" };
  if (type === "object") return { kind: "jsonObject" };
  if (type !== "integer") return { kind: "json" };
  const low = Number(minimum) >= -INT || Number(exclusiveMinimum) >= -INT - 1;
  const high = Number(maximum) < INT || Number(exclusiveMaximum) <= INT;
  return { kind: low && high ? "int" : "safeInt" };
}

/** Whether a schema's own pipe may give a value of any type. */
export function converts({ pipe = [] }: Shape): boolean {
  return pipe.some((step) => step.kind === "transformation" && CONVERTING.test(step.type));
}

/** Whether a schema lets its value be left out. */
export function isOptional(schema: v.GenericSchema): boolean {
  return OPTIONAL.includes(schema.type);
}

function descriptionOf({ pipe, wrapped }: Shape): string | undefined {
  return pipe?.findLast((step) => step.type === "description")?.description ?? (wrapped && descriptionOf(wrapped));
}
