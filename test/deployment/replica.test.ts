import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { query } from "../support/databases.js";
import { scratch } from "../support/files.js";
import { CREATE, create, send } from "../support/http.js";
import { startPostgres } from "../support/postgres.js";
import { configOf, run, serve } from "../support/program.js";

const soon = (read) => expect.poll(read, { timeout: 60_000 });
const flags = ["--connect-timeout", "60", "--log-level", "error"];

async function startPair() {
  const primary = await startPostgres();
  onTestFinished(primary.remove);
  const replica = await primary.replicate();
  onTestFinished(replica.remove);
  const caughtUp = async () => {
    const [{ lsn }] = await query(primary.url, "SELECT pg_current_wal_flush_lsn() AS lsn");
    await soon(() => query(replica.url, `SELECT 1 WHERE pg_last_wal_replay_lsn() >= '${lsn}'`)).toHaveLength(1);
  };
  return { primary, replica, caughtUp };
}

async function startReceiver() {
  const heard = [];
  const server = createServer(async (request, response) => {
    const { type, data } = JSON.parse((await request.toArray()).join(""));
    heard.push(`${type} ${data.slug}`);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { heard, url: `http://127.0.0.1:${server.address().port}` };
}

test("a server on a replica reads, refuses writes, and does no background work until it is promoted", async () => {
  const [{ primary, replica, caughtUp }, receiver] = await Promise.all([startPair(), startReceiver()]);
  const cwd = scratch({
    "copydesk.config.js": configOf(`{
      fields: { section: { schema: p.optional(p.string()), filter: true } },
      webhooks: [{ url: "${receiver.url}", secret: "whsec_${btoa("s".repeat(32))}" }],
    }`),
  });
  const writer = await serve(primary.url, flags, { cwd });
  await caughtUp();
  const reader = await serve(replica.url, flags, { cwd });
  const slugs = async (path) => (await send(reader.url + path)).body.nodes?.map((node) => (node.article ?? node).slug);

  await create(writer.url, { title: "Harbour", section: "sea", tags: ["boats"], publishedAt: "now" });
  await create(writer.url, { title: "Meadow", section: "land" });
  await soon(() => slugs("/search?q=meadow")).toEqual(["meadow"]);
  expect(await slugs("/articles?section=sea")).toEqual(["harbour"]);
  expect(await slugs("/search?q=text&section=land")).toEqual(["meadow"]);
  expect((await send(`${reader.url}/tags`)).body).toEqual([{ name: "boats", count: 1 }]);
  expect((await send(`${reader.url}/articles/meadow`)).body.version).toBe(1);
  await send(`${writer.url}/articles/meadow`, "PATCH", { content: "Mown." });
  await soon(async () => (await send(`${reader.url}/articles/meadow`)).body.content).toBe("Mown.");
  await soon(() => slugs("/changes")).toEqual(expect.arrayContaining(["harbour", "meadow"]));
  await soon(() => receiver.heard).toEqual(["article.published harbour"]);

  // This falls due while only the replica has a server.
  const publishedAt = new Date(Date.now() + 3000).toISOString();
  await create(writer.url, { title: "Later", publishedAt });
  await writer.stop();
  await soon(() => slugs("/articles?status=PUBLISHED")).toEqual(["later", "harbour"]);
  expect((await send(`${reader.url}/search?q=later`)).status).toBe(200);
  expect((await run(["export", "--database", replica.url], { cwd })).stdout).toContain("Mown.");
  expect(replica.log).not.toContain("ERROR");
  expect(reader.output.stderr).toBe("");

  const input = { title: "Fresh", content: "Text." };
  for (const [path, method, body] of [
    ["/articles", "POST", input],
    ["/articles/meadow", "PATCH", { content: "Lost." }],
    ["/articles/meadow", "DELETE"],
    ["/graphql", "POST", { query: CREATE, variables: { input } }],
  ]) {
    const refused = await send(reader.url + path, method, body);
    expect([refused.status, JSON.stringify(refused.body)]).toEqual([503, expect.stringContaining("is read-only")]);
  }
  expect((await send(`${reader.url}/health`)).status).toBe(200);

  await primary.stop();
  await query(replica.url, "SELECT pg_promote()");
  expect((await create(reader.url, input)).article.slug).toBe("fresh");
  await soon(() => receiver.heard).toContain("article.published later");
  expect(await slugs("/search?q=fresh")).toEqual(["fresh"]);
});

test("a replica that the primary has not migrated is refused", async () => {
  const { replica } = await startPair();
  const { status, stderr } = await run(["serve", "--port", "0", "--database", replica.url, ...flags]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("on the primary first")]);
});
