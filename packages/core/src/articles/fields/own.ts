import * as v from "valibot";
import { isRecord } from "../../params/casting/outside.js";
import { isParam } from "../../params/casting/param.js";
import { recase } from "../../params/casting/recase.js";
import type { Shape } from "../../params/casting/shape.js";
import { isOptional, type ValueType } from "../../params/describing/value-type.js";
import * as p from "../../params/index.js";
import { builtInFields, controls } from "./built-in.js";
import { type Declared, declareField, type FieldDeclarations, type FieldOptions } from "./field.js";

/** A config that cannot work. The message names the field and the cause. */
export class ConfigError extends TypeError {
  override name = "ConfigError";
}

// GraphQL's names, short enough to stand in the name of an index.
const NAME = /^[A-Za-z][A-Za-z0-9_]{0,39}$/;
const FLAGS = ["private", "filter", "unique", "search"] as const;
const OPTIONS = ["schema", "description", ...FLAGS];

const USERS: Record<string, string[]> = {
  "an article": [...builtInFields.map(({ name }) => name), "html", "plainText", "revisions"],
  "an input": Object.keys(controls),
  "a filter": ["tag", "publishedFrom", "publishedBefore", "path"],
  "a query": "first after last before orderBy totalCount q query prefix include fields dryRun".split(" "),
  "an export": ["copydesk", "date", "draft", "copydeskKeepLineEndings"],
  "every JavaScript object": [...Object.getOwnPropertyNames(Object.prototype), "then", "toJSON"],
};
const TYPE_NAMES = ["Connection", "Edge", "Filter", "Order", "Page"];

/** A name without its letter case and key style: `legalNote` and `Legal-Note` have one key. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, "");
}

/** What a group's type is called, after its parent's: `hero` in `Article` is `ArticleHero`. */
export function groupName(parent: string, name: string): string {
  return parent + recase(name, "pascal");
}

/** A user's fields. Throws a `ConfigError` on one that cannot work. */
export function declareOwn(declarations: FieldDeclarations = {}): Declared[] {
  if (!isRecord(declarations)) throw new ConfigError("fields must be an object, with a key for each field");
  const users = new Map(Object.entries(USERS).flatMap(([user, names]) => names.map((name) => [nameKey(name), user])));
  const typeNames = new Set(TYPE_NAMES);

  return Object.entries(declarations).map(([name, declaration]) => {
    const refuse = (cause: string): never => {
      throw new ConfigError(`fields.${name} ${cause}`);
    };
    const user = users.get(nameKey(name));
    if (user) refuse(`has a name that ${user} already uses. Choose another`);
    users.set(nameKey(name), `the field ${name}`);

    const field = declareField(name, optionsOf(declaration, refuse), true);
    checkNames(name, field.type, "", typeNames, refuse);
    const single = !["list", "group", "jsonObject"].includes(field.type.kind);
    if ((field.filter || field.unique) && !single) refuse("holds several values, so it cannot have filter or unique");
    if (field.unique && field.default !== undefined) refuse("is unique, so it cannot have a default");
    return { ...field, format: 2 };
  });
}

function optionsOf(declaration: v.GenericSchema | FieldOptions, refuse: (cause: string) => never): FieldOptions {
  const options = (
    isSchema(declaration) || !isRecord(declaration) ? { schema: declaration } : declaration
  ) as FieldOptions;
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) refuse(`has the unknown key "${unknown}"; it takes ${OPTIONS.join(", ")}`);
  if (!isSchema(options.schema) || options.schema.async) {
    refuse("needs a synchronous schema, such as p.string() or { schema: p.string() }");
  }
  const misplaced = FLAGS.find((key) => key in options.schema);
  if (misplaced) refuse(`has ${misplaced} inside its schema. Write { schema, ${misplaced}: true }`);
  const flag = FLAGS.find((key) => typeof (options[key] ?? false) !== "boolean");
  if (flag) refuse(`must have true or false for ${flag}`);
  if (typeof (options.description ?? "") !== "string") refuse("must have text for description");
  return { ...options, schema: clearable(options.schema, refuse) };
}

// Valibot's own `optional` takes no `null`, which is how a door takes a value away, and checks no default.
function clearable(schema: Shape, refuse: (cause: string) => never): v.GenericSchema {
  if (isParam(schema) || !isOptional(schema)) return schema;
  const fallback = (schema as Shape).default;
  if (typeof fallback === "function") return v.nullish(schema, fallback);
  const result = fallback === undefined || fallback === null ? undefined : p.cast(schema, fallback);
  if (result?.ok === false) refuse(`has a default that it refuses: ${p.describeErrors(result.errors)}`);
  return p.optional(schema, fallback);
}

function isSchema(value: unknown): value is v.GenericSchema {
  return (value as v.GenericSchema | undefined)?.kind === "schema";
}

function checkNames(
  name: string,
  type: ValueType,
  parent: string,
  taken: Set<string>,
  refuse: (cause: string) => never,
): void {
  if (!NAME.test(name)) {
    refuse(`cannot use the name "${name}": a name is up to 40 of A-Z, a-z, 0-9 and _, and starts with a letter`);
  }
  if (type.kind === "list") checkNames(name, type.item, parent, taken, refuse);
  if (type.kind !== "group") return;
  if (type.members.length === 0) refuse(`has the group "${name}", which is empty`);
  const own = groupName(parent, name);
  for (const typeName of [own, `${own}Input`]) {
    if (taken.has(typeName)) refuse(`would need the type Article${typeName}, which is taken. Choose another name`);
    taken.add(typeName);
  }
  for (const member of type.members) checkNames(member.name, member.type, own, taken, refuse);
}
