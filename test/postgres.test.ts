import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createArticles } from "@copydesk/core/articles";
import { expect, onTestFinished, test } from "vitest";
import { MAX_ATTEMPTS } from "../packages/db/src/postgres/transaction.js";
import { newDatabase, newDesk, open, query, stored } from "./support/databases.js";
import { scratch } from "./support/files.js";
import { create, graphql, sameSlugTitle, send, times, UPDATE, writeUntilFailure } from "./support/http.js";
import { PASSWORD, startPostgres } from "./support/postgres.js";
import { run, serve } from "./support/program.js";

const patiently = { timeout: 60_000, interval: 20 };

test("three servers start together, and agree on every slug and title", async () => {
  const database = await newDatabase("postgres");
  const urls = (await times(3, () => serve(database, ["--connect-timeout", "60"]))).map(({ url }) => url);

  const created = await times(300, (index) => create(urls[index % 3], { title: sameSlugTitle(index) }));
  expect(new Set(created.map(({ article }) => article.slug)).size).toBe(300);

  const once = await Promise.all(urls.map((url) => create(url, { title: "Once" })));
  expect(once.map(({ userErrors }) => userErrors[0]?.code).sort()).toEqual(["TAKEN", "TAKEN", undefined]);

  // Each rename races one create for the slug it takes, and another for the slug it leaves.
  await times(40, async (index) => {
    const { id, slug } = created[index].article;
    const [renamed, rival, squatter] = await Promise.all([
      graphql(urls[0], UPDATE, { id, input: { slug: `prize-${index}` } }),
      create(urls[1], { title: `Rival ${index}`, slug: `prize-${index}` }),
      create(urls[2], { title: `Squatter ${index}`, slug }),
    ]);
    expect([renamed.data.updateArticle.article, rival.article].filter(Boolean)).toHaveLength(1);
    expect(squatter.article).toBeNull();
  });
  const slugs = (await stored(database)).flatMap(({ slug, formerSlugs }) => [slug, ...formerSlugs]);
  expect(slugs.sort()).toEqual(
    (await query(database, "SELECT slug FROM article_slugs")).map(({ slug }) => slug).sort(),
  );
});

test("servers fail cleanly while PostgreSQL is down, and recover with every acknowledged write", async () => {
  // The store must turn this setting back on for itself.
  const cluster = await startPostgres({ settings: { synchronous_commit: "off" } });
  onTestFinished(cluster.remove);
  const servers = await times(2, () => serve(cluster.url));
  const writes = servers.map(({ url }) => writeUntilFailure(url, 6));
  await expect
    .poll(() => Math.min(...writes.map(({ acknowledged }) => acknowledged.length)), patiently)
    .toBeGreaterThan(30);
  await cluster.stop("SIGQUIT");
  await Promise.all(writes.map(({ done }) => done));

  for (const { url } of servers) {
    expect((await send(`${url}/health`)).status).toBe(503);
    expect(await send(`${url}/articles`)).toMatchObject({
      status: 503,
      body: { detail: "The database is not available." },
    });
    await expect(create(url, { title: "Down" })).rejects.toThrow("The database is not available.");
  }
  await cluster.start();
  for (const [index, server] of servers.entries()) {
    expect((await send(`${server.url}/health`)).status).toBe(200);
    for (const article of writes[index].acknowledged)
      expect((await send(`${server.url}/articles/${article.slug}`)).body).toEqual(article);
    expect((await server.stop()).stderr).not.toContain(PASSWORD);
  }
});

test("TLS settings in the URL are honoured", async () => {
  const cwd = scratch();
  const make =
    "req -x509 -newkey rsa:2048 -nodes -keyout server.key -out server.crt -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1";
  execFileSync("openssl", make.split(" "), { cwd, stdio: "ignore" });
  const cluster = await startPostgres();
  onTestFinished(cluster.remove);
  const verified = `${cluster.url}?sslmode=verify-full&sslrootcert=${join(cwd, "server.crt")}`;
  await expect(open(verified)).rejects.toThrow("does not support SSL");

  for (const name of ["server.key", "server.crt"]) cluster.addFile(name, readFileSync(join(cwd, name)));
  await cluster.stop();
  await cluster.start({ ssl: "on" });
  await expect(open(`${cluster.url}?sslmode=verify-full`)).rejects.toThrow("self-signed certificate");
  const store = await open(verified);
  expect(
    await query(
      cluster.url,
      "SELECT DISTINCT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE application_name = 'copydesk'",
    ),
  ).toEqual([{ ssl: true }]);
  await store.close();
});

// A sequence counts the attempts, since it is not rolled back with them.
async function failing(action, timing = "NOT DEFERRABLE") {
  const desk = await newDesk("postgres");
  await query(
    desk.database,
    `CREATE SEQUENCE attempts;
    CREATE FUNCTION fault() RETURNS trigger LANGUAGE plpgsql AS $$ DECLARE n int := nextval('attempts'); BEGIN ${action}; RETURN NEW; END $$;
    CREATE CONSTRAINT TRIGGER fault AFTER INSERT ON articles ${timing} FOR EACH ROW EXECUTE FUNCTION fault()`,
  );
  return {
    ...desk,
    attempts: async () => (await query(desk.database, "SELECT last_value::int AS n FROM attempts"))[0].n,
  };
}

test.each(["40001", "40P01"])("SQLSTATE %s is retried, a bounded number of times", async (state) => {
  const twice = await failing(`IF n < 3 THEN RAISE SQLSTATE '${state}'; END IF`);
  expect([(await twice.add("A")).slug, await twice.attempts()]).toEqual(["a", 3]);
  const always = await failing(`RAISE SQLSTATE '${state}'`);
  await expect(always.add("A")).rejects.toThrow("not available");
  expect(await always.attempts()).toBe(MAX_ATTEMPTS);
});

test("a commit whose outcome is unknown is not retried", async () => {
  const { add, attempts } = await failing(
    "PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5)",
    "DEFERRABLE INITIALLY DEFERRED",
  );
  await expect(add("A")).rejects.toThrow("may or may not be stored");
  expect(await attempts()).toBe(1);
});

test("the pool is bounded, and statements time out", async () => {
  const { database } = await failing("PERFORM pg_sleep(60)");
  const store = await open(`${database}?application_name=bounded`, { poolSize: 2, statementTimeoutMs: 500 });
  await times(20, () => store.ping());
  expect(await query(database, "SELECT 1 FROM pg_stat_activity WHERE application_name = 'bounded'")).toHaveLength(2);
  await expect(createArticles({ store }).as("editor").create({ title: "A", content: "B" })).rejects.toThrow(
    "statement timeout",
  );
});

test("a database from a newer release is refused", async () => {
  const { database } = await newDesk("postgres");
  await query(database, "INSERT INTO copydesk_migrations VALUES (999)");
  await expect(open(database)).rejects.toThrow("a newer Copydesk wrote it");
});

test("a failed start says what to check, and never the password", async () => {
  const database = await newDatabase("postgres");
  for (const [url, advice] of [
    [database.replace(PASSWORD, `${PASSWORD}x`), "Check the user and the password"],
    [`${database}_missing`, "createdb"],
    [database.replace(PASSWORD, `a/b#${PASSWORD}`), "Percent-encode"],
    [database.replace("postgres://", "mysql://"), "postgres:// URL"],
  ]) {
    const { status, stderr } = await run(["serve", "--port", "0", "--database", url]);
    expect([status, stderr.includes(PASSWORD), stderr]).toEqual([2, false, expect.stringContaining(advice)]);
  }
});
