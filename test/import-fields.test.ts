import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as p from "../packages/core/src/params/index.js";
import { must, newDatabase, newDesk, stored } from "./support/databases.js";
import { scratch } from "./support/files.js";
import { importFiles, post } from "./support/importing.js";
import { run } from "./support/program.js";

const CONFIG = `import { defineConfig, p } from "copydesk";
const kinds = {
  summary: p.string(), rating: p.integer({ min: 1, max: 5 }), big: p.integer(), weight: p.float(), price: p.decimal(),
  featured: p.boolean(), day: p.date(), opens: p.time(), seenAt: p.dateTime(), localAt: p.naiveDateTime(),
  sentAt: p.unixTimestamp({ unit: "second" }), ref: p.uuid(), size: p.oneOf([1, 2]), grade: p.oneOf(["1", "b"]),
  extra: p.json(), names: p.array(p.string()), grid: p.array(p.array(p.integer())),
  hero: p.object({ altText: p.string(), takenOn: p.date(), widths: p.array(p.integer()) }),
};
export default defineConfig({ fields: {
  ...Object.fromEntries(Object.entries(kinds).map(([name, schema]) => [name, p.optional(schema)])),
  legalNote: { schema: p.optional(p.string()), private: true },
} });`;
const VALUES = {
  summary: "=1.10, '2'\r\n",
  rating: 3,
  big: -9007199254740991,
  weight: 1e-7,
  price: "1.10",
  featured: false,
  day: "2024-02-29",
  opens: "09:30:00",
  seenAt: "2024-02-01T20:13:35.846393Z",
  localAt: "2024-02-01T20:13:35",
  sentAt: 1706818415,
  ref: "0191c2a4-1b2c-7d3e-8f40-123456789abc",
  size: 2,
  grade: "1",
  extra: { a: [null, "1"] },
  names: ["a, b", "007"],
  grid: [[1], []],
  hero: { altText: "true", takenOn: "2024-02-01", widths: [1] },
};

describe("own values", () => {
  async function filled() {
    const cwd = scratch({ "copydesk.config.mjs": CONFIG });
    const copydesk = async (args, input = undefined) => {
      const done = await run(args, { cwd, input });
      expect(done).toMatchObject({ status: 0 });
      return done;
    };
    const records = [
      {
        title: "All",
        ...VALUES,
        legal_note: "sealed",
        publishedAt: "2020-01-01",
        formerPaths: ["/a,b"],
        contentFormat: "html",
      },
      ...["12", "", " ", "plain", 12, "x".repeat(300_000)].map((extra, index) => ({
        title: `Text ${index}`,
        extra,
        names: [],
      })),
    ];
    await copydesk(
      ["import", "-"],
      records.map((record) => JSON.stringify({ ...record, content: "Text." })).join("\n"),
    );
    return { cwd, copydesk };
  }

  test.each(["jsonl", "csv", "markdown"])("of every kind go out and come back through %s", async (format) => {
    const { cwd, copydesk } = await filled();
    const { stderr } = await copydesk(["export", "--format", format, "--out", "out"]);
    await copydesk(["import", "out", "--database", "copy.db"]);
    const [before, after] = [await stored(join(cwd, "copydesk.db")), await stored(join(cwd, "copy.db"))];
    expect(Object.keys(before[0].fields).sort()).toEqual([...Object.keys(VALUES), "legalNote"].sort());
    if (format !== "jsonl") delete before[0].fields.legalNote;
    const kept = (all) => all.map(({ id, createdAt, updatedAt, ...rest }) => rest);
    expect(format === "markdown" ? kept(after) : after).toEqual(format === "markdown" ? kept(before) : before);
    expect(stderr).toBe(
      format === "jsonl" ? "" : "Left out: 1 value of legalNote (private). --format jsonl keeps everything.\n",
    );
  });

  test("that were edited in a CSV export are cast again", async () => {
    const { cwd, copydesk } = await filled();
    const { stdout } = await copydesk(["export", "--format", "csv"]);
    const edited = (from, to) =>
      run(["import", "-", "--database", "copy.db"], { cwd, input: stdout.replace(from, to) });
    expect((await edited(',"3",', ',"9",')).stdout).toContain("stdin:2: rating must be");
    await edited('"2024-02-29"', '"1 March 2024"');
    const [[before], [after]] = [await stored(join(cwd, "copydesk.db")), await stored(join(cwd, "copy.db"))];
    expect(after).toMatchObject({ id: before.id, fields: { day: "2024-03-01" } });
  });

  test("that no config declares are only in JSON Lines", async () => {
    const { cwd } = await filled();
    const bare = (...flags) => run(["export", "--database", join(cwd, "copydesk.db"), ...flags], { cwd: scratch() });
    expect(JSON.parse((await bare()).stdout.split("\n")[0])).toMatchObject({
      copydesk: 2,
      fields: { legalNote: "sealed" },
    });
    const csv = await bare("--format", "csv");
    expect(csv.stdout).toMatch(/^\ufeffid,title,.*,version,(?:formerPaths|contentFormat)/);
    expect(csv.stderr).toContain("1 value of legalNote (undeclared)");
    await bare("--format", "markdown", "--out", join(cwd, "out"));
    const files = readdirSync(join(cwd, "out")).map((name) => readFileSync(join(cwd, "out", name), "utf8"));
    expect(csv.stdout + files.join()).not.toContain("sealed");
  });
});

