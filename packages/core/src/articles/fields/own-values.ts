import { isRecord, own } from "../../params/casting/outside.js";
import { isOfType, type ValueType } from "../../params/describing/value-type.js";
import type { JsonObject, JsonValue } from "../../params/index.js";
import { defaultOf, type Field } from "./field.js";
import { same, toJson } from "./json.js";

/** Hears of a part of a stored value that is not served. */
export type OnHidden = (why: "undeclared" | "misfit", path: (string | number)[]) => void;

/** What an article shows for an own field: its value, the default if it has none, `null` if it no longer fits. */
export function ownValue(field: Field, values: JsonObject | undefined, onHidden?: OnHidden): JsonValue {
  const value = (values && (own(values, field.name) as JsonValue | undefined)) ?? null;
  return fitted(field.type, value ?? defaultOf(field), onHidden && within(field.name, onHidden));
}

/** A cast value as it will be stored. Throws if the field's own schema has made it unreadable. */
export function toOwnValue(field: Field, cast: unknown): JsonValue {
  const value = toJson(cast);
  fitted(field.type, value, () => {
    throw new TypeError(`The schema of the field ${field.name} gave a value of another type than it declares.`);
  });
  return value;
}

/** An article's own values after a merge patch, whose cast is `changes`. What the config hides of a group stays. */
export function mergedValues(
  fields: readonly Field[],
  values: JsonObject,
  changes: Record<string, unknown>,
): JsonObject {
  const merged = { ...values };
  for (const { name, type } of fields) {
    const [stored, value] = [values[name], changes[name]];
    if (type.kind === "group" && stored && value) merged[name] = laidOver(type, stored, toJson(value));
  }
  return merged;
}

function laidOver(type: ValueType, stored: JsonValue, value: JsonValue): JsonValue {
  if (same(fitted(type, stored), fitted(type, value))) return stored;
  if (type.kind !== "group" || !isRecord(stored) || !isRecord(value)) return value;
  const group = { ...stored } as JsonObject;
  for (const { name, type: memberType } of type.members) {
    const member = laidOver(
      memberType,
      (own(stored, name) ?? null) as JsonValue,
      (own(value, name) ?? null) as JsonValue,
    );
    if (member === null) delete group[name];
    else group[name] = member;
  }
  return group;
}

function fitted(type: ValueType, value: JsonValue, onHidden?: OnHidden): JsonValue {
  if (value === null) return null;
  if (!isOfType(type, value)) {
    onHidden?.("misfit", []);
    return null;
  }
  if (type.kind === "list") {
    const given = value as JsonValue[];
    const items = given.map((item, index) => fitted(type.item, item, onHidden && within(index, onHidden)));
    if (type.nullableItems || !items.includes(null)) return items;
    if (given.includes(null)) onHidden?.("misfit", []);
    return null;
  }
  if (type.kind !== "group") return value;
  for (const key of onHidden ? Object.keys(value) : []) {
    if (!type.members.some(({ name }) => name === key)) onHidden?.("undeclared", [key]);
  }
  const group: JsonObject = {};
  for (const { name, type: memberType } of type.members) {
    const member = (own(value as JsonObject, name) ?? null) as JsonValue;
    group[name] = fitted(memberType, member, onHidden && within(name, onHidden));
  }
  return group;
}

function within(key: string | number, onHidden: OnHidden): OnHidden {
  return (why, path) => onHidden(why, [key, ...path]);
}

/** What a field shows for a value that it has just been given. */
export function asShown(field: Field, value: JsonValue): JsonValue {
  return ownValue(field, { [field.name]: value });
}
