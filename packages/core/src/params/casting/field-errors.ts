import type * as v from "valibot";
import { type ErrorCode, type FieldError, fieldError } from "../../result.js";
import { MAX_ERRORS, type ParamIssue } from "./param.js";
import { required } from "./scalar.js";

/** Given to Valibot in place of its default messages, which echo the input. */
export const NO_MESSAGE = "is invalid";

const MAX_PATH = 64;
const MAX_KEY = 100;
const MAX_MESSAGE = 500;

/** Valibot's issues as a bounded list of small field errors. */
export function toFieldErrors(issues: readonly v.BaseIssue<unknown>[]): FieldError[] {
  return issues.slice(0, MAX_ERRORS).map((issue) => {
    const { code, message, params } = issue.type === "param" ? (issue as ParamIssue).error : interpret(issue);
    const path = (issue.path ?? []).slice(0, MAX_PATH).map(({ key }) => toKey(key));
    return { path, code, message: shorten(message, MAX_MESSAGE), params: { ...params } };
  });
}

function interpret(issue: v.BaseIssue<unknown>): FieldError {
  const error = byType(issue);
  return issue.message === NO_MESSAGE ? error : { ...error, message: issue.message };
}

function byType({ kind, type, input, expected, requirement }: v.BaseIssue<unknown>): FieldError {
  if (kind === "schema") {
    if (input === undefined || input === null) return required();
    return fieldError("invalid", expected && expected !== "never" ? `must be ${expected}` : NO_MESSAGE);
  }
  const [, side, measure] = /^(min|max|gt|lt)_(\w+)$/.exec(type) ?? [];
  const params = side && typeof requirement === "number" ? { [side]: requirement } : {};
  if (measure === "value") return fieldError("out_of_range", `must be ${expected}`, params);
  const code: ErrorCode =
    side === "max" ? "too_long" : side === "min" || type === "non_empty" ? "too_short" : "invalid";
  return fieldError(code, code === "invalid" ? NO_MESSAGE : `is ${code.replace("_", " ")}`, params);
}

function toKey(key: unknown): string | number {
  if (typeof key === "number") return key;
  return typeof key === "string" ? shorten(key, MAX_KEY) : "?";
}

function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit).toWellFormed()}…` : text;
}
