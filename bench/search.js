// Ranking and speed: node bench/search.js FOLDER [ARTICLES], with the Cranfield collection in TREC's format in FOLDER.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createArticles } from "@copydesk/core/articles";
import { openPostgresStore } from "@copydesk/db/postgres";
import { openSqliteStore } from "@copydesk/db/sqlite";
import Database from "better-sqlite3";
import { startPostgres } from "../test/support/postgres.js";
import { folder, startCopydesk } from "./processes.js";
import { interleave, median, ratio, table, whole } from "./report.js";

const BATCH = 2000;
const PAIRS = 40;

function readCollection(from) {
  const read = (name) => readFileSync(join(from, name), "utf8");
  const tidy = (text) => text.replace(/\s+/g, " ").trim();
  const found = read("cran.all.1400.xml").matchAll(/<docno>(\d+)<.*?<title>(.*?)<\/title>.*?<text>(.*?)<\/text>/gs);
  const documents = Array.from(found, ([, id, title, text]) => ({ id, title: tidy(title), text: tidy(text) }));
  // The judgements number the queries by position, not by their `num`.
  const asked = read("cran.qry.xml").matchAll(/<title>(.*?)<\/title>/gs);
  const queries = Array.from(asked, ([, text]) => ({ text: tidy(text), relevant: new Set() }));
  for (const line of read("cranqrel.trec.txt").trim().split("\n")) {
    const [query, , id, grade] = line.trim().split(/\s+/);
    if (Number(grade) > 0) queries[query - 1].relevant.add(id);
  }
  return { documents: documents.filter(({ text }) => text !== ""), queries };
}

async function filled(store, inputs) {
  const articles = createArticles({ store, settings: { allowDuplicateTitles: true } }).as("editor");
  for (let from = 0; from < inputs.length; from += BATCH) {
    const results = await articles.import(inputs.slice(from, from + BATCH).map((input) => ({ input })));
    const refused = results.find(({ ok }) => !ok);
    if (refused) throw new Error(JSON.stringify(refused.errors));
  }
  return store;
}

const readerOf = (store) => createArticles({ store }).as("reader");

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function quality({ documents, queries }, stores) {
  const inputs = documents.map(({ id, title, text }) => ({
    title: title.slice(0, 300),
    content: text,
    metadata: { id },
    publishedAt: 1_600_000_000,
  }));
  const gain = (flags) => flags.reduce((sum, flag, place) => sum + flag / Math.log2(place + 2), 0);
  const rows = [];
  for (const [name, open] of Object.entries(stores)) {
    const store = await filled(await open("cranfield"), inputs);
    let sum = 0;
    for (const { text, relevant } of queries) {
      const { nodes } = (await readerOf(store).search({ query: text, first: 10 }, { snippet: false })).value;
      const ideal = gain(Array(Math.min(10, relevant.size)).fill(1));
      sum += gain(nodes.map(({ article }) => Number(relevant.has(article.metadata.id)))) / ideal;
    }
    rows.push([name, (sum / queries.length).toFixed(3)]);
    await store.close();
  }
  table(`Ranking: ${whole(inputs.length)} documents, ${queries.length} queries`, ["Database", "nDCG@10"], rows);
}

/** Articles of about 1 KB, from the collection's sentences at random, and pairs of long words from its queries. */
function workload({ documents, queries }, size) {
  const sentences = documents.flatMap(({ text }) => text.split(" . ")).filter((one) => one.length > 20);
  let seed = 1;
  const any = (list) => {
    seed = (seed * 48271) % 2147483647;
    return list[seed % list.length];
  };
  const inputs = Array.from({ length: size }, (_, n) => {
    let content = "";
    while (content.length < 950) content += `${any(sentences)}. `;
    return { title: `${any(documents).title.slice(0, 60)} ${n}`, content: content.trim(), publishedAt: 1e9 + n };
  });
  const pairs = queries.flatMap(({ text }) => text.match(/\b[a-z]{6,} [a-z]{6,}\b/g) ?? []);
  return { inputs, pairs: Array.from({ length: PAIRS }, () => any(pairs)) };
}

