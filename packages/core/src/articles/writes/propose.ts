import { byteLength } from "../../params/casting/text.js";
import type { JsonObject } from "../../params/index.js";
import { at, type FieldError, fail } from "../../result.js";
import { type SlugifyOptions, slugify } from "../../slug/index.js";
import { sourceSlug } from "../../slug/source.js";
import { type Context, extended } from "../context/context.js";
import type { Changes } from "../context/inputs.js";
import type { Field } from "../fields/field.js";
import { same } from "../fields/json.js";
import { asShown, ownValue, toOwnValue } from "../fields/own-values.js";
import { assemble, beyondFirstFormat, type StoredArticle, show } from "../model/article.js";
import { objectionsTo } from "../model/config.js";
import type { Proposal } from "../store/store.js";
import { generatedSlugs } from "../values/slugs.js";

/** The most bytes that an article's own values may take together, as JSON. */
export const MAX_OWN_BYTES: number = 2 * 1024 * 1024;

/** A proposal that remembers the last slug it was offered, and what the core had against the article then. */
export type Judged = Proposal & { verdict: { slug?: string; objections: FieldError[] } };

/** An article with some changes. Its slug, version and times are as they were. */
export function withChanges(
  context: Context,
  base: Partial<StoredArticle>,
  changes: Changes,
  isNew = false,
): StoredArticle {
  const values: JsonObject = Object.assign({}, base.fields);
  for (const field of context.own.editor) {
    if (!Object.hasOwn(changes, field.name)) continue;
    const value = toOwnValue(field, changes[field.name]);
    // Writing back what was read changes nothing, and so keeps what the config no longer lets be read.
    if (!isNew && same(asShown(field, value), ownValue(field, base.fields))) continue;
    if (value === null) delete values[field.name];
    else values[field.name] = value;
  }
  const isChanged = ({ name, writable }: Field): boolean => writable && name !== "slug" && changes[name] !== undefined;
  return assemble((field) => (isChanged(field) ? changes : (base as Changes))[field.name], values);
}

/** The slugs to try for an article that is given none. */
export function slugsFor(context: Context, article: StoredArticle, { slugStyle }: Changes): Iterable<string> {
  const { settings, slug: source } = context;
  const stem = (options: SlugifyOptions): string => {
    if (!source) return slugify(article.title, options);
    const { slug: _, ...visible } = structuredClone(show(article, context.own.reader, context.now()));
    return slugify(sourceSlug({ ...source, from: source.from ?? "title" }, visible, options), { unicode: true });
  };
  return generatedSlugs(article, stem, slugStyle ?? settings.slugStyle, settings);
}

/** What goes to the store. An article that the core objects to is withheld, and `verdict` says why. */
export function propose(
  context: Context,
  draft: StoredArticle,
  slugs: Proposal["slugs"],
  finish: Proposal["withSlug"],
): Judged {
  const verdict: Judged["verdict"] = { objections: [] };
  return {
    id: draft.id,
    title: draft.title,
    draft,
    uniqueTitle: !context.settings.allowDuplicateTitles,
    terms: context.terms,
    verdict,
    slugs,
    withSlug(slug) {
      const article = finish(slug);
      verdict.slug = slug;
      verdict.objections = article ? objections(context, article) : [];
      return verdict.objections.length > 0 ? undefined : article;
    },
  };
}

function objections(context: Context, article: StoredArticle): FieldError[] {
  const extension = extended(context, "storage format 2");
  const unkept = extension.ok ? [] : beyondFirstFormat(article).flatMap((name) => at(name, extension).errors);
  const errors = [...unkept, ...(article.fields ? oversized(article.fields) : [])];
  if (context.rules.length === 0) return errors;
  // A copy, so that no rule can change what is stored.
  return [...errors, ...objectionsTo(structuredClone(show(article, context.own.editor, context.now())), context.rules)];
}

function oversized(values: JsonObject): FieldError[] {
  const json = JSON.stringify(values);
  if (json.length * 3 <= MAX_OWN_BYTES || byteLength(json) <= MAX_OWN_BYTES) return [];
  const size = (name: string): number => JSON.stringify(values[name]).length;
  const [largest = ""] = Object.keys(values).sort((a, b) => size(b) - size(a));
  const message = `must fit in ${MAX_OWN_BYTES} bytes as JSON, together with the other own fields`;
  return at(largest, fail("too_long", message, { maxBytes: MAX_OWN_BYTES })).errors;
}
