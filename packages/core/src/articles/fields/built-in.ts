import type { ValueType } from "../../params/describing/value-type.js";
import * as p from "../../params/index.js";
import { contentFormats } from "../../text/formats.js";
import { type TimeUnit, timeUnits } from "../../time/index.js";
import { formerPaths } from "../values/former-paths.js";
import * as values from "../values/schemas.js";
import { type ArticleSettings, settle } from "../values/settings.js";
import { slugStyles } from "../values/slugs.js";
import { timestamp } from "../values/timestamp.js";
import { type BuiltInOptions, type Declared, declareField } from "./field.js";

/** The statuses of an article. */
export const articleStatuses = ["DRAFT", "SCHEDULED", "PUBLISHED"] as const;

/** What a few schemas depend on. `unit` is the input's own `timeUnit`. */
export type Surroundings = { settings: ArticleSettings; unit: TimeUnit; now: () => string };

const instant = { type: { kind: "instant" }, stored: values.storedTime } as const;
const texts: ValueType = { kind: "list", item: { kind: "string" } };

function words(name: string, choices: readonly string[]): ValueType {
  return { kind: "enum", name, values: choices.map((choice) => choice.toUpperCase()) };
}

/**
 * The fields of every article, in the order that the doors show them. A new one needs `format`, a default,
 * a migration and a column in each database's tables, and nothing else.
 */
export function declarations({ settings, unit, now }: Surroundings) {
  return {
    id: { type: { kind: "id" }, stored: p.string({ max: 64, format: values.ID }) },
    title: { schema: values.title },
    content: { schema: values.content },
    breaking: {
      schema: p.optional(p.boolean(), false),
      permanent: true,
      filter: true,
      description: "A generated slug then starts with breaking-.",
    },
    slug: {
      schema: p.optional(values.slug(settings.reservedSlugs)),
      stored: values.storedSlug,
      permanent: true,
      description: "Generated if not given. A given one is normalized, and never suffixed.",
    },
    formerSlugs: { stored: p.array(values.storedSlug) },
    tags: { schema: p.optional(values.tags, []), type: texts },
    metadata: {
      schema: p.optional(values.metadata, {}),
      description: "At most 64 KiB and 16 deep. As public as the article.",
    },
    locale: {
      schema: p.optional(values.locale),
      filter: true,
      description: "A BCP 47 tag. It picks the slug's letter rules and the search's stemmer.",
    },
    status: { type: words("ArticleStatus", articleStatuses), stored: p.oneOf(articleStatuses) },
    publishedAt: {
      schema: p.optional(timestamp(unit, settings.timezone, now)),
      stored: p.optional(values.storedTime),
      type: instant.type,
      description: "None is a draft; a future one is scheduled. Given as ISO 8601, Unix time or `now`.",
    },
    createdAt: instant,
    updatedAt: instant,
    version: { stored: values.version },
    formerPaths: {
      schema: p.optional(formerPaths, []),
      type: texts,
      format: 2,
      description: "The URL paths that it had on another site. Each has one owner.",
    },
    contentFormat: {
      schema: p.optional(p.oneOf(contentFormats, { ignoreCase: true }), "markdown"),
      permanent: true,
      format: 2,
      description: "`markdown`, `html` or `wordpress`.",
    },
  } satisfies Record<string, BuiltInOptions>;
}

/** What an input may say besides the article's fields. */
export const controls = {
  slugStyle: {
    schema: p.optional(values.word(slugStyles)),
    type: words("SlugStyle", slugStyles),
    description: "How a slug is generated.",
  },
  timeUnit: {
    schema: p.optional(values.word(timeUnits)),
    type: words("TimeUnit", timeUnits),
    description: "The unit of Unix times in this input. Default SECOND.",
  },
  regenerateSlug: { schema: p.optional(p.boolean()), description: "Generates the slug again, unless one is given." },
  expectedVersion: {
    schema: p.optional(p.integer()),
    type: { kind: "int" },
    description: "Refuses the write as STALE unless the article has this version.",
  },
} satisfies Record<string, BuiltInOptions>;

/** The fields that some declarations of Copydesk's own make. */
export function declareAll(all: Record<string, BuiltInOptions>): Declared[] {
  return Object.entries(all).map(([name, options]) => declareField(name, options));
}

/** The built-in fields, for whoever needs none of the schemas that depend on settings. */
export const builtInFields: readonly Declared[] = declareAll(
  declarations({ settings: settle(), unit: "second", now: () => "" }),
);

/** Those that a store keeps. Time alone can change the status, so it is never stored. */
export const storedFields: readonly Declared[] = builtInFields.filter(({ name }) => name !== "status");
