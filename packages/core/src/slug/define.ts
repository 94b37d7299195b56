import { checkChoice, checkOptions } from "../options.js";
import { ok, type Result } from "../result.js";
import { slugCandidates } from "./candidates.js";
import { slugReader } from "./given.js";
import { randomSlug } from "./random.js";
import { type SlugifyOptions, slugify } from "./slugify.js";
import { type SlugSource, sourceSlug, toTexts } from "./source.js";

/** Where a record's slug comes from, and where it goes. */
export type SlugDefinition<TRecord, TTo extends string = "slug", TField extends string = string> = SlugifyOptions &
  SlugSource<TRecord, TField> & {
    /** The field that holds the slug. Default `slug`. */
    to?: TTo;
    /** Makes the slug follow its sources, instead of staying once it is set. */
    alwaysChange?: boolean;
    /** Slugs that no record gets: `new` becomes `new-2`. */
    reserved?: readonly string[];
    /** What a record gets whose text gives no slug. Default: none. */
    fallback?: "random";
    /** Normalizes a given slug, which is then refused if it is taken or reserved, and never suffixed. */
    normalize?: boolean;
  };

/** A slug rule for one kind of record. */
export type SlugRule<TRecord, TTo extends string = "slug", TField extends string = string> = {
  /** The field that holds the slug. */
  readonly to: TTo;
  /** The fields that the slug is made of, where `from` names them. */
  readonly fields?: readonly TField[];
  /** A copy of the record with its slug set. `force` replaces one that is already there. */
  apply<T extends TRecord>(record: T, options?: { force?: boolean }): T & { [K in TTo]?: string };
  /** The slugs to try for uniqueness, within this rule's separator and length. */
  candidates(slug: string): Iterable<string>;
  /** With `reserved` or `normalize`: the slugs to try for a record, or why its given slug is refused. */
  propose?<T extends TRecord>(record: T): Result<Iterable<string>>;
};

// TypeScript refuses a record that shares no key with a type whose keys are all optional.
type WithAnyOf<TField extends string, TTo extends string> = string extends TField
  ? Record<string, unknown>
  : { [K in TField]?: unknown } | Record<TTo, string>;
type KeysOfEach<TRecord> = TRecord extends unknown ? ([keyof TRecord] extends [never] ? string : keyof TRecord) : never;
type FieldOf<TRecord> = (keyof TRecord | KeysOfEach<TRecord>) & string;
// Every name that is written out, but not a `string`, whose value only the run will tell.
type Literal = `${string}${string & {}}${string}`;

const SLUGIFY = ["locale", "separator", "maxLength", "unicode"];
const OPTIONS = ["from", "to", "build", "alwaysChange", "reserved", "fallback", "normalize", ...SLUGIFY];

/** A slug rule: `defineSlug({ from: "title" }).apply({ title: "Hi there" }).slug` is `hi-there`. */
export function defineSlug<TField extends string, TTo extends string = "slug">(
  definition: Omit<SlugDefinition<never, TTo>, "from"> & { from: TField | readonly TField[]; build?: never },
): SlugRule<WithAnyOf<NoInfer<TField>, TTo>, TTo, NoInfer<TField>>;
/** A slug rule for records of a known type. */
export function defineSlug<
  TRecord extends object = Record<string, unknown>,
  TTo extends string = "slug",
  TField extends FieldOf<TRecord> = FieldOf<TRecord>,
>(
  definition: SlugDefinition<TRecord, TTo, TField>,
): SlugRule<TRecord, TTo, FieldOf<TRecord> extends TField ? string : TField>;
/** No rule: `from` is misspelt. */
export function defineSlug<TRecord extends object, TTo extends string = "slug">(
  definition: SlugDefinition<TRecord, TTo, Literal>,
): "defineSlug: from names a field that the record does not have";
/** A slug rule whose fields are known only when it runs. */
export function defineSlug<TRecord extends object = Record<string, unknown>, TTo extends string = "slug">(
  definition: SlugDefinition<TRecord, TTo>,
): SlugRule<TRecord, TTo>;
export function defineSlug(definition: SlugDefinition<never, string>): unknown {
  checkOptions("defineSlug", definition, OPTIONS);
  const { from, build, to = "slug", alwaysChange, reserved: words, fallback, normalize, ...options } = definition;
  if (!from) throw new TypeError("defineSlug: from must be a field, several fields or a function");
  checkChoice("fallback", fallback, ["random"]);
  if (words !== undefined && !(Array.isArray(words) && words.every((word) => typeof word === "string"))) {
    throw new TypeError("reserved must be a list of slugs");
  }
  // Bad options throw now, not at the first record.
  slugify("", options);
  const { separator, maxLength } = options;
  const reserved = (words ?? []).flatMap((word) => [word, slugify(word, { unicode: true, separator })]);
  const read = slugReader({ separator, maxLength, reserved });
  const candidates = (slug: string): Iterable<string> => slugCandidates(slug, { separator, maxLength, reserved });

  /** The slug to set, or none if the record's own stays. */
  function generate(record: Record<string, unknown>, force = false): string | undefined {
    const replaces = force || alwaysChange;
    const has = (): boolean => toTexts([record[to]]).length > 0;
    if (!replaces && has()) return undefined;
    const slug = sourceSlug(definition, record as never, options);
    return slug || (fallback && !has() ? randomSlug().slice(0, maxLength) : undefined);
  }

  function propose(record: Record<string, unknown>): Result<Iterable<string>> {
    const generated = generate(record);
    const [given] = generated ? [] : toTexts([record[to]]);
    if (!normalize || !given) return ok(generated || given ? candidates(generated ?? String(given)) : []);
    const slug = read(record[to]);
    return slug.ok ? ok([slug.value]) : slug;
  }

  const rule: SlugRule<Record<string, unknown>, string> = {
    to,
    ...(typeof from !== "function" && { fields: [from].flat() }),
    apply(record, { force } = {}) {
      let slug = generate(record, force);
      if (slug && reserved.includes(slug)) [slug] = candidates(slug);
      const given = !slug && normalize ? read(record[to]) : undefined;
      if (given?.ok) slug = given.value;
      return (slug ? { ...record, [to]: slug } : { ...record }) as never;
    },
    candidates,
    ...((words || normalize) && { propose }),
  };
  return rule;
}
