import type { ArticleService, Field } from "@copydesk/core/articles";
import { keyOf } from "./record.js";

// Where several names mean one field, the lowest rank has it. A field's own name has rank 1.
const ALIASES: Record<string, [field: string, rank: number]> = {
  body: ["content", 2],
  // Hugo holds a post back until this date, whatever its `date` says.
  publishDate: ["publishedAt", 1.5],
  date: ["publishedAt", 2],
  pubDate: ["publishedAt", 2],
  pubDatetime: ["publishedAt", 2],
  tag: ["tags", 2],
  category: ["tags", 2],
  categories: ["tags", 2],
};

/** What a name in a file means: a field of the article, a control of its input, or `draft` or `published`. */
export type Meaning = { field: string; rank: number };

/** What the names in a file mean. */
export class Columns {
  /** What a record can give a value to, by name. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly #mapped: string[] = [];
  readonly #met = new Set<string>();
  readonly #meanings = new Map<string, Meaning[]>();
  readonly #own: Map<string, Field>;

  /** Takes each `--map field=column`, and throws on a bad one. */
  constructor({ fields, controls }: Pick<ArticleService, "fields" | "controls">, mappings: readonly string[] = []) {
    const inputs = [
      ...fields.filter(({ writable }) => writable),
      ...controls.filter(({ type }) => type.kind === "enum"),
    ];
    this.fields = new Map(inputs.map((field) => [field.name, field]));
    this.#own = new Map(inputs.filter(({ own }) => own).map((field) => [keyOf(field.name), field]));
    const names = ["draft", "published", ...this.fields.keys()];
    for (const [alias, [field, rank]] of Object.entries(ALIASES)) this.#meanings.set(keyOf(alias), [{ field, rank }]);
    for (const field of names) this.#meanings.set(keyOf(field), [{ field, rank: 1 }]);

    const mapped = new Map<string, Meaning[]>();
    for (const mapping of mappings) {
      const [, name = "", column = ""] = /^([^=]*)=(.*)$/s.exec(mapping) ?? [];
      const field = this.#meanings.get(keyOf(name))?.[0]?.field;
      if (!field || column.trim() === "") {
        throw new Error(`--map must be field=column, with one of the fields ${[...new Set(names)].join(", ")}.`);
      }
      this.#mapped.push(column.trim());
      mapped.set(keyOf(column), [...(mapped.get(keyOf(column)) ?? []), { field, rank: 0 }]);
    }
    for (const [key, meanings] of mapped) this.#meanings.set(key, meanings);
  }

  /** The fields that a name stands for; none if it belongs in the metadata. */
  meaningsOf(name: string): Meaning[] {
    const key = keyOf(name);
    const meanings = this.#meanings.get(key);
    if (meanings) this.#met.add(key);
    return meanings ?? [];
  }

  /** The field of this name, in any key style, that the config declares. */
  declared(name: string): Field | undefined {
    return this.#own.size > 0 ? this.#own.get(keyOf(name)) : undefined;
  }

  /** Whether these names hold a title and a content. */
  suffice(names: string[]): boolean {
    const fields = names.flatMap((name) => this.meaningsOf(name).map(({ field }) => field));
    return fields.includes("title") && fields.includes("content");
  }

  /** The mapped columns that are not among `names`, by default among all that were asked about. */
  lacking(names: Iterable<string> = this.#met): string[] {
    const keys = new Set(Array.from(names, keyOf));
    return this.#mapped.filter((column) => !keys.has(keyOf(column)));
  }
}
