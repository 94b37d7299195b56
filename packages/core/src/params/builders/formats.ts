import { fieldError } from "../../result.js";
import type { JsonSchema } from "../casting/param.js";
import type { Rule } from "../casting/scalar.js";

/** A shape that text must have. */
export type Format = { rule: Rule<string>; jsonSchema: JsonSchema };

/** Any version of UUID, in either letter case. */
export const UUID = /^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/;

// Dot-separated atoms, then a host with a dot. The look-ahead bounds the work and is RFC 5321's limit.
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
const EMAIL = new RegExp(`^(?=.{3,254}$)${ATOM}(?:\\.${ATOM})*@(?:${LABEL}\\.)+${LABEL}$`);
const HTTP_URL = /^[hH][tT][tT][pP][sS]?:\/\/[^\s/?#\\]\S*$/;
const PASSWORD = /^(?=\P{L}*\p{L})(?=\P{Nd}*\p{Nd})/u;

/** A format from a pattern. JSON Schema has no flags, so a pattern that needs one is a comment there. */
export function patternFormat(name: string, pattern: RegExp, message = "has the wrong format"): Format {
  if (!(pattern instanceof RegExp)) throw new TypeError(`Unknown format "${name}"`);
  // With g or y, a pattern would remember where its last match ended.
  const stateless = new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ""));
  const error = fieldError("invalid", message, { format: name });
  return {
    rule: (text) => (stateless.test(text) ? undefined : error),
    jsonSchema: /[imsv]/.test(pattern.flags) ? { $comment: `Must match ${pattern}` } : { pattern: pattern.source },
  };
}

function named(name: string, pattern: RegExp, message: string): Format {
  const { rule, jsonSchema } = patternFormat(name, pattern, message);
  return { rule, jsonSchema: { format: name, ...jsonSchema } };
}

const httpUrl = patternFormat("url", HTTP_URL, "must be an http or https URL");

/** The formats that `string` knows by name. */
export const builtInFormats = {
  uuid: named("uuid", UUID, "must be a UUID"),
  email: named("email", EMAIL, "must be an email address"),
  url: { ...httpUrl, rule: (text) => httpUrl.rule(URL.canParse(text) ? text : "") },
  password: patternFormat("password", PASSWORD, "must contain a letter and a digit"),
} satisfies Record<string, Format>;
