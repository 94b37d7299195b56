import { checkCount, checkOptions } from "../../options.js";
import { type Failure, fail, fieldError, ok, type Result } from "../../result.js";
import { isList, isRecord, own, ownEntries, setOwn } from "../casting/outside.js";
import type { Param } from "../casting/param.js";
import { scalar } from "../casting/scalar.js";
import { byteLength, malformed } from "../casting/text.js";
import { BLANK } from "./string.js";

/** What JSON can hold. */
export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;

/** A JSON object. */
export type JsonObject = { [key: string]: JsonValue };

/** The options of `json`. */
export type JsonOptions = {
  /** As compact JSON in UTF-8. Default 1 MiB. */
  maxBytes?: number;
  /** Levels of objects and arrays, the outermost included. Default 32, at most 1,000. */
  maxDepth?: number;
};

/** Any JSON value. It comes out as a copy made of plain objects. */
export function json(options: JsonOptions = {}): Param<unknown, JsonValue> {
  checkOptions("json", options, ["maxBytes", "maxDepth"]);
  const { maxBytes = 1024 * 1024, maxDepth = 32 } = options;
  checkCount("maxBytes", maxBytes);
  checkCount("maxDepth", maxDepth);
  if (maxDepth > 1000) throw new TypeError("json: maxDepth must be at most 1000");
  const tooBig = fieldError("too_long", `must be at most ${maxBytes} bytes as JSON`, { maxBytes });

  const read = (input: unknown): Result<JsonValue> => {
    let room = maxBytes;
    let refusal: Failure | undefined;
    const spend = (bytes: number): void => {
      room -= bytes;
      if (room < 0) refusal ??= { ok: false, errors: [tooBig] };
    };
    const text = (value: string): string => {
      spend(value.length > room ? value.length : byteLength(JSON.stringify(value)));
      refusal ??= malformed(value);
      return value;
    };
    const copy = (value: unknown, depth: number): JsonValue => {
      if (typeof value === "string") return text(value);
      if (value === null || typeof value === "boolean" || Number.isFinite(value)) {
        spend(String(value).length);
        return (value === 0 ? 0 : value) as JsonValue;
      }
      if (!isList(value) && !isRecord(value)) {
        refusal ??= fail("invalid", "must hold only JSON values");
      } else if (depth >= maxDepth) {
        refusal ??= fail("too_long", `must be at most ${maxDepth} levels deep`, { maxDepth });
      } else {
        return isList(value) ? copyList(value, depth + 1) : copyRecord(value, depth + 1);
      }
      return null;
    };
    const copyList = (list: unknown[], depth: number): JsonValue[] => {
      spend(1 + Math.max(list.length, 1));
      const items: JsonValue[] = [];
      while (items.length < list.length && !refusal) items.push(copy(own(list, items.length), depth));
      return items;
    };
    const copyRecord = (record: object, depth: number): JsonObject => {
      const entries = ownEntries(record).filter(([, item]) => item !== undefined);
      spend(1 + Math.max(entries.length * 2, 1));
      const fields: JsonObject = {};
      for (const [key, item] of entries) {
        if (refusal) break;
        setOwn(fields, text(key), copy(item, depth));
      }
      return fields;
    };
    const value = copy(input, 0);
    return refusal ?? ok(value);
  };
  return scalar({
    name: "json",
    read,
    cap: { length: maxBytes, error: tooBig },
    jsonSchema: { not: { type: ["string", "null"], pattern: BLANK } },
  });
}
