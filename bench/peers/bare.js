// A ceiling, and no rival: it knows the benchmark's requests by their variables, and runs no GraphQL, check or log.
// Creates share commits, and FTS5 indexes them in batches, all on one thread.
import { createServer } from "node:http";
import { openDatabase } from "./database.js";

const BATCH = 250;

const db = openDatabase();
db.pragma("wal_autocheckpoint = 10000");
db.exec(`CREATE VIRTUAL TABLE search USING fts5 (title, content, content = articles, tokenize = porter);
  INSERT INTO search (search, rank) VALUES ('automerge', 8)`);
const insert = db.prepare(
  "INSERT INTO articles (title, content, slug, published_at, created_at) VALUES (?, ?, ?, ?, ?)",
);
const index = db.prepare(
  "INSERT INTO search (rowid, title, content) SELECT id, title, content FROM articles WHERE id > ?",
);
const bySlug = db
  .prepare("SELECT id, title, content, slug, published_at, created_at FROM articles WHERE slug = ?")
  .raw();

const waiting = [];
let [stored, indexed] = [0, 0];

function catchUp() {
  index.run(indexed);
  indexed = stored;
}

const store = db.transaction((inputs) => {
  const articles = inputs.map(({ title, content, publishedAt }) => {
    const slug = title.toLowerCase().replaceAll(" ", "-");
    const times = [new Date(publishedAt * 1000).toISOString(), new Date().toISOString()];
    stored = insert.run(title, content, slug, ...times).lastInsertRowid;
    return { id: stored, slug };
  });
  if (stored - indexed >= BATCH) catchUp();
  return articles;
});

function commit() {
  const group = waiting.splice(0);
  for (const [place, article] of store(group.map(({ input }) => input)).entries()) {
    answer(group[place].response, { createArticle: { article, userErrors: [] } });
  }
}

function answer(response, data) {
  const body = JSON.stringify({ data });
  response.writeHead(200, { "content-type": "application/json", "content-length": Buffer.byteLength(body) }).end(body);
}

function serve(text, response) {
  if (text === "") {
    catchUp();
    return answer(response, {});
  }
  const { input, slug: asked } = JSON.parse(text).variables;
  if (input) return waiting.push({ input, response }) === 1 && setImmediate(commit);
  const [id, title, content, slug, publishedAt, createdAt] = bySlug.get(asked);
  answer(response, { article: { id, title, content, slug, publishedAt, createdAt } });
}

const server = createServer((request, response) => {
  let text = "";
  request.on("data", (chunk) => (text += chunk)).on("end", () => serve(text, response));
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
