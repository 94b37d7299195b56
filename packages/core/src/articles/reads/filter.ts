import { at, fail, ok, type Result } from "../../result.js";
import { formatInstant, Temporal } from "../../time/index.js";
import { type Context, extended } from "../context/context.js";
import type { Filters } from "../context/inputs.js";
import { builtInFields } from "../fields/built-in.js";
import type { Field } from "../fields/field.js";
import { toJson } from "../fields/json.js";
import type { IndexedField, StoreFilter } from "../store/store.js";
import { pathKey } from "../values/former-paths.js";
import { tagKey } from "../values/tags.js";

// `breaking` has a place of its own in a store's filter.
const compared = builtInFields.filter(({ filter, name }) => filter && name !== "breaking");

/** An own field as an index sees it. */
export function toIndexed({ name, type, default: fallback }: Field): IndexedField {
  return { name, decimal: type.kind === "decimal", default: fallback };
}

/** What the caller asked for and may see, as one filter; `undefined` if nothing can match. */
export function toStoreFilter(context: Context, input: Filters, now: string): Result<StoreFilter | undefined> {
  const { caller } = context;
  const isGiven = ({ name }: { name: string }): boolean => (input[name] ?? null) !== null;
  const [equal, own] = [compared.filter(isGiven), context.own.editor.filter(isGiven)];
  // Refused whatever the value, so that the answer tells nothing of what is stored.
  const hidden = caller === "editor" ? undefined : own.find((field) => field.private);
  if (hidden) return at(hidden.name, fail("invalid", "is a filter for editors only"));
  const [later] = [...equal, ...own, ...[{ name: "id" }, { name: "path" }].filter(isGiven)];
  const extension = later && extended(context, "storage format 2");
  if (later && extension && !extension.ok) return at(later.name, extension);

  const dates = toDates(input, caller === "editor", now);
  return ok(
    dates && {
      ...dates,
      breaking: (input.breaking as boolean | null) ?? undefined,
      tagKey: input.tag ? tagKey(input.tag) : undefined,
      ...(later && {
        id: (input.id as string | null) ?? undefined,
        pathKey: input.path ? pathKey(input.path as string) : undefined,
        equal: equal.map(({ name }) => ({ name, value: toJson(input[name]) })),
        own: own.map((field) => ({ field: toIndexed(field), value: toJson(input[field.name]) })),
      }),
    },
  );
}

function toDates(input: Filters, seesAll: boolean, now: string): StoreFilter | undefined {
  const status = input.status ?? (seesAll ? undefined : "PUBLISHED");
  if (!seesAll && status !== "PUBLISHED") return undefined;

  let from = input.publishedFrom ?? undefined;
  let before = input.publishedBefore ?? undefined;
  if (status === "PUBLISHED" || status === "SCHEDULED") {
    const future = formatInstant(Temporal.Instant.from(now).add({ microseconds: 1 }));
    if (status === "PUBLISHED" && (before === undefined || before > future)) before = future;
    if (status === "SCHEDULED" && (from === undefined || from < future)) from = future;
  }
  const dated = from !== undefined || before !== undefined;
  if (dated && status === "DRAFT") return undefined;
  return { draft: dated ? false : status === "DRAFT" || undefined, publishedFrom: from, publishedBefore: before };
}
