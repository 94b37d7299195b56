// A static site in ./public. It is built whole at the start, and then one page at a time.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

const { API = "http://127.0.0.1:4000", PORT = 5000, WEBHOOK_SECRET } = process.env;
const webhook = new Webhook(WEBHOOK_SECRET);
const FIELDS = "id slug title html status";
const pages = new Map();

async function ask(query, variables) {
  const request = { method: "POST", headers: { "content-type": "application/json" } };
  const response = await fetch(`${API}/graphql`, { ...request, body: JSON.stringify({ query, variables }) });
  const { data, errors } = await response.json();
  if (errors) throw new Error(errors[0].message);
  return data;
}

// Makes a page match the article as it is now, so a repeated event does no harm.
function render(id, article) {
  const slug = article?.status === "PUBLISHED" ? article.slug : undefined;
  for (const [page, owner] of pages) {
    if (owner === id && page !== slug && pages.delete(page)) rmSync(`public/${page}.html`);
  }
  if (!slug) return;
  // To fail on a page that can never be written would hold up every later event.
  if (Buffer.byteLength(`${slug}.html`) > 255) return console.error(`Skipped ${id}: no file's name can hold its slug`);
  const title = article.title.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
  writeFileSync(`public/${slug}.html`, `<!doctype html><meta charset="utf-8"><title>${title}</title>${article.html}`);
  pages.set(slug, id);
  console.log(`Built ${slug}`);
}

rmSync("public", { recursive: true, force: true });
mkdirSync("public");
for (let page = { hasNextPage: true }; page.hasNextPage; ) {
  const list = `articles(after: $after) { nodes { ${FIELDS} } pageInfo { hasNextPage endCursor } }`;
  const { articles } = await ask(`query ($after: String) { ${list} }`, { after: page.endCursor });
  for (const article of articles.nodes) render(article.id, article);
  page = articles.pageInfo;
}

// Whatever changed during the build is delivered once this listens.
createServer(async (request, response) => {
  try {
    const { id } = webhook.verify(await text(request), request.headers).data;
    render(id, (await ask(`query ($id: ID) { article(id: $id) { ${FIELDS} } }`, { id })).article);
    response.writeHead(204).end();
  } catch (error) {
    console.error(error.message);
    response.writeHead(500).end();
  }
}).listen(PORT, "127.0.0.1", () => console.log(`The site is ready at http://127.0.0.1:${PORT}`));
