import { setImmediate as nextTurn } from "node:timers/promises";
import { StoreUnavailableError } from "@copydesk/core/articles";
import { getTableColumns, getTableName, type Table } from "drizzle-orm";
import { type NewRows, sideTables } from "../driver/rows.js";
import type { Pool } from "./pool.js";
import * as declared from "./tables.js";
import { transact } from "./transaction.js";

// While one group waits for its commit, the next is sent. More at once would only make the groups smaller.
const MAX_GROUPS = 2;
const MAX_GROUP_ARTICLES = 1024;
const MAX_GROUP_TEXT = 8 * 1024 * 1024;

const tables = { ...declared };

type Job = { rows: NewRows; resolve(written: boolean): void; reject(error: unknown): void };

function insertFromJson(table: Table, parameter: number, condition: string, order: string): string {
  const columns = Object.entries(getTableColumns(table)).filter(([key]) => key !== "arrival");
  const record = columns.map(([key, column]) => `"${key}" ${column.getSQLType()}`);
  return `INSERT INTO ${getTableName(table)} (${columns.map(([, { name }]) => `"${name}"`)})
    SELECT ${columns.map(([key]) => `r."${key}"`)}
    FROM ROWS FROM (json_to_recordset($${parameter}) AS (${record})) WITH ORDINALITY AS r
    WHERE ${condition} ORDER BY ${order}`;
}

// A scalar subquery is always a look-up in the index, where NOT EXISTS may be planned as a scan while a table is small.
const IS_FREE = `(r."titleCopy" <> '' OR (SELECT 1 FROM articles WHERE title = r.title LIMIT 1) IS NULL)
  AND (SELECT 1 FROM article_slugs WHERE slug = r.slug) IS NULL`;
// Keys are claimed in one order, so that two groups do not deadlock. Entries keep the order they came in.
const ORDERS: Record<string, string> = { slugs: "r.slug", paths: "r.path" };
const INSERT = `WITH written AS (
    ${insertFromJson(tables.articles, 1, IS_FREE, "r.title, r.ordinality")} ON CONFLICT DO NOTHING RETURNING id
  ), ${sideTables.map((name, index) => {
    const order = ORDERS[name] ?? "r.ordinality";
    return `"${name}" AS (${insertFromJson(tables[name], index + 2, "r.id IN (SELECT id FROM written)", order)})`;
  })}
  SELECT id FROM written`;

/** Stores the articles that arrive together with one statement and one commit. */
export function createInserter(pool: Pool): (rows: NewRows) => Promise<boolean> {
  const waiting: Job[] = [];
  let groups = 0;
  let gathering = false;

  async function commit(group: Job[]): Promise<void> {
    const values = [
      group.map(({ rows }) => rows.article),
      ...sideTables.map((name) => group.flatMap(({ rows }) => rows[name])),
    ];
    let written: { id: string }[] | undefined;
    try {
      const json = values.map((rows) => JSON.stringify(rows));
      written = await transact(pool, (session) => session.query<{ id: string }>(INSERT, json, "insert_group"));
    } catch (error) {
      if (group.length === 1 || error instanceof StoreUnavailableError)
        return group.forEach(({ reject }) => void reject(error));
    }
    const ids = new Set(written?.map(({ id }) => id));
    // One article's fault, or one lost race, must not be the others'.
    if (!written && group.length > 1) for (const job of group) await commit([job]);
    else for (const { rows, resolve } of group) resolve(ids.has(rows.article.id as string));
  }

  function takeGroup(): { group: Job[]; outrun: Job[] } {
    const [group, outrun]: [Job[], Job[]] = [[], []];
    const keys = new Set<string>();
    let [taken, text] = [0, 0];
    for (const job of waiting) {
      if (group.length === MAX_GROUP_ARTICLES || text > MAX_GROUP_TEXT) break;
      taken++;
      const { id, slug, content, fields } = job.rows.article;
      // It would lose to the earlier one anyway, and take the whole statement with it.
      (keys.has(`id ${id}`) || keys.has(`slug ${slug}`) ? outrun : group).push(job);
      keys.add(`id ${id}`).add(`slug ${slug}`);
      text += String(content).length + String(fields).length;
    }
    waiting.splice(0, taken);
    return { group, outrun };
  }

  async function send(): Promise<void> {
    if (gathering || groups === MAX_GROUPS || waiting.length === 0) return;
    gathering = true;
    await nextTurn();
    gathering = false;
    groups++;
    const { group, outrun } = takeGroup();
    const committed = commit(group);
    void send();
    await committed;
    for (const { resolve } of outrun) resolve(false);
    groups--;
    void send();
  }

  return (rows) =>
    new Promise((resolve, reject) => {
      waiting.push({ rows, resolve, reject });
      void send();
    });
}
