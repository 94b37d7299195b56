// A field's schema may be any of Valibot's. These make it keep the promises that a builder keeps by itself.
import type * as v from "valibot";
import { isRecord, own } from "../../params/casting/outside.js";
import { isParam } from "../../params/casting/param.js";
import type { Shape } from "../../params/casting/shape.js";
import { converts, isOptional, valueTypeOf } from "../../params/describing/value-type.js";
import * as p from "../../params/index.js";
import { at, type FieldError, type Result } from "../../result.js";
import { readInstant, readNaiveDateTime } from "../../time/index.js";
import { isNumeric } from "../../time/unix.js";
import { toJson } from "./json.js";

type Reader = (input: unknown) => unknown;

const storable = p.json({ maxBytes: Number.MAX_SAFE_INTEGER, maxDepth: 1000 });

/**
 * Reads what the doors send into what a schema takes, or is `undefined` if they are the same. A door sends back
 * what it was shown, with times as ISO 8601 and absent members as `null`; a query or a CSV cell has only text.
 */
export function readerOf(schema: Shape): Reader | undefined {
  if (schema.wrapped) return readerOf(schema.wrapped);
  if (schema.entries) return groupReader(schema.entries);
  const readItem = schema.item && readerOf(schema.item);
  if (readItem) return (input) => (Array.isArray(input) ? input.map(readItem) : input);
  const readText = textReader(schema);
  if (!readText) return undefined;
  return (input) => {
    const result = typeof input === "string" ? readText(input) : undefined;
    return result?.ok ? result.value : input;
  };
}

function groupReader(entries: Record<string, Shape>): Reader | undefined {
  const members = Object.entries(entries)
    .map(([name, schema]) => ({ name, read: readerOf(schema), omitted: isOptional(schema) && !takesNull(schema) }))
    .filter(({ read, omitted }) => read || omitted);
  if (members.length === 0) return undefined;
  return (input) => {
    if (!isRecord(input)) return input;
    const group = { ...input };
    for (const { name, read, omitted } of members) {
      const value = own(input, name);
      if (value === null && omitted) delete group[name];
      else if (value !== undefined && read) group[name] = read(value);
    }
    return group;
  };
}

function takesNull(schema: Shape): boolean {
  if (["nullable", "nullish"].includes(schema.type) || (schema.type === "optional" && isParam(schema))) return true;
  return schema.wrapped !== undefined && takesNull(schema.wrapped);
}

function textReader({
  type,
  builder,
  naive,
  options = [],
}: Shape): ((text: string) => Result<unknown> | undefined) | undefined {
  const by = (schema: v.GenericSchema) => (text: string) => p.cast(schema, text);
  if (builder === "unixTimestamp") {
    return (text) => (isNumeric(text.trim()) ? undefined : naive ? readNaiveDateTime(text) : readInstant(text));
  }
  if (builder) return undefined;
  if (type === "number") return by(p.float());
  if (type === "boolean") return by(p.boolean());
  if (type === "picklist" && options.some((one) => typeof one !== "string")) return by(p.oneOf(options as number[]));
  if (type !== "date") return undefined;
  return (text) => {
    const time = readInstant(text);
    return time.ok ? p.ok(new Date(time.value.epochMilliseconds)) : time;
  };
}

/** Whether a schema may give what no database can hold: a NUL, half a character, an infinity. */
export function isUnguarded(schema: Shape): boolean {
  return partsOf(schema).some((part) => part.pipe || part.builder === "custom" || !isParam(part));
}

/** Why the value that such a schema gave cannot be stored, if it cannot. */
export function unstorable(name: string, value: unknown): FieldError[] {
  // Inside a list, as it is inside the article's values, and so that blank text is a value.
  const result = p.cast(storable, [toJson(value)]);
  return result.ok ? [] : at(name, result).errors;
}

/** Whether a schema may give what it would not take, so that a stored value cannot be cast again. */
export function isOneWay(schema: Shape): boolean {
  return partsOf(schema).some(
    (part) => converts(part) || (part.builder === "custom" && valueTypeOf(part).kind === "json"),
  );
}

function partsOf(schema: Shape): Shape[] {
  const { wrapped, item, value, entries = {}, items = [], options = [], pipe = [] } = schema;
  const children = [wrapped, item, value, ...Object.values(entries), ...items, ...options, ...pipe] as Shape[];
  return [schema, ...children.filter((child) => child?.kind === "schema").flatMap(partsOf)];
}
