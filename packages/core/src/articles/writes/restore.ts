import type * as v from "valibot";
import { isRecord } from "../../params/casting/outside.js";
import * as p from "../../params/index.js";
import { fail, ok, type Result } from "../../result.js";
import type { Context } from "../context/context.js";
import { storedFields } from "../fields/built-in.js";
import { assemble, type StoredArticle } from "../model/article.js";
import type { Insertion } from "../store/store.js";
import { storedTime } from "../values/schemas.js";
import { type Judged, MAX_OWN_BYTES, propose, withChanges } from "./propose.js";

const ownJson = p.json({ maxBytes: MAX_OWN_BYTES, maxDepth: 1000 });
const ownValues = p.custom((input) =>
  isRecord(input) ? p.cast(ownJson, input) : fail("invalid", "must be an object"),
);

const fields = {
  ...Object.fromEntries(storedFields.map(({ name, stored, schema }) => [name, (stored ?? schema) as v.GenericSchema])),
  fields: p.optional(ownValues),
};
const exported = p.object({
  ...fields,
  revisions: p.optional(p.array(p.object({ replacedAt: storedTime, article: p.object(fields) }))),
});

/**
 * The insertion that puts back an exported article whole: its id, version, times, former slugs and revisions
 * too. Neither the rules nor the own fields' schemas are asked, since they may have changed since.
 */
export function restoration(context: Context, input: unknown, changes?: unknown): Result<Insertion & Judged> {
  const record = p.cast(exported, input);
  if (!record.ok) return record;
  const { revisions: earlier, ...values } = record.value;
  const cast = changes === undefined ? undefined : context.inputs.cast("update", changes);
  if (cast && !cast.ok) return cast;
  const edited = cast && { fields: withChanges(context, toStored(values), cast.value, true).fields };
  const article = toStored({ ...values, ...edited });
  const { id, content, slug } = article;
  const revisions = earlier?.map(({ replacedAt, article }) => ({ replacedAt, article: { ...toStored(article), id } }));

  const versions = revisions?.map(({ article }) => article.version) ?? [];
  const refuse = (message: string): Result<never> => ({
    ok: false,
    errors: [{ path: ["revisions"], code: "invalid", message, params: {} }],
  });
  if (versions.length > 0 && !context.store.extension) return refuse("needs history, which this store does not have");
  if (new Set(versions).size < versions.length || versions.some((version) => version >= article.version)) {
    return refuse("must each have a version of its own, below the article's");
  }

  const proposal = propose(
    { ...context, rules: [] },
    article,
    () => [slug],
    () => article,
  );
  // An export may hold two articles that differ only in their ids, and both must come back.
  return ok({ ...proposal, revisions, unlessStored: { content, id: proposal.uniqueTitle ? undefined : id } });
}

function toStored(values: Record<string, unknown>): StoredArticle {
  const formerSlugs = [...new Set(values.formerSlugs as string[])].filter((slug) => slug !== values.slug);
  return assemble(({ name }) => (name === "formerSlugs" ? formerSlugs : values[name]), values.fields as p.JsonObject);
}
