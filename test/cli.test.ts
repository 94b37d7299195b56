import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import timestamps from "./cases/timestamps.json";
import { newDatabase, open } from "./support/databases.js";
import { scratch } from "./support/files.js";
import { create, sameSlugTitle, send, times } from "./support/http.js";
import { freePort } from "./support/postgres.js";
import { run, serve } from "./support/program.js";

test.each([
  ["serve --port 70000", {}, "--port must be at most 65535"],
  [
    "serve",
    { COPYDESK_SLUG_MAX_LENGTH: "long" },
    "COPYDESK_SLUG_MAX_LENGTH (--slug-max-length) must be a whole number",
  ],
  ["serve --timezone Mars/Olympus", {}, "--timezone must be an IANA time zone"],
  ["serve --cors-origin https://a.example/path", {}, "--cors-origin must be an origin"],
  ["serve --host 0.0.0.0", {}, "Set COPYDESK_TOKEN first"],
  ["serve --token secret", {}, "Set COPYDESK_TOKEN instead"],
  ["serve --database=", {}, "--database is empty"],
  ["serve --database notes.txt", {}, "not a SQLite database"],
  ["serve --database no/such/folder.db", {}, "Create the folder first"],
  ["serve --database .", {}, "it is a folder"],
  ["import notes.txt --database --dry-run", {}, "--database needs a value before --dry-run"],
  ["serve --database sqlite:blog.db", {}, "must be a SQLite file's path"],
  ["import missing.csv", {}, "There is no file or folder missing.csv"],
  ["import notes.txt --map headline=Title", {}, "--map must be field=column"],
  ["import notes.txt --encoding klingon", {}, "--encoding must be"],
  ["export", {}, "no Copydesk database is there"],
  ["export --format markdown", {}, "--out"],
  ["backup copy.db", {}, "no Copydesk database is there"],
  ["backup copy.db --database postgres://127.0.0.1/blog", {}, "pg_dump"],
])("%s %j stops with one line, and makes no file", async (line, env, message) => {
  const cwd = scratch({ "notes.txt": "These are notes, and no database at all." });
  const { status, stdout, stderr } = await run(line.split(" "), { cwd, env });
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(message)]);
  expect([status, stdout, readdirSync(cwd)]).toEqual([2, "", ["notes.txt"]]);
});

test("a misspelt flag or command gets a suggestion", async () => {
  expect(await run(["serve", "--prot", "1"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Did you mean --port?"),
  });
  expect(await run(["improt"])).toMatchObject({ status: 2, stderr: expect.stringContaining("Did you mean import?") });
});

test("a busy port and an unreachable PostgreSQL say what to do", async () => {
  const { port } = new URL((await serve(await newDatabase())).url);
  expect((await run(["serve", "--port", port, "--database", await newDatabase()])).stderr).toMatch(
    /^[^\n]*in use[^\n]*--port\.\n$/,
  );
  expect((await run(["serve", "--database", `postgres://127.0.0.1:${await freePort()}/blog`])).stderr).toMatch(
    /^[^\n]*is running there[^\n]*\n$/,
  );
});

test("an unwritable database is refused at the start", async () => {
  const database = await newDatabase();
  await (await open(database)).close();
  // Permissions do not bind root, so the file's own header forbids writing too: its write version is raised.
  const bytes = readFileSync(database).fill(3, 18, 19);
  const path = join(scratch({ "locked.db": bytes }), "locked.db");
  chmodSync(path, 0o444);
  expect((await run(["serve", "--port", "0", "--database", path])).stderr).toMatch(/^[^\n]*not writable[^\n]*\n$/);
});

test.each([
  ["from a newer release", "PRAGMA user_version = 999", "a newer Copydesk wrote it"],
  ["of another program", "CREATE TABLE notes (text)", "belongs to another program"],
])("a database %s is refused, untouched", async (_, sql, message) => {
  const database = await newDatabase();
  new Database(database).exec(sql).close();
  const before = readFileSync(database);
  expect((await run(["serve", "--port", "0", "--database", database])).stderr).toContain(message);
  expect(readFileSync(database).equals(before)).toBe(true);
});

test("settings come from flags, then the environment", async () => {
  const env = {
    COPYDESK_SLUG_MAX_LENGTH: "3",
    COPYDESK_LOCALE: "de",
    COPYDESK_ALLOW_DUPLICATE_TITLES: "false",
    COPYDESK_TOKEN: "a, b",
  };
  const { url } = await serve(await newDatabase(), ["--slug-max-length", "7", "--reserved-slugs", ""], { env });
  const post = async (title) =>
    (await send(`${url}/articles`, "POST", { title, content: "Text." }, { authorization: "Bearer b" })).body;
  expect([(await post("Schöne Grüße")).slug, (await post("New")).slug, (await post("New")).errors[0].code]).toEqual([
    "schoene",
    "new",
    "TAKEN",
  ]);
});

test("a real server far from UTC keeps times, and gives 200 racing creates 200 slugs", async () => {
  const { url } = await serve(await newDatabase(), [], { env: { TZ: "Pacific/Kiritimati" } });
  for (const [index, { stored, error, ...fields }] of timestamps.article.entries()) {
    const { article, userErrors } = await create(url, { title: `Time ${index}`, ...fields });
    expect([article?.publishedAt, userErrors[0]?.code]).toEqual([stored, error]);
  }
  const created = await times(200, (index) => create(url, { title: sameSlugTitle(index) }));
  expect(new Set(created.map(({ article }) => article.slug)).size).toBe(200);
});

test("on SQLite the PostgreSQL driver is never loaded", async () => {
  const report = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")))';
  const env = { NODE_OPTIONS: `--require ${join(scratch({ "report.cjs": report }), "report.cjs")}` };
  const { stderr } = await (await serve(await newDatabase(), [], { env })).stop();
  expect(stderr).toContain("better-sqlite3");
  expect(stderr).not.toMatch(/node_modules\/pg/);
});
