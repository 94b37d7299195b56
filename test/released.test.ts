import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createArticles } from "@copydesk/core/articles";
import Database from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { migrations as postgres } from "../packages/db/src/postgres/migrations/index.js";
import { migrations as sqlite } from "../packages/db/src/sqlite/migrations/index.js";
import { faults, kinds, must, newDatabase, open, query, stored } from "./support/databases.js";
import { root } from "./support/files.js";
import { run } from "./support/program.js";

// Each folder holds what one release wrote. Add a folder for a new format; never edit one.
const released = join(root, "test/released");

describe.each(readdirSync(released))("format %s", (format) => {
  const read = (name) => readFileSync(join(released, format, name), "utf8");
  const exported = read("export.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .map(({ copydesk, ...article }) => article);
  const articles = exported.map(({ revisions, ...article }) => article);

  test("its migrations are as they were", () => {
    const digests = JSON.parse(read("migrations.json"));
    for (const [kind, migrations] of Object.entries({ sqlite, postgres })) {
      expect(
        migrations.map((sql) => createHash("sha256").update(sql).digest("hex")).slice(0, digests[kind].length),
      ).toEqual(digests[kind]);
    }
  });

  test.each(kinds)("its %s database opens whole, and its indexes still decide", async (kind) => {
    const database = await newDatabase(kind);
    if (kind === "sqlite") new Database(database).exec(read("sqlite.sql")).close();
    else await query(database, read("postgres.sql"));
    expect(await stored(database)).toEqual(articles);
    const { stdout } = await run(["export", "--revisions", "--database", database]);
    expect(stdout).toBe(read("export.jsonl"));

    const editor = createArticles({ store: await open(database) }).as("editor");
    for (const { id, title, slug, formerSlugs, formerPaths = [], tags } of articles) {
      for (const path of formerPaths) expect(must(await editor.find({ path })).id).toBe(id);
      expect(must(await editor.search({ query: title })).nodes.map(({ article }) => article.id)).toContain(id);
      for (const address of [slug, ...formerSlugs]) expect(must(await editor.find({ slug: address })).id).toBe(id);
      for (const tag of tags) expect(must(await editor.list({ tag })).nodes.map((node) => node.id)).toContain(id);
      expect(faults(await editor.create({ title, content: "Text.", slug }))).toEqual(["title taken", "slug taken"]);
      expect(must(await editor.update(id, { content: "Edited." })).slug).toBe(slug);
    }
  });

  test.each(kinds)("its export imports whole into %s", async (kind) => {
    const database = await newDatabase(kind);
    expect(
      (
        await run([
          "import",
          join(released, format, "export.jsonl"),
          "--allow-duplicate-titles",
          "--database",
          database,
        ])
      ).status,
    ).toBe(0);
    expect((await run(["export", "--revisions", "--database", database])).stdout).toBe(read("export.jsonl"));
  });
});
