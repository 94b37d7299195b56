import { join } from "node:path";
import { createArticles } from "@copydesk/core/articles";
import { openSqliteStore } from "@copydesk/db/sqlite";
import { load } from "./load.js";
import { folder, startCopydesk } from "./processes.js";
import { interleave, median, ratio, table, whole } from "./report.js";
import { creates, reads, recordOf, slugOf } from "./workload.js";

const SIZES = [10_000, 1_000_000];
const BATCH = 2000;
const PAGE =
  "query ($after: String, $filter: ArticleFilter) { articles(first: 20, after: $after, filter: $filter) { nodes { id title slug publishedAt } } }";

/** The time of one request at a million articles, beside its time at ten thousand. */
export async function scale() {
  const contenders = {};
  for (const size of SIZES) contenders[size] = await prepare(size);
  const rows = [];
  for (const name of Object.keys(contenders[SIZES[0]].requests)) {
    // Creates go last and are few, so that the small database stays small.
    const seconds = name === "A create" ? 0.2 : 1;
    const results = await interleave(7, contenders, ({ server, requests }) =>
      load(server.port, requests[name], { seconds, connections: 1 }),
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
  await Promise.all(Object.values(contenders).map(({ server }) => server.stop()));
}

async function prepare(size) {
  const database = join(folder, `scale-${size}.db`);
  const store = await openSqliteStore(database);
  const articles = createArticles({ store }).as("editor");
  for (let from = 0; from < size; from += BATCH) {
    await articles.import(Array.from({ length: BATCH }, (_, index) => ({ input: recordOf(from + index) })));
  }
  // The hundred oldest articles but twenty: their pages are the deepest there are.
  const deep = (await articles.list({ last: 100 })).value.edges.slice(0, 80);
  await store.close();

  const page = (variables, first) => ({
    body: JSON.stringify({ query: PAGE, variables }),
    expected: `"slug":"${first}"`,
  });
  let n = 0;
  const requests = {
    "A read by slug, of any article": reads(() => (n++ * 7919) % size),
    "A deep page": () => page({ after: deep[++n % 79].cursor }, deep[(n % 79) + 1].node.slug),
    "A tag page": () => page({ filter: { tag: `topic${++n % 50}` } }, slugOf(size - 50 + (n % 50))),
    "A create": creates(size),
  };
  return { server: await startCopydesk(database), requests };
}
