import { itemsIn } from "./cells.js";
import type { Columns } from "./columns.js";
import { NESTED } from "./hiding.js";
import { asWritten, type Entry, entriesOf, isEmpty, isMapping, keyOf } from "./record.js";

/** A record's entries by what they mean. `others` are those that no field has taken. */
export type Sorted = { fields: Map<string, Entry>; tags: unknown[]; others: Entry[] };

/** Gives each field the entry with the best claim to it, and gathers the tags of all that have some. */
export function sortEntries(given: Entry[], columns: Columns, warnings: string[]): Sorted {
  const entries = given.flatMap((entry) => lifted(entry, columns));
  const sorted: Sorted = { fields: new Map(), tags: [], others: [] };
  const ranks = new Map<string, number>();
  const placed = new Set<Entry>();
  for (const entry of entries) {
    for (const { field, rank } of columns.meaningsOf(entry.name)) {
      const empty = entry.value === null || (entry.value === "" && columns.fields.get(field)?.type.kind !== "json");
      if (empty || field === "tags") placed.add(entry);
      if (field === "tags") sorted.tags = sorted.tags.concat(tagsIn(entry));
      else if (!empty && rank < (ranks.get(field) ?? Infinity)) {
        sorted.fields.set(field, entry);
        ranks.set(field, rank);
      }
    }
  }
  for (const entry of sorted.fields.values()) placed.add(entry);
  sorted.others = entries.filter((entry) => {
    if (placed.has(entry) || !columns.declared(entry.name)?.private) return !placed.has(entry);
    if (!isEmpty(entry.value)) warnings.push(`has a second ${entry.name}, left out because the field is private`);
    return false;
  });
  return sorted;
}

// Jekyll splits a list of words at spaces, but not one category.
function tagsIn(entry: Entry): unknown[] {
  return itemsIn(asWritten(entry), /^(?:tag|category)$/.test(keyOf(entry.name)) ? "," : /\s/);
}

// Zola keeps tags in a table of their own. It and Hugo keep a site's own fields in another.
function lifted(entry: Entry, columns: Columns): Entry[] {
  const { name, value } = entry;
  const isTaxonomies = name === "taxonomies";
  if (!(isTaxonomies || NESTED.test(name)) || !isMapping(value) || columns.declared(name)) return [entry];
  const all = entriesOf(value, () => asWritten(entry) as Record<string, unknown>);
  const taken = all.filter(
    (one) => columns.declared(one.name) || (isTaxonomies && /^(?:tags?|category|categories)$/.test(one.name)),
  );
  if (taken.length === 0) return [entry];
  const rest = all.filter((one) => !taken.includes(one)).map((one) => [one.name, one.value]);
  return rest.length > 0 ? [...taken, { name, value: Object.fromEntries(rest) }] : taken;
}
