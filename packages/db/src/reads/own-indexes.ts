import { createHash } from "node:crypto";
import { type Duplicates, type IndexedField, type StoreExtension, withoutTrailingZeros } from "@copydesk/core/internal";
import { type Placeholder, type SQL, sql } from "drizzle-orm";
import { insertion, selection } from "../driver/clauses.js";
import type { Driver } from "../driver/driver.js";

// Own values stand in one JSON column, and their indexes are on expressions over it. So the database keeps
// every index right, whatever config the writer has.

/** A value as `hasValue` takes it. */
export function valueKey({ decimal }: IndexedField, value: unknown): string {
  return decimal ? withoutTrailingZeros(String(value)) : JSON.stringify(value);
}

/** The condition that an article shows the value with this key. */
export function hasValue(driver: Driver, field: IndexedField, given: string | Placeholder): SQL {
  const [before = "", after = ""] = driver.spell.indexed("?").split("?");
  return sql`${sql.raw(storedKey(driver, field))} = ${sql.raw(before)}${given}${sql.raw(after)}`;
}

/** The fields that have a unique index, from this config or any other. */
export async function uniqueFields(driver: Driver): Promise<IndexedField[]> {
  const { ownIndexes: table } = driver.tables;
  const columns = selection(driver, { name: table.field, decimal: table.decimal });
  const rows = await driver.read<IndexedField>(sql`select ${columns} from ${table} where ${table.unique}`);
  return rows.map(({ name, decimal }) => ({ name, decimal: Boolean(decimal) }));
}

/** Makes the indexes that are missing. A replica gets them from its primary. */
export async function indexFields(
  driver: Driver,
  fields: Parameters<StoreExtension["index"]>[0],
): Promise<Duplicates | undefined> {
  if (await driver.isReadOnly()) return undefined;
  const { ownIndexes: table } = driver.tables;
  const made = await driver.read(sql`select ${selection(driver, { name: table.name })} from ${table}`);

  async function make(field: IndexedField, unique: boolean, definition: string): Promise<boolean> {
    const name = `own_${field.name}_${createHash("sha256").update(definition).digest("hex").slice(0, 12)}`;
    if (made.some((row) => row.name === name)) return true;
    const create = `create ${unique ? "unique " : ""}index if not exists "${name}" on articles ${definition}`;
    const [register] = insertion(table, [{ name, field: field.name, decimal: field.decimal, unique }]);
    const steps = [sql.raw(create), sql`${register} on conflict do nothing`];
    return (await driver.write(steps, { lengthy: true })) !== undefined;
  }

  for (const field of fields.unique) {
    const key = storedKey(driver, field);
    const copy = `case when replace(repeated_fields, ',${field.name},', '') = repeated_fields then '' else id end`;
    const indexed = await make(field, true, `((${key}), (${copy})) where ${key} is not null`);
    // The index lets in what was written while the field was not unique.
    const slugs = await sharers(driver, key);
    if (slugs.length > 0 || !indexed) return { field: field.name, slugs };
  }
  for (const field of fields.filter) {
    const key = storedKey(driver, field);
    await make(field, false, `((${key}), created_at, id, published_at) where ${key} is not null`);
    await make(field, false, `((${key}), published_at, id) where ${key} is not null and published_at is not null`);
  }
  return undefined;
}

async function sharers(driver: Driver, key: string): Promise<string[]> {
  const shared = `select ${key} from articles where ${key} is not null group by ${key} having count(*) > 1 limit 1`;
  const rows = await driver.readAside(sql.raw(`select slug from articles where ${key} = (${shared}) limit 2`));
  return rows.map(({ slug }) => String(slug));
}

function storedKey({ spell }: Driver, { name, decimal, default: fallback }: IndexedField): string {
  const stored = spell.ownValue(name);
  const json = fallback === undefined ? stored : `coalesce(${stored}, ${spell.literal(JSON.stringify(fallback))})`;
  if (!decimal) return spell.indexed(json);
  // A decimal is stored as text. Anything else gives null.
  const digits = `replace(${json}, '"', '')`;
  return spell.indexed(
    `case when ${json} like '"%.%' then rtrim(rtrim(${digits}, '0'), '.') when ${json} like '"%' then ${digits} end`,
  );
}
