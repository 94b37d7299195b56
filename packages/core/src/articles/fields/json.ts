import { isRecord, own, setOwn } from "../../params/casting/outside.js";
import type { JsonValue } from "../../params/index.js";
import { formatInstant, type Temporal } from "../../time/index.js";
import { kindOf } from "../../time/kind.js";

// No value may be deeper, so a deeper patch is left as it is, for its cast to refuse.
const MAX_DEPTH = 1000;

/** A cast value as it is stored and served. Times become text, instants in the form of `createdAt`. */
export function toJson(value: unknown): JsonValue {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return (value ?? null) as JsonValue;
  if (Array.isArray(value)) return value.map(toJson);
  if ("toJSON" in value && typeof value.toJSON === "function") {
    const isInstant = ["Instant", "Date"].includes(kindOf(value) ?? "");
    return isInstant ? formatInstant(value as Temporal.Instant) : toJson(value.toJSON());
  }
  if (!isRecord(value)) throw new TypeError("A field's schema gave a value that JSON cannot hold.");
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, toJson(item)]));
}

/** Whether two JSON values are equal. The order of an object's keys carries no meaning; an array's does. */
export function same(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => same(item, b[index]));
  if (!isRecord(a) || !isRecord(b)) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]));
}

/** Applies a JSON merge patch (RFC 7396). */
export function merge(target: unknown, patch: unknown, depth = 0): unknown {
  if (!isRecord(patch) || depth > MAX_DEPTH) return patch;
  const merged = isRecord(target) ? { ...target } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete merged[key];
    else if (value !== undefined) setOwn(merged, key, merge(own(merged, key), value, depth + 1));
  }
  return merged;
}
