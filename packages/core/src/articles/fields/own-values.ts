import { isRecord, own } from "../../params/casting/outside.js";
import { isOfType, type ValueType } from "../../params/describing/value-type.js";
import type { JsonObject, JsonValue } from "../../params/index.js";
import { readInstant, readNaiveDateTime } from "../../time/index.js";
import { isNumeric } from "../../time/unix.js";
import { defaultOf, type Field } from "./field.js";
import { toJson } from "./json.js";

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

/** Whether a type has Unix time anywhere in it. */
export function hasUnixTime(type: ValueType): boolean {
  if (type.kind === "group") return type.members.some((member) => hasUnixTime(member.type));
  return type.kind === "list" ? hasUnixTime(type.item) : "unix" in type;
}

/** Unix time is served as ISO 8601. This reads that again, so that what a field gives, it also takes. */
export function withTimesRead(type: ValueType, input: unknown): unknown {
  if (type.kind === "list" && Array.isArray(input)) return input.map((item) => withTimesRead(type.item, item));
  if (type.kind === "group" && isRecord(input)) {
    const read = type.members.map(({ name, type }) => [name, withTimesRead(type, own(input, name))]);
    return { ...input, ...Object.fromEntries(read) };
  }
  if (!("unix" in type) || typeof input !== "string" || isNumeric(input.trim())) return input;
  const time = type.kind === "instant" ? readInstant(input) : readNaiveDateTime(input);
  return time.ok ? time.value : input;
}

function fitted(type: ValueType, value: JsonValue, onHidden: OnHidden | undefined): JsonValue {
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
