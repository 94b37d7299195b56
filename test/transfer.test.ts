import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { kinds, must, newDatabase, newDesk, open, stored } from "./support/databases.js";
import { root, scratch } from "./support/files.js";
import { writeUntilFailure } from "./support/http.js";
import { run, serve, start } from "./support/program.js";

const lines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");
const essence = ({ title, content, slug, tags, publishedAt, metadata, breaking, locale }) => ({
  title,
  content,
  slug,
  tags,
  publishedAt,
  metadata,
  breaking,
  locale,
});
const byTitle = (a, b) => (a.title < b.title ? -1 : 1);

// Seeded articles full of what YAML, CSV and file systems trip over.
async function awkwardDesk() {
  const desk = await newDesk();
  const word = fc.constantFrom(
    "a",
    " ",
    "---",
    "+++",
    "\n",
    "\r\n",
    "\r",
    "\t",
    '"',
    "'",
    "\\",
    "#",
    ": ",
    "- ",
    "=1+1",
    "@",
    ",",
    "../",
    "%41",
    "null",
    "yes",
    "1.10",
    "<<",
    "__proto__",
    "\u2028",
    "\u0085",
    "\ufeff",
    "\x1b",
    "é",
    "界",
    "🚀",
  );
  const text = fc.string({ unit: word, maxLength: 4 });
  const value = fc.oneof(
    text,
    fc.constantFrom(null, true, 1e21, 1e20, 0.1, -5, [], {}),
    fc.array(fc.dictionary(text, text)),
  );
  const article = fc.record({
    title: text,
    content: text,
    breaking: fc.boolean(),
    tags: fc.array(
      text.map((tag) => `${tag}t`),
      { maxLength: 3 },
    ),
    metadata: fc.dictionary(
      fc.oneof(text, fc.constantFrom("title", "date", "draft", "status", "metadata", "copydesk")),
      value,
    ),
    publishedAt: fc.constantFrom(null, "0001-01-01T00:00:00.000001Z", "2024-02-01T20:13:35.846393Z", "9999-01-01"),
    locale: fc.constantFrom(null, "de"),
    slugStyle: fc.constantFrom("ASCII", "UNICODE"),
  });
  for (const [index, { title, content, ...fields }] of fc.sample(article, { seed: 5, numRuns: 150 }).entries()) {
    const { id } = await desk.add(`${title}${index}`, { ...fields, content: `${content}x${content}` });
    if (index % 10 === 0) must(await desk.editor.update(id, { slug: `${"界".repeat(190)}${index}` }));
  }
  return desk;
}

