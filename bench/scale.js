import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createArticles } from "@copydesk/core/articles";
import { optional, string } from "@copydesk/core/params";
import { openSqliteStore } from "@copydesk/db/sqlite";
import { load } from "./load.js";
import { folder, startCopydesk } from "./processes.js";
import { interleave, median, ratio, table, whole } from "./report.js";
import { creates, indexed, reads, recordOf, slugOf } from "./workload.js";

const SIZES = [10_000, 1_000_000];
const BATCH = 2000;
const CONFIG = `import { p } from "copydesk";
export default { fields: { section: { schema: p.optional(p.string(), "section0"), filter: true } } };`;
const pageQuery = (more) => `query ($after: String, $filter: ArticleFilter, $order: ArticleOrder) {
  articles(first: 20, after: $after, filter: $filter, orderBy: $order) { nodes { id title slug publishedAt } ${more} } }`;

/** The time of one request at a million articles, beside its time at ten thousand. */
export async function scale() {
  const contenders = {};
  for (const size of SIZES) contenders[size] = await prepare(size);
  const rows = [];
  for (const name of Object.keys(contenders[SIZES[0]].requests)) {
    // Creates go last and are few, so that the small database stays small.
    const seconds = name === "A create" ? 0.2 : 1;
    const results = await interleave(7, contenders, ({ server, requests }) =>
      load(server.port, requests[name], { seconds, connections: 1, settle: indexed }),
    );
    if (
      Object.values(results)
        .flat()
        .some(({ wrong }) => wrong > 0)
    )
      throw new Error(`${name} got wrong answers`);
    const [small, large] = SIZES.map((size) => median(results[size].map(({ rate }) => 1000 / rate)));
    rows.push([name, small.toFixed(3), large.toFixed(3), ratio(large, small)]);
  }
  table("Scale", ["Request", ...SIZES.map((size) => `ms at ${whole(size)}`), "Ratio"], rows);
  console.log(
    `\nThe larger server's memory peaked at ${whole(contenders[SIZES[1]].memory.peak)} MB, its indexing included.`,
  );
  await Promise.all(Object.values(contenders).map(({ server }) => server.stop()));
}

async function prepare(size) {
  const database = join(folder, `scale-${size}.db`);
  const store = await openSqliteStore(database);
  const articles = createArticles({ store, fields: { section: optional(string()) } }).as("editor");
  for (let from = 0; from < size; from += BATCH) {
    const input = (n) => ({ ...recordOf(n), section: n % 50 === 0 ? null : `section${n % 50}` });
    await articles.import(Array.from({ length: BATCH }, (_, index) => ({ input: input(from + index) })));
  }
  // The hundred oldest articles but twenty: their pages are the deepest there are.
  const deep = (await articles.list({ last: 100 })).value.edges.slice(0, 80);
  await store.close();

  const page = (variables, first, more = "") => ({
    body: JSON.stringify({ query: pageQuery(more), variables }),
    expected: `"slug":"${first}"`,
  });
  let n = 0;
  const newest = () => slugOf(size - 50 + (n % 50));
  // The same 5,000 articles' worth of time at either size.
  const dated = (more) => {
    const end = size - (++n % 50);
    const filter = { publishedFrom: 1_600_000_000 + end - 5000, publishedBefore: 1_600_000_000 + end };
    return page({ filter, order: "PUBLISHED_DESC" }, slugOf(end - 1), more);
  };
  const requests = {
    "A read by slug, of any article": reads(() => (n++ * 7919) % size),
    "A deep page": () => page({ after: deep[++n % 79].cursor }, deep[(n % 79) + 1].node.slug),
    "A tag page": () => page({ filter: { tag: `topic${++n % 50}` } }, newest()),
    "A page filtered by an own field": () => page({ filter: { section: `section${++n % 50}` } }, newest()),
    "A date range's page": () => dated(),
    "A date range's page, with its count of 5,000": () => dated("totalCount"),
    "A tag page, with its count": () => page({ filter: { tag: `topic${++n % 50}` } }, newest(), "totalCount"),
    "The first page, with the count of all": () => page({}, slugOf(size - 1), "totalCount"),
    "A create": creates(size),
  };
  const config = join(folder, "scale.config.mjs");
  writeFileSync(config, CONFIG);
  const server = await startCopydesk(database, { flags: ["--config", config], probed: true });
  const memory = {};
  server.child.on("message", (message) => Object.assign(memory, message));
  await indexed(server.port);
  return { server, requests, memory };
}