/** The longest that a read, a count or a write waits on a server while it answers `query`. */
async function holdUps(database) {
  const server = await startCopydesk(database);
  async function ask(query, variables) {
    const request = { method: "POST", headers: { "content-type": "application/json" } };
    const body = JSON.stringify({ query, variables });
    const { errors } = await (await fetch(`http://127.0.0.1:${server.port}/graphql`, { ...request, body })).json();
    if (errors) throw new Error(errors[0].message);
  }
  const create = (content) =>
    ask("mutation ($input: CreateArticleInput!) { createArticle(input: $input) { article { id } } }", {
      input: { title: crypto.randomUUID(), content },
    });
  const search = (query, prefix = false) =>
    ask(
      "query ($query: String!, $prefix: Boolean) { searchArticles(query: $query, prefix: $prefix) { totalCount nodes { snippet { text } } } }",
      { query, prefix },
    );
  const probes = [
    () => ask("{ articles(first: 1, filter: { breaking: true }) { totalCount } }"),
    () => create("Text."),
  ];
  for (const probe of probes) await probe();
  const long = `${"A *long* article, with [a link](https://example.com) in each paragraph.\n\n".repeat(14_000)}Colophon`;
  const cases = {
    "Building the index": () => search("flutter"),
    "`the`": () => search("the"),
    "`the of and a in`": () => search("the of and a in"),
    '`"of the"`': () => search('"of the"'),
    "`a`, as a prefix": () => search("a", true),
    "Indexing 1 MB of Markdown, and its snippet": () => create(long).then(() => search("colophon")),
  };
  const rows = [];
  for (const [name, work] of Object.entries(cases)) {
    let busy = true;
    const waits = probes.map(async (probe) => {
      let longest = 0;
      for (; busy; await new Promise((resolve) => setTimeout(resolve, 10)))
        longest = Math.max(longest, await timed(probe));
      return longest;
    });
    const took = await timed(work).finally(() => {
      busy = false;
    });
    rows.push([name, ...[took, ...(await Promise.all(waits))].map(whole)]);
  }
  await server.stop();
  table("Other requests meanwhile, on SQLite", ["Work", "ms", "Slowest read, ms", "Slowest create, ms"], rows);
}

async function speed({ inputs, pairs }, stores) {
  await (await filled(await stores.SQLite("speed"), inputs)).close();
  await holdUps(join(folder, "speed.db"));

  const bare = new Database(join(folder, "bare.db"));
  bare.exec("CREATE VIRTUAL TABLE articles USING fts5 (title, content, tokenize = 'porter unicode61')");
  const insert = bare.prepare("INSERT INTO articles VALUES (:title, :content)");
  bare.transaction(() => inputs.map((input) => insert.run(input)))();
  const select = bare.prepare(
    "SELECT title, snippet(articles, 1, '[', ']', '…', 32) FROM articles WHERE articles MATCH ? ORDER BY rank LIMIT 20",
  );
  const opened = {
    SQLite: await stores.SQLite("speed"),
    PostgreSQL: await filled(await stores.PostgreSQL("speed"), inputs),
  };
  const contenders = { "Bare FTS5": (pair) => select.all(pair.replace(" ", " OR ")) };
  for (const [name, store] of Object.entries(opened)) {
    const reader = readerOf(store);
    contenders[name] = (query) => reader.search({ query }, { content: false });
    await contenders[name]("flutter");
  }
  const results = await interleave(5, contenders, async (search) => {
    const times = [];
    for (const pair of pairs) times.push(await timed(() => search(pair)));
    return times.reduce((sum, time) => sum + time) / times.length;
  });
  const rows = Object.entries(results).map(([name, means]) => [
    name,
    median(means).toFixed(1),
    ratio(median(means), median(results["Bare FTS5"])),
  ]);
  table(`Two words, 20 hits with snippets, ${whole(inputs.length)} articles`, ["Search", "Mean ms", "Ratio"], rows);
  bare.close();
  await Promise.all(Object.values(opened).map((store) => store.close()));
}

const [from, size = "100000"] = process.argv.slice(2);
if (!from) {
  console.error("Give the folder that holds cran.all.1400.xml, cran.qry.xml and cranqrel.trec.txt.");
  process.exit(2);
}
const collection = readCollection(from);
const clusters = [];
const stores = {
  SQLite: (name) => openSqliteStore(join(folder, `${name}.db`)),
  async PostgreSQL() {
    clusters.push(await startPostgres());
    return openPostgresStore(clusters.at(-1).url);
  },
};
try {
  await quality(collection, stores);
  if (Number(size) > 0) await speed(workload(collection, Number(size)), stores);
} finally {
  for (const cluster of clusters) await cluster.remove();
}