test("export, import and export give the same bytes, from SQLite to PostgreSQL and back", async () => {
  const { database } = await awkwardDesk();
  const first = (await run(["export", "--database", database])).stdout;
  expect(first.match(/^\{"copydesk":1,/gm)).toHaveLength(150);
  let input = first;
  for (const target of [await newDatabase("postgres"), await newDatabase("sqlite")]) {
    expect((await run(["import", "-", "--database", target], { input })).status).toBe(0);
    input = (await run(["export", "--database", target])).stdout;
    expect(input).toBe(first);
    expect((await run(["import", "-", "--database", target], { input })).stdout).toBe(
      "0 created, 150 unchanged, 0 rejected.\n",
    );
  }
});

test("a Markdown export stays in its folder, and imports back the same", async () => {
  const [{ database }, cwd, copy] = [await awkwardDesk(), scratch(), await newDatabase()];
  const write = () => run(["export", "--format", "markdown", "--out", "posts", "--database", database], { cwd });
  expect((await write()).stdout).toBe("Wrote 150 articles to posts.\n");
  expect([readdirSync(cwd), readdirSync(join(cwd, "posts")).length]).toEqual([["posts"], 150]);
  expect((await run(["import", "posts", "--database", copy], { cwd })).stdout).toMatch(/^150 created/);
  expect((await stored(copy)).map(essence).sort(byTitle)).toEqual((await stored(database)).map(essence).sort(byTitle));
  expect((await write()).stderr).toContain("not empty");
});

test("no cell of a CSV export is a formula", async () => {
  const { database } = await awkwardDesk();
  const rows = parse((await run(["export", "--format", "csv", "--database", database])).stdout, {
    bom: true,
    columns: true,
  });
  expect(rows).toHaveLength(150);
  expect(rows.flatMap(Object.values).filter((cell) => /^\s*[=+@-]|^[\t\r]/.test(cell))).toEqual([]);
});

test("a CSV export imports back to the same articles", async () => {
  const [{ database }, copy] = [await awkwardDesk(), await newDatabase()];
  const input = (await run(["export", "--format", "csv", "--database", database])).stdout;
  expect((await run(["import", "-", "--database", copy], { input })).stdout).toMatch(/^150 created/);
  expect(await stored(copy)).toEqual(await stored(database));
});

test("a CSV export that was stored with its guards makes no second copy, and a new row goes in", async () => {
  const [source, { database, add }] = [await newDesk(), await newDesk()];
  await source.add("=Sum", { content: "- one\r\n- two" });
  await add("'=Sum", { content: "'- one\n- two" });
  const input = `${(await run(["export", "--format", "csv", "--database", source.database])).stdout},'+1,Text.\r\n`;
  expect((await run(["import", "-", "--database", database], { input })).stdout).toMatch(
    /^1 created, 1 unchanged, 0 rej/,
  );
  expect((await stored(database)).map(({ title }) => title)).toEqual(["'=Sum", "+1"]);
});

test("the example posts import, once", async () => {
  const args = ["import", join(root, "examples/posts"), "--database", await newDatabase()];
  expect(await run(args)).toEqual({
    status: 0,
    stdout: "4 created, 0 unchanged, 0 rejected. 1 new draft (marked so, or with no date).\n",
    stderr: "",
  });
  expect(JSON.parse((await run([...args, "--json"])).stdout)).toEqual({
    created: 0,
    unchanged: 4,
    rejected: [],
    passedOver: {},
    warnings: [],
  });
});

test("a file's name cannot steer the terminal", async () => {
  const { stdout } = await run(["import", "."], { cwd: scratch({ "a\x1b[2J\nb.md": "" }) });
  expect(stdout).toBe("a\\u001b[2J\\u000ab.md:1: is empty\n0 created, 0 unchanged, 1 rejected.\n");
});

describe.each(kinds)("%s", (kind) => {
  test("a dry run gives the report of the real one, and stores nothing", async () => {
    const database = await newDatabase(kind);
    const input = lines(
      [
        ["A", "1"],
        ["A", "1"],
        ["B", "1"],
        ["B", "2"],
        ["C", ""],
      ].map(([title, content]) => ({ title, content })),
    );
    const report = (...flags) => run(["import", "-", "--json", "--database", database, ...flags], { input });
    const rehearsed = await report("--dry-run");
    expect(existsSync(database)).toBe(false);
    expect(await report()).toEqual(rehearsed);
    expect([rehearsed.status, JSON.parse(rehearsed.stdout)]).toMatchObject([
      1,
      {
        created: 2,
        unchanged: 1,
        rejected: [
          { source: "stdin:4", errors: [{ field: ["title"], code: "TAKEN" }] },
          { source: "stdin:5", errors: [{ field: ["content"], code: "REQUIRED" }] },
        ],
      },
    ]);
    expect(await report("--dry-run")).toEqual(await report());
  });

  test("an import that is killed and run again gives the articles of one that was not", async () => {
    const records = Array.from({ length: 3000 }, (_, index) => ({
      title: `Post ${index % 1000}${"!".repeat(index / 1000)}`,
      content: "Text.",
    }));
    const file = join(scratch({ "posts.jsonl": lines(records) }), "posts.jsonl");
    const [whole, interrupted] = [await newDatabase(), await newDatabase(kind)];
    await run(["import", file, "--database", whole]);

    // Input with no end: the process is certain to be killed midway.
    const store = await open(interrupted);
    const killed = start(["import", "-", "--database", interrupted], { input: null });
    killed.child.stdin.write(lines(records.slice(0, 2900)));
    await expect.poll(() => store.count({}), { timeout: 60_000, interval: 2 }).toBeGreaterThan(0);
    await killed.stop("SIGKILL");
    expect((await run(["import", file, "--database", interrupted])).stdout).toMatch(
      /^[1-9]\d* created, [1-9]\d* unchanged, 0 rejected/,
    );
    expect((await stored(interrupted)).map(essence)).toEqual((await stored(whole)).map(essence));
  });

  test("an import runs beside a live server", async () => {
    const database = await newDatabase(kind);
    const writes = writeUntilFailure((await serve(database)).url, 4, 150);
    const input = lines(Array.from({ length: 1500 }, (_, index) => ({ title: `Post ${index}`, content: "Text." })));
    expect((await run(["import", "-", "--database", database], { input })).status).toBe(0);
    await writes.done;
    expect([writes.acknowledged.length, (await stored(database)).length]).toEqual([600, 2100]);
  });
});
