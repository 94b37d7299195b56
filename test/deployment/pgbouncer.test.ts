import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { openPool } from "../../packages/db/src/postgres/open-pool.js";
import { newDatabase, query, stored } from "../support/databases.js";
import { scratch } from "../support/files.js";
import { create, graphql, sameSlugTitle, send, times, UPDATE } from "../support/http.js";
import { freePort, PASSWORD } from "../support/postgres.js";
import { serve } from "../support/program.js";

/** A new database whose commits are not synchronous, behind a PgBouncer of its own with `backends` connections. */
async function behindPgBouncer(mode, backends) {
  const direct = await newDatabase("postgres");
  const url = new URL(direct);
  await query(direct, `ALTER DATABASE ${url.pathname.slice(1)} SET synchronous_commit = off`);
  const folder = scratch();
  const port = await freePort();
  writeFileSync(join(folder, "users"), `"postgres" "${PASSWORD}"\n`);
  writeFileSync(
    join(folder, "pgbouncer.ini"),
    `[databases]\n* = host=127.0.0.1 port=${url.port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}
unix_socket_dir =\nauth_type = scram-sha-256\nauth_file = users\npool_mode = ${mode}\ndefault_pool_size = ${backends}\n`,
  );
  chmodSync(folder, 0o755);
  const flags = [...(process.getuid() === 0 ? ["-u", "nobody"] : []), "pgbouncer.ini"];
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  let child: ChildProcess;
  const stop = async () => child.kill("SIGKILL") && (await once(child, "exit"));
  url.port = String(port);
  async function start() {
    child = spawn("pgbouncer", flags, { cwd: folder, env, stdio: "ignore" });
    await once(child, "spawn");
    await expect.poll(() => query(url.href, "SELECT 1"), { timeout: 60_000 }).toHaveLength(1);
  }
  await start();
  onTestFinished(stop);
  return { direct, pooled: url.href, start, stop };
}

async function poolOn(url, options = {}) {
  const pool = await openPool(url, { connectTimeoutMs: 60_000, ...options }, async () => undefined);
  onTestFinished(pool.end);
  return pool;
}

const SETTINGS = "current_setting('synchronous_commit') || ' ' || current_setting('statement_timeout')";

describe.each([
  ["session", 30],
  ["transaction", 3],
])("in %s mode", (mode, backends) => {
  test("two servers migrate, write with synchronous commits, read and export", async () => {
    const { direct, pooled } = await behindPgBouncer(mode, backends);
    const urls = (await times(2, () => serve(pooled, ["--connect-timeout", "60"]))).map(({ url }) => url);
    await query(
      direct,
      `CREATE TABLE seen (settings text);
      CREATE FUNCTION see() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO seen SELECT ${SETTINGS}; RETURN NEW; END $$;
      CREATE CONSTRAINT TRIGGER see AFTER INSERT OR UPDATE ON articles INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION see()`,
    );
    const slugs = await times(60, async (index) => {
      const [here, there] = index % 2 ? urls : urls.toReversed();
      const { article } = await create(here, { title: sameSlugTitle(index), tags: ["news"] });
      await graphql(there, UPDATE, { id: article.id, input: { content: `Edit ${index}` } });
      expect((await send(`${here}/articles/${article.slug}`)).body.content).toBe(`Edit ${index}`);
      return article.slug;
    });
    expect(new Set(slugs).size).toBe(60);
    expect(await query(direct, "SELECT DISTINCT settings FROM seen")).toEqual([{ settings: "on 10s" }]);
    expect((await stored(pooled)).map(({ slug }) => slug).sort()).toEqual(slugs.sort());
  });

  test("nothing is left on a backend, and a lone write has the settings too", async () => {
    const pool = await poolOn((await behindPgBouncer(mode, 1)).pooled);
    await pool.use(async ({ run, query }) => {
      await run("CREATE TABLE t (a int UNIQUE)");
      const insert = () => query(`INSERT INTO t VALUES ($1) RETURNING ${SETTINGS} AS now`, [1], "insert");
      expect(await insert()).toEqual([{ now: "on 10s" }]);
      await expect(insert()).rejects.toThrow("unique");
      const left = `SELECT ${SETTINGS} AS now, (SELECT count(*)::int FROM pg_prepared_statements) AS prepared`;
      expect(await query(left, [], "left")).toEqual([{ now: "off 0", prepared: 0 }]);
    });
  });

  test("every wait ends", async () => {
    const { pooled } = await behindPgBouncer(mode, 1);
    const held = await (await poolOn(pooled)).lease();
    await held.begin();
    const hasty = await poolOn(pooled, { connectTimeoutMs: 200 });
    await expect(hasty.use(({ run }) => run("SELECT 1"))).rejects.toThrow("not available");
    held.release(true);

    const pool = await poolOn(pooled, { statementTimeoutMs: 300 });
    const sleep = ({ query }) => query("SELECT pg_sleep(20)", []);
    await expect(pool.use((session) => session.begin().then(() => sleep(session)))).rejects.toThrow("timeout");
    await expect(pool.use(sleep)).rejects.toThrow("timeout");
  });

  test("a server answers 503 while the pooler is down, and recovers", async () => {
    const { pooled, start, stop } = await behindPgBouncer(mode, backends);
    const { url } = await serve(pooled, ["--connect-timeout", "60"]);
    const { article } = await create(url, { title: "Kept" });
    await stop();
    expect((await send(`${url}/articles/kept`)).status).toBe(503);
    await start();
    expect((await send(`${url}/articles/kept`)).body.id).toBe(article.id);
  });
});
