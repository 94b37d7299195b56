import * as p from "@copydesk/core/params";

const FIELDS = [
  "title",
  "content",
  "slug",
  "slugStyle",
  "breaking",
  "tags",
  "metadata",
  "locale",
  "publishedAt",
  "timeUnit",
  "draft",
  "published",
] as const;

/** What a column can mean: a field of the article, or one of the two flags that make a draft. */
export type Field = (typeof FIELDS)[number];

const ALIASES: Record<string, Field> = {
  body: "content",
  date: "publishedAt",
  pubDate: "publishedAt",
  pubDatetime: "publishedAt",
  tag: "tags",
  category: "tags",
  categories: "tags",
};

/** What a column means. Where several mean one field, the lowest `rank` has it. */
export type Meaning = { field: Field; rank: number };

const BUILT_IN = new Map<string, Meaning>([
  ...FIELDS.map((field) => [keyOf(field), { field, rank: 1 }] as const),
  ...Object.entries(ALIASES).map(([alias, field]) => [keyOf(alias), { field, rank: 2 }] as const),
  // Hugo holds a post back until this date, whatever its `date` says.
  [keyOf("publishDate"), { field: "publishedAt", rank: 1.5 }],
]);

/** One `--map field=column`. */
export type Mapping = { field: Field; column: string };

/** Casts `field=column`. */
export const mapping: p.Param<unknown, Mapping> = p.custom((input) => {
  const [, name = "", column = ""] = /^([^=]*)=(.*)$/s.exec(String(input)) ?? [];
  const field = BUILT_IN.get(keyOf(name))?.field;
  if (field && column.trim() !== "") return p.ok({ field, column: column.trim() });
  return p.fail("invalid", `must be field=column, with one of the fields ${FIELDS.join(", ")}`);
});

/** A name without its letter case and key style: `Pub Date`, `pub_date` and `pubDate` have one key. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s"_\p{Cf}-]+/gu, "");
}

/** What the names in a file mean. */
export class Columns {
  readonly #mappings: readonly Mapping[];
  readonly #met = new Set<string>();
  readonly #meanings = new Map<string, Meaning[]>();

  constructor(mappings: readonly Mapping[]) {
    this.#mappings = mappings;
    for (const [key, meaning] of BUILT_IN) this.#meanings.set(key, [meaning]);
    for (const { column } of mappings) {
      const same = mappings.filter((other) => keyOf(other.column) === keyOf(column));
      this.#meanings.set(
        keyOf(column),
        same.map(({ field }) => ({ field, rank: 0 })),
      );
    }
  }

  /** The fields that a name stands for; none if it belongs in the metadata. */
  meaningsOf(name: string): Meaning[] {
    const key = keyOf(name);
    const meanings = this.#meanings.get(key);
    if (meanings) this.#met.add(key);
    return meanings ?? [];
  }

  /** Whether these names hold a title and a content. */
  suffice(names: string[]): boolean {
    const fields = names.flatMap((name) => this.meaningsOf(name).map(({ field }) => field));
    return fields.includes("title") && fields.includes("content");
  }

  /** The mapped columns that are not among `names`, by default among all that were asked about. */
  lacking(names: Iterable<string> = this.#met): string[] {
    const keys = new Set(Array.from(names, keyOf));
    return this.#mappings.map(({ column }) => column).filter((column) => !keys.has(keyOf(column)));
  }
}
