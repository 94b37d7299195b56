import type { ArticleStore, StoredArticle } from "@copydesk/core/articles";
import type { StoreExtension } from "@copydesk/core/internal";
import { getTableColumns, type SQL, sql } from "drizzle-orm";
import type { Driver, Read } from "../driver/driver.js";
import { fromRevisionRow, fromRow, type Row } from "../driver/rows.js";
import { counted, isBounded, ranged } from "./filters.js";
import { isWhole, type Load, loader, selections } from "./load.js";
import { scanWith } from "./scan.js";

const LONG = ["metadata", "formerPaths", "fields"];

/** A store's reads, and the two ways to rows that its other parts use. */
export type Reads = Pick<ArticleStore, "findById" | "findBySlug" | "list" | "count" | "scan"> &
  Pick<StoreExtension, "revisions" | "countRevisions" | "scanWithRevisions"> & {
    rowOf(id: string): Promise<Row | undefined>;
    load: Load;
  };

/** Prepares the look-ups once. Lists are put together for each range. */
export function readsOver(driver: Driver): Reads {
  const { articles, slugs, revisions } = driver.tables;
  const { whole, small } = selections(driver, getTableColumns(articles), [...LONG, "content"]);
  function lookUp(name: string, from: (key: SQL) => SQL): { row: Reads["rowOf"]; find: Reads["findById"] } {
    const row = driver.lookUp(name, (key) => sql`select ${whole} from ${from(key)}`, "any");
    const smallRow = driver.lookUp(`${name}_small`, (key) => sql`select ${small} from ${from(key)}`, "small");
    const find: Reads["findById"] = async (key, screen) => {
      let found = await (screen ? smallRow : row)(key);
      if (screen && found && !isWhole(found)) {
        const { publishedAt, bytes } = found as Parameters<typeof screen>[0];
        found = screen({ publishedAt, bytes }) ? await row(key) : undefined;
      }
      return found && fromRow(found);
    };
    return { row, find };
  }
  const byId = lookUp("by_id", (id) => sql`${articles} where ${articles.id} = ${id}`);
  const bySlug = lookUp(
    "by_slug",
    (slug) => sql`${slugs} join ${articles} on ${articles.id} = ${slugs.id} where ${slugs.slug} = ${slug}`,
  );
  const load = loader(driver, articles, LONG);
  const loadRevisions = loader(driver, revisions, ["article"]);
  const total = async (read: Read, from: unknown): Promise<number> =>
    Number((await read(sql`select count(*) as total from ${from}`))[0]?.total);

  async function* scan(withRevisions: boolean): AsyncGenerator<StoredArticle> {
    const { read, close } = await driver.snapshot();
    try {
      for await (const article of scanWith(async (range) =>
        (await load(ranged(driver, range), {}, read)).map(fromRow),
      )) {
        const from = sql`${revisions} where ${revisions.id} = ${article.id} order by ${revisions.version}`;
        const rows = withRevisions && article.version > 1 ? await loadRevisions(from, {}, read) : [];
        yield rows.length > 0 ? Object.assign(article, { revisions: rows.map(fromRevisionRow) }) : article;
      }
    } finally {
      close();
    }
  }

  return {
    load,
    rowOf: byId.row,
    findById: byId.find,
    findBySlug: bySlug.find,
    async list(range) {
      return (await load(ranged(driver, range), range, isBounded(range) ? driver.read : driver.readAside)).map(fromRow);
    },
    count: (filter) => total(filter.pathKey === undefined ? driver.readAside : driver.read, counted(driver, filter)),
    scan: () => scan(false),
    scanWithRevisions: () => scan(true),
    async revisions(id, { below = Number.MAX_SAFE_INTEGER, limit, ...loading }) {
      const from = sql`${revisions} where ${revisions.id} = ${id} and ${revisions.version} < cast(${below} as bigint)
        order by ${revisions.version} desc limit ${limit}`;
      return (await loadRevisions(from, loading)).map(fromRevisionRow);
    },
    countRevisions: (id) => total(driver.read, sql`${revisions} where ${revisions.id} = ${id}`),
  };
}
