import { inspect } from "node:util";
import { createArticles, StoreUnavailableError } from "@copydesk/core/articles";
import { expect, onTestFinished, test } from "vitest";
import { sqlState, violatedConstraint } from "../packages/db/src/postgres/faults.js";
import { openPool } from "../packages/db/src/postgres/open-pool.js";
import { MAX_ATTEMPTS } from "../packages/db/src/postgres/transaction.js";
import { newDatabase, newDesk, open, query, stored } from "./support/databases.js";
import { create, graphql, sameSlugTitle, send, times, UPDATE, writeUntilFailure } from "./support/http.js";
import { PASSWORD, startPostgres } from "./support/postgres.js";
import { postgresPrograms } from "./support/postgres-programs.js";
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
      expect((await send(`${server.url}/articles/${article.slug}`)).body).toMatchObject(article);
    expect((await server.stop()).stderr).not.toContain(PASSWORD);
  }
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

async function newPool(options = {}) {
  const database = await newDatabase("postgres");
  const pool = await openPool(database, { connectTimeoutMs: 60_000, ...options }, async () => undefined);
  onTestFinished(pool.end);
  return { pool, database };
}

test("a transaction timeout, and its kind, say that the database is unavailable", async () => {
  const { pool } = await newPool();
  const raised = ["25P03", "55P03", "53100", "72000"].map((state) => `DO $$ BEGIN RAISE SQLSTATE '${state}'; END $$`);
  const timeout = postgresPrograms().version >= 17 ? "transaction_timeout" : "statement_timeout";
  for (const text of [`BEGIN; SET LOCAL ${timeout} = 20; SELECT pg_sleep(9)`, ...raised])
    await expect(pool.use(({ run }) => run(text))).rejects.toBeInstanceOf(StoreUnavailableError);
});

test("an error holds its state, and no data", async () => {
  const { pool } = await newPool();
  await pool.use(({ run }) => run("CREATE TABLE t (a text CONSTRAINT once UNIQUE)"));
  for (const [text, state, constraint] of [
    ["INSERT INTO t VALUES ($1), ($1)", "23505", "once"],
    ["SELECT $1::int", "22P02"],
    ["SELECT $1::tsquery", "42601"],
  ]) {
    const error = await pool.use(({ query }) => query(text, ["top secret"])).catch((thrown) => thrown);
    expect([sqlState(error), violatedConstraint(error)]).toEqual([state, constraint]);
    expect(inspect(error, { showHidden: true })).not.toContain("secret");
  }
});

test("the wait for a free connection ends, and the pool outlives its connections", async () => {
  const { pool, database } = await newPool({ poolSize: 1, connectTimeoutMs: 2000 });
  const pid = async ({ query }) => (await query("SELECT pg_backend_pid() AS pid", [], "pid"))[0].pid;
  const held = await pool.lease();
  await expect(pool.use(pid)).rejects.toEqual(
    new StoreUnavailableError("No connection to the database became free in time."),
  );
  const first = await pid(held);
  expect(await held.run("SELECT name FROM pg_prepared_statements")).toEqual([{ name: "pid" }]);
  const next = pool.use(pid);
  held.release();
  expect(await next).toBe(first);

  await query(database, `SELECT pg_terminate_backend(${first}, 60000)`);
  await expect.poll(() => pool.use(pid), patiently).not.toBe(first);
  const last = pool.use(pid);
  await Promise.all([pool.end(), last]);
  await expect(pool.use(pid)).rejects.toBeInstanceOf(StoreUnavailableError);
});

test("unhurried work may lift the statement timeout", async () => {
  const { pool } = await newPool({ statementTimeoutMs: 200 });
  const slow = ({ run }) => run("BEGIN; SET LOCAL statement_timeout = 0; SELECT pg_sleep(1.5); COMMIT");
  expect(await pool.use(slow, { unhurried: true })).toEqual([]);
  const stuck = ({ run }) => run("SET statement_timeout = 0; SELECT pg_sleep(60)");
  await expect(pool.use(stuck)).rejects.toThrow("statement timeout");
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
