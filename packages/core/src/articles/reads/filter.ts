import type { InferOutput } from "../../params/index.js";
import { formatInstant, Temporal } from "../../time/index.js";
import type { Caller } from "../context/context.js";
import type { Inputs } from "../context/inputs.js";
import { tagKey } from "../model/tags.js";
import type { StoreFilter } from "../store/store.js";

/** What the caller asked for and may see, as one filter; `undefined` if nothing can match. */
export function toStoreFilter(
  input: InferOutput<Inputs["list"]>,
  caller: Caller,
  now: string,
): StoreFilter | undefined {
  const status = input.status ?? (caller === "editor" ? undefined : "PUBLISHED");
  if (caller !== "editor" && status !== "PUBLISHED") return undefined;

  let from = input.publishedFrom ?? undefined;
  let before = input.publishedBefore ?? undefined;
  if (status === "PUBLISHED" || status === "SCHEDULED") {
    const future = formatInstant(Temporal.Instant.from(now).add({ microseconds: 1 }));
    if (status === "PUBLISHED" && (before === undefined || before > future)) before = future;
    if (status === "SCHEDULED" && (from === undefined || from < future)) from = future;
  }
  const dated = from !== undefined || before !== undefined;
  if (dated && status === "DRAFT") return undefined;
  return {
    draft: dated ? false : status === "DRAFT" || undefined,
    breaking: input.breaking ?? undefined,
    tagKey: input.tag ? tagKey(input.tag) : undefined,
    publishedFrom: from,
    publishedBefore: before,
  };
}
