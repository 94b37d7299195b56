import * as v from "valibot";
import * as p from "../../params/index.js";
import { ok, type Result } from "../../result.js";
import { formatInstant } from "../../time/index.js";
import type { Context } from "../context/context.js";
import * as fields from "../model/fields.js";
import type { Insertion } from "../store/store.js";

// A stored slug is restored as it is, whatever today's rules would make of it.
const storedSlug = p.string({ maxBytes: 2000, format: /^(?:[a-z0-9-]|[^\0-\xa0\s])+$/ });
const storedTime = v.pipe(
  p.dateTime(),
  v.transform((instant) => formatInstant(instant)),
);

const storedArticle = p.object({
  id: p.string({ max: 64, format: fields.ID }),
  title: fields.title,
  content: fields.content,
  breaking: p.boolean(),
  slug: storedSlug,
  formerSlugs: p.array(storedSlug),
  tags: fields.tags,
  metadata: fields.metadata,
  locale: p.optional(fields.locale, null),
  publishedAt: p.optional(storedTime, null),
  createdAt: storedTime,
  updatedAt: storedTime,
  version: fields.version,
});

/** The insertion that puts back an exported article whole: its id, version, times and former slugs too. */
export function restoration({ settings }: Context, input: unknown): Result<Insertion> {
  const record = p.cast(storedArticle, input);
  if (!record.ok) return record;
  const { id, title, content, slug, formerSlugs } = record.value;
  const uniqueTitle = !settings.allowDuplicateTitles;
  return ok({
    id,
    title,
    uniqueTitle,
    slugs: () => [slug],
    withSlug: () => ({ ...record.value, formerSlugs: [...new Set(formerSlugs)].filter((former) => former !== slug) }),
    // An export may hold two articles that differ only in their ids, and both must come back.
    unlessStored: { content, id: uniqueTitle ? undefined : id },
  });
}