const text = p.optional(p.string());
const config = {
  fields: {
    category: text,
    url: text,
    hidden: p.optional(p.boolean()),
    readingTime: p.optional(p.integer()),
    people: p.optional(p.array(p.string())),
    eventDay: p.optional(p.date()),
    hero: p.optional(p.object({ altText: p.string() })),
    legalNote: { schema: text, private: true },
  },
};

test("a declared field beats an alias, in any key style, but a draft mark still hides", async () => {
  const matter =
    "date: 2020-01-01\ncategory: 1.10\nURL: /a\nhidden: true\nhero: { alt_text: 007 }\nlegal-note: a\nextra: { legalNote: b, reading_time: 3, n: 1 }";
  const { articles, warnings } = await importFiles({ "a.md": post(matter) }, { config });
  expect(articles).toMatchObject([
    {
      category: "1.10",
      url: "/a",
      hidden: true,
      status: "DRAFT",
      hero: { altText: "007" },
      readingTime: 3,
      legalNote: "a",
      tags: [],
      formerPaths: [],
    },
  ]);
  expect([articles[0].metadata, warnings]).toEqual([
    { date: "2020-01-01", extra: { n: 1 } },
    [expect.stringContaining("private")],
  ]);
});

test("cells are read as people type them, and a bad one is the core's error", async () => {
  const csv = 'Title,Content,Minutes,People,Event day\nA,Text.,3,"Ann Lee, Bo",4 March 2020\nB,Text.,soon,,\n';
  expect(await importFiles({ "a.csv": csv }, { config, map: ["reading_time=Minutes"] })).toMatchObject({
    articles: [{ readingTime: 3, people: ["Ann Lee", "Bo"], eventDay: "2020-03-04" }],
    rejected: [expect.stringMatching(/^a.csv:3 readingTime must be/)],
  });
});

test("revisions go out on request, and come back", async () => {
  const { database, editor, add } = await newDesk();
  const { id } = await add("First");
  // Together they pass the limit of any other record.
  for (const title of ["A", "B", "C"]) must(await editor.update(id, { title, content: `x${"\x01".repeat(600_000)}` }));
  const exported = async (from, ...flags) => (await run(["export", "--database", from, ...flags])).stdout;
  expect(await exported(database)).toMatch(/^\{"copydesk":1,.*"version":4\}\n$/);
  const [input, copy] = [await exported(database, "--revisions"), await newDatabase("postgres")];
  expect(input).toMatch(/^\{"copydesk":2,.*"revisions":\[.*"First"/);
  await run(["import", "-", "--database", copy], { input });
  expect(await exported(copy, "--revisions")).toBe(input);
});
