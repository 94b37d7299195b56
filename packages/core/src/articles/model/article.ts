import type * as v from "valibot";
import type { JsonObject } from "../../params/index.js";
import { type articleStatuses, type declarations, storedFields } from "../fields/built-in.js";
import { defaultOf, type Field, type FieldDeclarations } from "../fields/field.js";
import type { Flat, NoFields, OwnValues, SchemasOf } from "../fields/infer.js";
import { same } from "../fields/json.js";
import { ownValue } from "../fields/own-values.js";

/** A draft has no `publishedAt`; a scheduled article has a future one. */
export type ArticleStatus = (typeof articleStatuses)[number];

type FirstFormat = {
  id: string;
  title: string;
  content: string;
  breaking: boolean;
  slug: string;
  /** Oldest first. */
  formerSlugs: string[];
  tags: string[];
  metadata: JsonObject;
  locale: string | null;
  publishedAt: string | null;
  createdAt: string;
  updatedAt: string;
  version: number;
};

type Schemas = SchemasOf<ReturnType<typeof declarations>>;
type Added = { [K in Exclude<keyof Schemas, keyof FirstFormat>]: NonNullable<v.InferOutput<Schemas[K]>> };

/**
 * An article as it is stored. Times are UTC with six fraction digits, and so sort as text. What came after
 * the first format is left out while it has its default. `fields` holds every own value, declared or not.
 */
export type StoredArticle = Flat<FirstFormat & Partial<Added> & { fields?: JsonObject }>;

/** An article as a caller sees it. A reader's has no key for a private field. */
export type Article<TFields extends FieldDeclarations = NoFields> = Flat<
  FirstFormat & Added & { status: ArticleStatus } & OwnValues<TFields>
>;

/** A version that an update replaced. */
export type StoredRevision = { replacedAt: string; article: StoredArticle };

type Values = Record<string, unknown>;

const laterFields = storedFields.filter(({ format }) => format > 1);

/** The article as it is shown at this time, with these of the own fields. */
export function show(stored: StoredArticle, ownFields: readonly Field[], now: string): Article {
  const { fields, publishedAt } = stored;
  const article: Values = {};
  for (const field of storedFields) article[field.name] = (stored as Values)[field.name] ?? defaultOf(field);
  article.status = statusAt(now, publishedAt);
  for (const field of ownFields) article[field.name] = ownValue(field, fields);
  return article as unknown as Article;
}

/** What an article of this date is, at the time `now`. */
export function statusAt(now: string, publishedAt: string | null): ArticleStatus {
  return publishedAt === null ? "DRAFT" : publishedAt > now ? "SCHEDULED" : "PUBLISHED";
}

/** The stored article with these built-in and own values. A built-in one that is missing has its default. */
export function assemble(pick: (field: Field) => unknown, fields: JsonObject | null | undefined): StoredArticle {
  const article: Values = {};
  for (const field of storedFields) {
    const value = pick(field) ?? null;
    if (field.format === 1) article[field.name] = value ?? defaultOf(field);
    else if (value !== null && !same(value, field.default)) article[field.name] = value;
  }
  if (fields && Object.keys(fields).length > 0) article.fields = fields;
  return article as StoredArticle;
}

/** The names of what an article holds that the first format cannot. */
export function beyondFirstFormat(article: StoredArticle): string[] {
  return [
    ...laterFields.map(({ name }) => name).filter((name) => name in article),
    ...Object.keys(article.fields ?? {}),
  ];
}
