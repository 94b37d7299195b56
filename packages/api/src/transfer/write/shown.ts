import type { Field, StoredArticle } from "@copydesk/core/articles";

/** What is stored for a field, or `null`. An own field's default is not. */
export function storedValue(article: StoredArticle, { name, own }: Field): unknown {
  const values: Record<string, unknown> = own ? (article.fields ?? {}) : article;
  return Object.hasOwn(values, name) ? (values[name] ?? null) : null;
}

/** Passes articles on, and counts by name the own values that are private or undeclared. */
export async function* countingLeftOut(
  articles: AsyncIterable<StoredArticle>,
  fields: readonly Field[],
  counts: Map<string, number>,
): AsyncGenerator<StoredArticle> {
  const declared = new Map(fields.map((field) => [field.name, field]));
  for await (const article of articles) {
    for (const name of Object.keys(article.fields ?? {})) {
      const field = declared.get(name);
      const key = `${name} (${field?.own ? "private" : "undeclared"})`;
      if (!field?.own || field.private) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    yield article;
  }
}
