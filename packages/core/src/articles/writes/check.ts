import { isRecord } from "../../params/casting/outside.js";
import type { FieldError, Result } from "../../result.js";
import { type ContentFormat, toHtml } from "../../text/index.js";
import { type Context, extended } from "../context/context.js";
import type { Changes } from "../context/inputs.js";
import { toResult } from "../context/outcome.js";
import type { FieldDeclarations } from "../fields/field.js";
import type { NoFields } from "../fields/infer.js";
import type { Article, StoredArticle } from "../model/article.js";
import { proposeNew } from "./create.js";
import type { Judged } from "./propose.js";
import { castChanges, patched, proposeChanges, rewrite, type UpdateOptions } from "./update.js";

/** How a write would end. `slug` and `html` need only the fields that they are made of to be good. */
export type Checked<TFields extends FieldDeclarations = NoFields> = {
  /** The article as it would be stored, if it would be. */
  article: Article<TFields> | null;
  slug: string | null;
  /** Rendered when it is read. */
  readonly html: string | null;
  /** The length of the content that `html` renders. */
  contentLength: number;
  errors: FieldError[];
};

type Trial = { result: Result<Article>; errors: FieldError[]; slug?: string | undefined; values: Changes };

/** Runs a create, or with `id` an update, up to its commit. */
export async function check(
  context: Context,
  id: string | null | undefined,
  input: unknown,
  options: UpdateOptions = {},
): Promise<Checked> {
  const extension = extended(context, "checking");
  if (!extension.ok) return { article: null, slug: null, html: null, contentLength: 0, errors: extension.errors };
  const rehearsing = { ...context, store: { ...context.store, ...extension.value.rehearsal } };
  const { result, values, ...trial } =
    typeof id === "string" ? await tryUpdate(rehearsing, id, input, options) : await tryCreate(rehearsing, input);

  const errors = [...trial.errors, ...(result.ok ? [] : result.errors)];
  const isBad = (name: string): boolean => trial.errors.some(({ path }) => path[0] === name);
  const content = isBad("content") ? undefined : (values.content as string | undefined);
  return {
    article: result.ok && errors.length === 0 ? result.value : null,
    slug: isBad("slug") ? null : (trial.slug ?? null),
    get html() {
      return content === undefined ? null : toHtml(content, (values.contentFormat ?? undefined) as ContentFormat);
    },
    contentLength: content?.length ?? 0,
    errors,
  };
}

async function tryCreate(context: Context, input: unknown): Promise<Trial> {
  const { values, errors } = salvage(context.inputs.cast("create", input), input, (good) =>
    context.inputs.cast("update", good),
  );
  // No article has the empty title, so it is never taken.
  const proposal = proposeNew(unlessBroken(context, errors), { title: "", content: "", ...values });
  const result = toResult(context, await context.store.insert(proposal), proposal.verdict.objections);
  return { result, errors, values, slug: values.title || values.slug ? proposal.verdict.slug : undefined };
}

async function tryUpdate(context: Context, id: string, given: unknown, options: UpdateOptions): Promise<Trial> {
  let trial: Omit<Trial, "result"> = { errors: [], values: {} };
  let verdict: Judged["verdict"] | undefined;
  const result = await rewrite(context, id, (current: StoredArticle) => {
    const input = patched(context, current, given, options);
    const castFor = (part: unknown): Result<Changes> => castChanges(context, current, part);
    const { values, errors } = salvage(castFor(input), input, castFor);
    const proposal = proposeChanges(unlessBroken(context, errors), current, values);
    trial = { errors, values: { ...current, ...values } };
    verdict = "verdict" in proposal ? proposal.verdict : { slug: values.slug ?? current.slug, objections: [] };
    return proposal;
  });
  return { ...trial, result, slug: verdict?.slug };
}

/** The errors of an input, and the values of its fields that have none. */
function salvage(
  whole: Result<Changes>,
  input: unknown,
  castSome: (input: unknown) => Result<Changes>,
): { values: Changes; errors: FieldError[] } {
  if (whole.ok) return { values: whole.value, errors: [] };
  let rest = isRecord(input) ? input : {};
  // A cast stops at 100 errors, and a create takes a `null` that an update does not.
  for (let result: Result<Changes> = whole, turn = 0; turn < 3; turn++) {
    const bad = new Set(result.errors.map(({ path }) => path[0]));
    rest = Object.fromEntries(Object.entries(rest).filter(([name]) => !bad.has(name)));
    result = castSome(rest);
    if (result.ok) return { values: result.value, errors: whole.errors };
  }
  return { values: {}, errors: whole.errors };
}

// A rule is promised a whole article.
function unlessBroken(context: Context, errors: FieldError[]): Context {
  return errors.length > 0 ? { ...context, rules: [] } : context;
}
