import { tagKey } from "@copydesk/core/articles";
import { MAX_TAGS, tag } from "@copydesk/core/internal";
import { cast } from "@copydesk/core/params";
import { fromJson } from "./cells.js";
import { type Entry, isMapping } from "./record.js";

/** A record's own metadata is the base for the other entries, unless that would overwrite one of them. */
export function gatherMetadata(own: Entry | undefined, others: Entry[]): Record<string, unknown> {
  const base = typeof own?.value === "string" ? fromJson(own.value) : own?.value;
  const merges = isMapping(base) && !others.some(({ name }) => Object.hasOwn(base, name));
  const metadata = new Map(merges ? Object.entries(base) : []);
  const copies = new Map<string, number>();
  for (const { name, value } of own && !merges ? [own, ...others] : others) {
    let key = name;
    while (metadata.has(key)) {
      copies.set(name, (copies.get(name) ?? 1) + 1);
      key = `${name} ${copies.get(name)}`;
    }
    metadata.set(key, value);
  }
  return Object.fromEntries(metadata);
}

/** Parts the tags that an article can have from those that are too many or too long. */
export function partTags(all: unknown[]): { tags: unknown[]; spare: unknown[] } {
  const kept = new Map<string, string>();
  const spare = all.filter((given) => {
    const read = cast(tag, given);
    if (!read.ok) return true;
    const key = tagKey(read.value);
    if (!kept.has(key) && kept.size < MAX_TAGS) kept.set(key, read.value);
    return !kept.has(key);
  });
  return { tags: [...kept.values()], spare: [...new Set(spare)] };
}
