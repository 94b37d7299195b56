import { withoutTrailingZeros } from "../../decimal.js";
import type { FieldError } from "../../result.js";
import type { Context } from "../context/context.js";
import { shown } from "../context/outcome.js";
import type { Declared } from "../fields/field.js";
import { isOneWay } from "../fields/guards.js";
import { nameKey } from "../fields/own.js";
import { ownValue } from "../fields/own-values.js";
import type { StoredArticle } from "../model/article.js";
import { objectionsTo } from "../model/config.js";

/** Something stored that today's config does not agree with. Nothing is changed on its account. */
export type Finding = {
  id: string;
  slug: string;
  /** A value with no field, one of another type, one that breaks a rule, or metadata named like a private field. */
  kind: "undeclared" | "misfit" | "broken" | "exposed";
  field: string[];
  message: string;
};

type Complaint = Pick<FieldError, "path" | "message">;
type Found = Complaint & Pick<Finding, "kind">;

const HIDDEN = {
  undeclared: "has a value, but is not declared",
  misfit: "has a value of another type, and reads as null",
};

/** What every stored article has against today's fields and rules, oldest first. */
export async function* audit(context: Context): AsyncGenerator<Finding> {
  const holders = new Map<string, string>();
  const oneWay = context.own.editor.filter(({ schema }) => schema && isOneWay(schema)).map(({ name }) => name);
  for await (const article of context.store.scan()) {
    const { id, slug } = article;
    const found = [...hidden(context, article), ...exposed(context, article)];
    const misfits = found.filter(({ kind }) => kind === "misfit").map(({ path }) => path[0]);
    const complaints = [
      ...refusals(context, article, oneWay).filter(({ path }) => !misfits.includes(path[0])),
      ...objections(context, article),
    ];

    for (const field of context.own.editor) {
      const key = field.unique && uniqueKey(field, article);
      const holder = key && holders.get(key);
      if (holder) complaints.push({ path: [field.name], message: `is already taken, by ${holder}` });
      else if (key) holders.set(key, slug);
    }
    found.push(...complaints.map((complaint): Found => ({ ...complaint, kind: "broken" })));
    for (const { kind, path, message } of found) yield { id, slug, kind, field: path.map(String), message };
  }
}

function hidden({ own }: Context, { fields = {} }: StoredArticle): Found[] {
  const found: Found[] = [];
  const add = (kind: keyof typeof HIDDEN, path: Found["path"]): void =>
    void found.push({ kind, path, message: HIDDEN[kind] });
  for (const name of Object.keys(fields)) {
    const field = own.editor.find((one) => one.name === name);
    if (field) ownValue(field, fields, add);
    else add("undeclared", [name]);
  }
  return found;
}

function exposed({ own }: Context, { metadata }: StoredArticle): Found[] {
  return Object.keys(metadata).flatMap((key): Found[] => {
    const field = own.editor.find((one) => one.private && nameKey(one.name) === nameKey(key));
    const message = `is public, but is named like the private field ${field?.name}`;
    return field ? [{ kind: "exposed", path: ["metadata", key], message }] : [];
  });
}

// The built-in fields were checked on their way in, by schemas that no config changes. What a schema has converted
// is no input for it, so of such a field only the absence can be judged.
function refusals({ inputs, own }: Context, { fields = {} }: StoredArticle, oneWay: readonly string[]): Complaint[] {
  const unjudged: unknown[] = oneWay.filter((name) => (fields[name] ?? null) !== null);
  const values = own.editor.filter(({ name }) => !unjudged.includes(name)).map(({ name }) => [name, fields[name]]);
  const result = inputs.cast("create", { title: "A", content: "A", ...Object.fromEntries(values) });
  return result.ok ? [] : result.errors.filter(({ path }) => !unjudged.includes(path[0]));
}

function objections(context: Context, article: StoredArticle): Complaint[] {
  try {
    return objectionsTo(shown(context, article), context.rules);
  } catch (error) {
    // An old article may be just what a rule did not expect, and the rest must still be looked at.
    return [{ path: [], message: `makes a rule throw: ${(error as Error).cause}` }];
  }
}

function uniqueKey({ name, type }: Declared, { fields }: StoredArticle): string | undefined {
  const value = fields?.[name] ?? null;
  if (value === null) return undefined;
  const exact = type.kind === "decimal" && typeof value === "string" ? withoutTrailingZeros(value) : value;
  return JSON.stringify([name, exact]);
}
