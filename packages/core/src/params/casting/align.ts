import { isList, isRecord, own, ownEntries, setOwn } from "./outside.js";
import { type KeyStyle, recase } from "./recase.js";
import { isMissing } from "./scalar.js";
import { type Shape, shapeOf } from "./shape.js";

/** How the input was written. A query string cannot tell one item from a list of one. */
export type Spelling = { keys?: KeyStyle | undefined; query?: boolean };

/** Respells input as the schema declares it. The schema leads, so keys inside `json` are left alone. */
export function align(schema: Shape, input: unknown, spelling: Spelling): unknown {
  const shape = shapeOf(schema, input);
  const { entries, item, items, value: recordValue } = shape;
  if (item || items) {
    const list = spelling.query ? asList(input) : input;
    if (!isList(list)) return list;
    return Array.from(list.keys(), (index) => {
      const child = items?.[index] ?? item;
      return child ? align(child, own(list, index), spelling) : own(list, index);
    });
  }
  if (["union", "variant", "intersect"].includes(shape.type)) {
    return (shape.options as Shape[]).reduce((value, option) => align(option, value, { keys: spelling.keys }), input);
  }
  if (!isRecord(input) || !(entries || recordValue)) return input;

  const copy: Record<string, unknown> = {};
  for (const [key, value] of ownEntries(input)) {
    setOwn(copy, key, recordValue ? align(recordValue, value, spelling) : value);
  }
  for (const [key, field] of Object.entries(entries ?? {})) {
    const styled = spelling.keys ? recase(key, spelling.keys) : key;
    const source = own(input, styled) === undefined ? key : styled;
    if (own(input, source) === undefined) continue;
    if (!Object.hasOwn(entries ?? {}, source)) delete copy[source];
    setOwn(copy, key, align(field, own(input, source), spelling));
  }
  return copy;
}

function asList(input: unknown): unknown {
  if (isMissing(input) || isList(input)) return input;
  const indexed = isRecord(input) && Object.keys(input).every((key) => /^\d{1,9}$/.test(key));
  return indexed ? Object.values(input) : [input];
}
