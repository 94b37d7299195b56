import type { StoredArticle } from "@copydesk/core/articles";
import { type IndexedField, pathKey } from "@copydesk/core/internal";
import { type Column, getTableColumns, sql } from "drizzle-orm";
import { commas, selection } from "../driver/clauses.js";
import type { Driver } from "../driver/driver.js";
import { fromRow } from "../driver/rows.js";
import { hasValue, valueKey } from "../reads/own-indexes.js";

type Kind = "id" | "title" | "slug" | "path";

/** Tells what other articles hold. It explains conflicts; the unique indexes decide them. */
export type Holders = {
  /** Those of `keys` that an article besides `except` has. */
  held(kind: Kind, keys: readonly string[], except: string): Promise<string[]>;
  holdsValue(field: IndexedField, value: unknown, except: string): Promise<boolean>;
  /** An article with this title and content, and this id if one is given. */
  twin(title: string, content: string, id: string | undefined): Promise<StoredArticle | undefined>;
};

/** Asks the database. */
export function storedHolders(driver: Driver): Holders {
  const { articles, slugs, paths } = driver.tables;
  const given = sql.placeholder;
  const places = {
    id: { table: articles, key: articles.id },
    title: { table: articles, key: articles.title },
    slug: { table: slugs, key: slugs.slug },
    path: { table: paths, key: paths.path },
  };
  const one = Object.fromEntries(
    Object.entries(places).map(([kind, { table, key }]) => {
      const query = sql`select 1 from ${table} where ${key} = ${given("key")} and ${table.id} <> ${given("except")} limit 1`;
      return [kind, driver.prepare(`holds_${kind}`, query)];
    }),
  );
  const byValue: typeof one = {};
  const twin = driver.prepare(
    "twin",
    sql`select ${selection(driver, getTableColumns(articles))} from ${articles}
      where ${articles.title} = ${given("title")} and ${articles.content} = ${given("content")}
      and ${articles.id} = coalesce(${given("id")}, ${articles.id}) limit 1`,
  );

  return {
    async held(kind, keys, except) {
      if (keys.length === 0) return [];
      if (keys.length === 1) return (await one[kind]?.({ key: keys[0], except }))?.length ? [...keys] : [];
      const { table, key }: { table: (typeof places)[Kind]["table"]; key: Column } = places[kind];
      const where = sql`${key} in (${commas(keys)}) and ${table.id} <> ${except}`;
      const rows = await driver.read(sql`select ${key} as held from ${table} where ${where}`);
      return rows.map(({ held }) => String(held));
    },
    async holdsValue(field, value, except) {
      const name = `holds_${field.decimal ? "decimal" : "value"}_${field.name}`;
      byValue[name] ??= driver.prepare(
        name,
        sql`select 1 from ${articles} where ${hasValue(driver, field, given("key"))} and ${articles.id} <> ${given("except")} limit 1`,
      );
      return (await byValue[name]({ key: valueKey(field, value), except })).length > 0;
    },
    async twin(title, content, id) {
      const [row] = await twin({ title, content, id: id ?? null });
      return row && fromRow(row);
    },
  };
}

/** Takes for free whatever an insert is sure to be refused for, so that the usual create asks nothing. */
export function hopeful(stored: Holders): Holders {
  return { ...stored, held: async () => [] };
}

/** Knows the earlier articles of a batch too, which are not stored yet. */
export function withBatch(stored: Holders): Holders & { add(article: StoredArticle): void } {
  const claimed = new Set<string>();
  const byTitle = new Map<string, StoredArticle[]>();
  const claim = (kind: string, key: unknown): string => `${kind} ${JSON.stringify(key)}`;
  return {
    add(article) {
      const { id, title, slug, formerSlugs, formerPaths = [], fields = {} } = article;
      claimed.add(claim("id", id)).add(claim("title", title));
      for (const held of [slug, ...formerSlugs]) claimed.add(claim("slug", held));
      for (const path of formerPaths) claimed.add(claim("path", pathKey(path)));
      for (const [name, value] of Object.entries(fields)) claimed.add(claim(`fields.${name}`, value));
      byTitle.set(title, [...(byTitle.get(title) ?? []), article]);
    },
    held: async (kind, keys, except) => [
      ...keys.filter((key) => claimed.has(claim(kind, key))),
      ...(await stored.held(kind, keys, except)),
    ],
    holdsValue: async (field, value, except) =>
      claimed.has(claim(`fields.${field.name}`, value)) || stored.holdsValue(field, value, except),
    twin: async (title, content, id) =>
      (await stored.twin(title, content, id)) ??
      byTitle.get(title)?.find((other) => other.content === content && other.id === (id ?? other.id)),
  };
}
