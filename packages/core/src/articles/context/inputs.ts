import * as v from "valibot";
import { isRecord, own } from "../../params/casting/outside.js";
import * as p from "../../params/index.js";
import { type TimeUnit, timeUnits } from "../../time/index.js";
import { articleStatuses } from "../model/article.js";
import * as fields from "../model/fields.js";
import { articleOrders, DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "../model/order.js";
import type { ArticleSettings } from "../model/settings.js";
import { slugStyles } from "../model/slugs.js";
import { timestamp } from "../model/timestamp.js";

// Transports spell choices in capitals, as GraphQL does; any letter case is taken.
function choice<T extends string>(values: readonly T[]): v.GenericSchema<string, T> {
  const capitals = p.oneOf(
    values.map((value) => value.toUpperCase()),
    { ignoreCase: true },
  );
  return v.pipe(
    capitals,
    v.transform((value) => value.toLowerCase() as T),
  );
}

function optional<T extends v.GenericSchema>(schema: T, description: string) {
  return v.pipe(p.optional(schema), v.description(description));
}

const timeUnit = optional(choice(timeUnits), "The unit of Unix times in this input. Default SECOND.");

/** The input of a delete. */
export const deleteInput = p.object({
  expectedVersion: optional(p.integer(), "Refuses the write as STALE unless the article has this version."),
});

function define({ reservedSlugs, timezone }: ArticleSettings, unit: TimeUnit) {
  const time = timestamp(unit, timezone);
  const slug = fields.slug(reservedSlugs);
  const pageSize = p.integer({ min: 0, max: MAX_PAGE_SIZE });
  const cursor = p.string({ max: 200 });

  const create = p.object({
    title: fields.title,
    content: fields.content,
    breaking: optional(p.boolean(), "A generated slug then starts with breaking-."),
    slug: optional(slug, "Normalized, and never suffixed. Generated if not given."),
    slugStyle: optional(choice(slugStyles), "How a slug is generated."),
    tags: p.optional(fields.tags),
    metadata: optional(fields.metadata, "At most 64 KiB and 16 deep. As public as the article."),
    locale: optional(fields.locale, "A BCP 47 tag. It picks the slug's letter rules."),
    publishedAt: optional(time, "ISO 8601 or Unix time. None is a draft; a future one is scheduled."),
    timeUnit,
  });
  const update = p.partial(
    p.object({
      ...create.entries,
      breaking: p.boolean(),
      slug,
      regenerateSlug: optional(p.boolean(), "Generates the slug again, unless one is given."),
      ...deleteInput.entries,
    }),
  );
  const list = p.object({
    first: optional(pageSize, `The size of a page read forward. Default ${DEFAULT_PAGE_SIZE}.`),
    after: p.optional(cursor),
    last: optional(pageSize, "The size of a page read backward."),
    before: p.optional(cursor),
    orderBy: optional(p.oneOf(articleOrders, { ignoreCase: true }), "Default CREATED_DESC."),
    status: p.optional(p.oneOf(articleStatuses, { ignoreCase: true })),
    breaking: p.optional(p.boolean()),
    tag: optional(fields.tag, "Compared ignoring case."),
    publishedFrom: optional(time, "Inclusive."),
    publishedBefore: optional(time, "Exclusive."),
    timeUnit,
  });
  return { create, update, list };
}

/** The schemas of the use cases' inputs. */
export type Inputs = ReturnType<typeof define>;

/** Picks the schemas by the input's own `timeUnit`, so that one cast reports every error. */
export function defineInputs(settings: ArticleSettings): (input?: unknown) => Inputs {
  const byUnit = Object.fromEntries(timeUnits.map((unit) => [unit, define(settings, unit)]));
  return (input) => {
    const given = isRecord(input) ? own(input, "timeUnit") : undefined;
    const unit = given ? p.cast(timeUnit, given) : undefined;
    return byUnit[(unit?.ok && unit.value) || "second"] as Inputs;
  };
}
