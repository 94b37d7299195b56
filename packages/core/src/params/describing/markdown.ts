import type * as v from "valibot";
import type { JsonSchema } from "../casting/param.js";
import { toJsonSchema } from "./json-schema.js";

const RULES = {
  minLength: "min length",
  maxLength: "max length",
  minItems: "min items",
  maxItems: "max items",
  minimum: "min",
  maximum: "max",
  exclusiveMinimum: "greater than",
  exclusiveMaximum: "less than",
};

/** A Markdown table of an object's parameters, nested ones included, for docs. */
export function toMarkdown(schema: v.GenericSchema): string {
  const header = ["Parameter", "Type", "Required", "Default", "Rules", "Description"];
  const table = [header, header.map(() => "---"), ...rows("", toJsonSchema(schema))];
  const escaped = (cell: string): string => cell.replaceAll("|", "\\|").replace(/\s+/g, " ");
  return table.map((cells) => `| ${cells.map(escaped).join(" | ")} |\n`).join("");
}

function rows(prefix: string, parent: JsonSchema): string[][] {
  const { items, properties = {}, required = [] } = main(parent);
  if (items) return rows(`${prefix}[]`, items as JsonSchema);
  return Object.entries(properties as Record<string, JsonSchema>).flatMap(([key, field]) => {
    const name = prefix ? `${prefix}.${key}` : key;
    const row = [
      `\`${name}\``,
      typeOf(field),
      (required as string[]).includes(key) ? "yes" : "no",
      "default" in field ? `\`${JSON.stringify(field.default)}\`` : "",
      rulesOf(field),
      String(field.description ?? ""),
    ];
    return [row, ...rows(name, field)];
  });
}

// An optional value is its own schema first, then the alternatives for null and blank.
function main(schema: JsonSchema): JsonSchema {
  return schema.type ? schema : ((schema.anyOf as JsonSchema[] | undefined)?.[0] ?? schema);
}

function typeOf(field: JsonSchema): string {
  const schema = main(field);
  if (schema.items) return `array of ${typeOf(schema.items as JsonSchema)}`;
  const types = [schema.type ?? "JSON"]
    .flat()
    .filter((type) => type !== "null")
    .join(" or ");
  const format = schema.format ?? (schema.anyOf as JsonSchema[] | undefined)?.[0]?.format;
  return format ? `${types} (${format})` : types;
}

function rulesOf(field: JsonSchema): string {
  const schema = main(field);
  const implied = (keyword: string): boolean =>
    Math.abs(Number(schema[keyword])) >= Number.MAX_SAFE_INTEGER || (keyword === "minLength" && schema[keyword] === 1);
  const rules = Object.entries(RULES)
    .filter(([keyword]) => keyword in schema && !implied(keyword))
    .map(([keyword, words]) => `${words} ${schema[keyword]}`);
  for (const part of [schema, ...((schema.allOf as JsonSchema[] | undefined) ?? [])]) {
    const refused = (part.not as JsonSchema | undefined)?.enum;
    if (part.enum) rules.push(`one of ${values(part.enum)}`);
    if (refused) rules.push(`none of ${values(refused)}`);
  }
  if (schema.pattern && !schema.format && !String(schema.type).includes("number")) {
    rules.push(`matches \`${schema.pattern}\``);
  }
  const each = schema.items ? rulesOf(schema.items as JsonSchema) : "";
  return [...rules, each && `each: ${each}`, schema.$comment].filter(Boolean).join("; ");
}

function values(list: unknown): string {
  return (list as unknown[])
    .filter((value) => value !== null)
    .map((value) => `\`${value}\``)
    .join(", ");
}
