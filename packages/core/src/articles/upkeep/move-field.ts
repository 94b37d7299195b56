import { own } from "../../params/casting/outside.js";
import type { JsonValue } from "../../params/index.js";
import { at, type FieldError, fail, fieldError, ok, type Result } from "../../result.js";
import type { Context } from "../context/context.js";
import { builtInFields } from "../fields/built-in.js";
import type { Declared } from "../fields/field.js";
import { same } from "../fields/json.js";
import { ownValue, toOwnValue } from "../fields/own-values.js";
import type { Article, StoredArticle } from "../model/article.js";
import type { SortKey } from "../store/store.js";
import { proposeChanges, rewrite } from "../writes/update.js";

/** What became of one article's value. */
export type Moved = { id: string; slug: string; result: Result<Article> };

type Source = { holder: "fields" | "metadata"; key: string };

const BATCH = 100;

/**
 * Moves the values of a former field, or of `metadata.KEY`, into a declared field, each as an update. A field
 * moved onto itself has its values cast again. The rules are not asked: one may wait for the next move.
 */
export function moveField(context: Context, from: string, to: string): Result<AsyncIterable<Moved>> {
  const target = context.own.editor.find(({ name }) => name === to);
  if (!target) return at("to", fail("invalid", "must be a field that the config declares"));
  if (builtInFields.some(({ name }) => name === from)) {
    return at("from", fail("invalid", "must be an own field or metadata.KEY, not a built-in field"));
  }
  const key = /^metadata\.(.+)$/s.exec(from)?.[1];
  if (key === undefined && from.includes(".")) {
    return at("from", fail("invalid", "must be a whole field or metadata.KEY, not a member of a group"));
  }
  const source: Source = key === undefined ? { holder: "fields", key: from } : { holder: "metadata", key };
  return ok(moveAll({ ...context, rules: [] }, source, target));
}

// Page by page, since a snapshot held for so many writes would keep the database from tidying up after them.
async function* moveAll(context: Context, source: Source, target: Declared): AsyncGenerator<Moved> {
  let above: SortKey | undefined;
  do {
    const range = { filter: {}, sortBy: "createdAt", descending: false, above, limit: BATCH, content: false } as const;
    const batch = await context.store.list(range);
    for (const { id, slug } of batch.filter((article) => valueIn(article, source) !== undefined)) {
      yield { id, slug, result: await move(context, id, source, target) };
    }
    const last = batch[BATCH - 1];
    above = last && { time: last.createdAt, id: last.id };
  } while (above);
}

function move(context: Context, id: string, source: Source, target: Declared): Promise<Result<Article>> {
  return rewrite(context, id, (current) => {
    const given = valueIn(current, source);
    if (given === undefined) return proposeChanges(context, current, {});
    const changes = context.inputs.cast("update", { [target.name]: given });
    if (!changes.ok) return changes;
    const errors = undeclared(target, given as JsonValue);
    if (errors.length > 0) return { ok: false, errors };

    const { [source.key]: _, ...rest } = current[source.holder] ?? {};
    const base = { ...current, [source.holder]: rest };
    const value = toOwnValue(target, changes.value[target.name]);
    if (value === null) return proposeChanges(context, current, {}, base);
    const held = base.fields?.[target.name] ?? null;
    if (held !== null && !same(held, value) && !same(held, target.default)) {
      return at(target.name, fail("invalid", "already has another value"));
    }
    return proposeChanges(context, current, {}, { ...base, fields: { ...base.fields, [target.name]: value } });
  });
}

// A cast drops the members that a group does not declare, and the move would lose them.
function undeclared(target: Declared, given: JsonValue): FieldError[] {
  const errors: FieldError[] = [];
  ownValue(target, { [target.name]: given }, (why, path) => {
    if (why === "undeclared") errors.push({ ...fieldError("invalid", "is not declared, and would be lost"), path });
  });
  return errors;
}

function valueIn(article: StoredArticle, { holder, key }: Source): unknown {
  return own(article[holder] ?? {}, key);
}
