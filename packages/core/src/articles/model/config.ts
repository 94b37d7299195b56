import { isRecord } from "../../params/casting/outside.js";
import { type ErrorCode, errorCodes, type FieldError } from "../../result.js";
import type { SlugPart } from "../../slug/index.js";
import { readInstant } from "../../time/index.js";
import { builtInFields } from "../fields/built-in.js";
import type { Field, FieldDeclarations } from "../fields/field.js";
import type { NoFields } from "../fields/infer.js";
import { ConfigError } from "../fields/own.js";
import type { ArticleSettingsInput } from "../values/settings.js";
import type { Article } from "./article.js";

/** Why a rule refuses an article. The default `code` is `invalid`. */
type Objection = {
  path?: readonly (string | number)[];
  code?: ErrorCode;
  message: string;
  params?: Record<string, unknown>;
};

type Verdict = Objection | false | null | undefined | "" | 0;

/** Sees the whole article as it would be stored. Whatever is falsy is no objection. */
export type ArticleRule<TFields extends FieldDeclarations = NoFields> = (
  article: Article<TFields>,
) => Verdict | readonly Verdict[];

type PrivateNames<TFields> = { [K in keyof TFields]: TFields[K] extends { private: true } ? K : never }[keyof TFields];
type Unslugged<TFields extends FieldDeclarations> = Omit<Article<TFields>, "slug" | PrivateNames<TFields>>;

/** What generated slugs are made of, in place of the title: `defineSlug`'s `from` and `build`. */
export type ArticleSlug<TFields extends FieldDeclarations = NoFields> = {
  from?:
    | keyof Unslugged<TFields>
    | readonly (keyof Unslugged<TFields>)[]
    | ((article: Unslugged<TFields>) => SlugPart | readonly SlugPart[]);
  build?: (parts: string[], article: Unslugged<TFields>, standard: (parts: readonly SlugPart[]) => string) => string;
};

/** A site's own fields and rules. */
export type ArticleConfig<TFields extends FieldDeclarations = NoFields> = {
  settings?: ArticleSettingsInput | undefined;
  fields?: TFields | undefined;
  rules?: readonly ArticleRule<NoInfer<TFields>>[] | undefined;
  slug?: ArticleSlug<NoInfer<TFields>> | undefined;
};

/** Throws a `ConfigError` on `rules` or a `slug` that cannot work with these own fields. */
export function checkConfig({ rules = [], slug = {} }: ArticleConfig, ownFields: readonly Field[]): void {
  if (!Array.isArray(rules) || rules.some((rule) => typeof rule !== "function")) {
    throw new ConfigError("rules must be a list of functions");
  }
  if (!isRecord(slug)) throw new ConfigError("slug must be an object with from or build");
  const { from = [], build, ...others } = slug;
  const [unknown] = Object.keys(others);
  if (unknown) throw new ConfigError(`slug has the unknown key "${unknown}"; it takes from, build`);
  if (build !== undefined && typeof build !== "function") throw new ConfigError("slug.build must be a function");
  for (const name of typeof from === "function" ? [] : [from].flat()) {
    const field = [...builtInFields, ...ownFields].find((one) => one.name !== "slug" && one.name === name);
    const refuse = (cause: string): Error => new ConfigError(`slug.from names "${String(name)}", which ${cause}`);
    if (!field) throw refuse("is no field that a slug can be made from");
    if (field.private) throw refuse("is private");
    const { kind } = field.type.kind === "list" ? field.type.item : field.type;
    if (["list", "group", "jsonObject"].includes(kind)) throw refuse("is not text. Give a function");
  }
}

const SHOWN_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{6}Z|\.\d+)?$/;

/** A config's `slug`, with the times that an article shows as text taken as dates: the day in `timezone`. */
export function withDays(slug: ArticleSlug | undefined, timezone: string): ArticleSlug | undefined {
  if (!slug) return undefined;
  const { from = "title", build } = slug;
  const toDay = (part: SlugPart): SlugPart => {
    if (typeof part !== "string" || !SHOWN_TIME.test(part)) return part;
    const time = part.endsWith("Z") ? readInstant(part) : undefined;
    return time?.ok ? time.value.toZonedDateTimeISO(timezone) : part.slice(0, 10);
  };
  const days = (parts: readonly unknown[]): SlugPart[] => (parts.flat(2) as SlugPart[]).map(toDay);
  return {
    from: (article) => days(typeof from === "function" ? [from(article)] : [from].flat().map((name) => article[name])),
    ...(build && { build: (parts, article, standard) => build(parts, article, (own) => standard(days(own))) }),
  };
}

/** What the rules have against an article. A rule that throws, or answers with anything else, is a fault. */
export function objectionsTo(article: Article, rules: readonly ArticleRule[]): FieldError[] {
  return rules.flatMap((rule, index) => {
    try {
      return [rule(article)].flat().flatMap((verdict) => (verdict ? [toFieldError(verdict)] : []));
    } catch (cause) {
      throw new Error(`The config's rules[${index}] failed.`, { cause });
    }
  });
}

function toFieldError(verdict: Objection): FieldError {
  const { path = [], code = "invalid", message, params = {} } = verdict;
  // A rule that is async must not end the process with its rejection.
  if (verdict instanceof Promise) verdict.catch(() => undefined);
  if (typeof message === "string" && Array.isArray(path) && errorCodes.includes(code)) {
    return { path: [...path], code, message, params };
  }
  throw new TypeError(`A rule must return at once: nothing, or { path, code, message } with a code of ${errorCodes}.`);
}
