import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { kinds, newDatabase } from "./support/databases.js";
import { scratch } from "./support/files.js";
import { send } from "./support/http.js";
import { configOf, run, serve } from "./support/program.js";

// No edit to the config loses data. Each step here is the real program, started again with the edited file.

/** A folder and a database. `declare` rewrites the config, and `serving` runs some requests on a server of their own. */
async function newSite(kind) {
  const cwd = scratch();
  const database = await newDatabase(kind);
  const declare = (fields, more = "") =>
    writeFileSync(join(cwd, "copydesk.config.ts"), configOf(`{ fields: { ${fields} }, ${more} }`));
  const copydesk = (line, input) => run([...line.split(" "), "--database", database], { cwd, input });
  const serving = async (requests) => {
    const { url, stop } = await serve(database, [], { cwd });
    const call = async (method, path, body) => (await send(`${url}/articles${path}`, method, body)).body;
    await requests({
      get: (path = "") => call("GET", path),
      patch: (path, body) => call("PATCH", path, body),
      add: (title, fields) => call("POST", "", { title, content: "Text.", ...fields }),
    });
    expect((await stop()).status).toBe(0);
  };
  const problems = async () => {
    const { status, stdout } = await copydesk("check --json");
    const found = JSON.parse(stdout).problems.map(({ slug, kind, field }) => `${slug} ${kind} ${field.join(".")}`);
    expect(status).toBe(found.length > 0 ? 1 : 0);
    return found.sort();
  };
  return { cwd, declare, copydesk, serving, problems };
}

describe.each(kinds)("on %s", (kind) => {
  test("a value survives its field's removal, an update, and an export into the other database", async () => {
    const fields = "summary: p.optional(p.string()), hero: p.optional(p.object({ url: p.string(), alt: p.string() }))";
    const values = { summary: "Kept, “as it was”.", hero: { url: "a.jpg", alt: "A" } };
    const site = await newSite(kind);
    site.declare(fields);
    await site.serving(async ({ add }) => expect(await add("One", values)).toMatchObject(values));
    expect(await site.problems()).toEqual([]);

    site.declare("");
    await site.serving(async ({ get, patch }) => {
      expect(JSON.stringify([await get("/one"), await get()])).not.toMatch(/summary|hero|Kept/);
      expect(await patch("/one", { content: "Changed.", summary: "Not a field." })).toMatchObject({ version: 2 });
    });
    expect(await site.problems()).toEqual(["one undeclared hero", "one undeclared summary"]);

    const { stdout: exported } = await site.copydesk("export");
    const other = await newSite(kinds.find((one) => one !== kind));
    expect((await other.copydesk("import - --format jsonl", exported)).stdout).toContain("1 created");
    expect((await other.copydesk("export")).stdout).toBe(exported);

    for (const { declare, serving } of [site, other]) {
      declare(fields);
      await serving(async ({ get }) => expect(await get("/one")).toMatchObject({ ...values, content: "Changed." }));
    }
  });

  test("a value of a former type reads as null, breaks no list, and is back with its type", async () => {
    const { declare, serving, problems, copydesk } = await newSite(kind);
    declare("rating: p.optional(p.string())");
    await serving(({ add }) => add("One", { rating: "superb" }));

    declare(
      "rating: { schema: p.optional(p.integer()), filter: true }, note: { schema: p.optional(p.string()), private: true }",
      `rules: [({ title }) => title === "One" && { path: ["title"], message: "is too plain" }]`,
    );
    await serving(async ({ add, get }) => {
      await add("Two", { rating: 2, metadata: { note: "Public." } });
      expect((await get()).nodes.map(({ rating }) => rating)).toEqual([2, null]);
      expect((await get("?rating=2")).nodes).toMatchObject([{ slug: "two" }]);
    });
    expect(await problems()).toEqual(["one broken title", "one misfit rating", "two exposed metadata.note"]);
    expect(await copydesk("check")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^one: title is too plain \(broken\)$.*^3 problems\.\n$/ms),
    });

    declare("rating: p.optional(p.integer())");
    await serving(({ patch }) => patch("/one", { content: "Changed." }));
    declare("rating: p.optional(p.string())");
    await serving(async ({ get }) => expect(await get("/one")).toMatchObject({ rating: "superb", version: 2 }));
  });

  test("move-field casts each value, and leaves one that fails where it is", async () => {
    const { declare, serving, problems, copydesk } = await newSite(kind);
    declare("stars: p.optional(p.string())");
    await serving(async ({ add }) => {
      await add("One", { stars: "4" });
      await add("Two", { stars: "many" });
      await add("Three", { metadata: { score: "5", kept: true } });
    });

    declare("rating: p.optional(p.integer({ max: 5 }))");
    expect(await copydesk("move-field stars rating")).toMatchObject({
      status: 1,
      stdout: "two: rating must be a whole number\n1 value moved to rating, 1 left in stars.\n",
    });
    expect((await copydesk("move-field metadata.score rating")).status).toBe(0);
    expect(await copydesk("move-field stars ratign")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("ratign"),
    });
    expect(await problems()).toEqual(["two undeclared stars"]);

    declare("rating: p.optional(p.integer()), stars: p.optional(p.string())");
    await serving(async ({ get }) => {
      expect((await get()).nodes.map(({ rating, stars, metadata }) => [rating, stars, metadata])).toEqual([
        [5, null, { kept: true }],
        [null, "many", {}],
        [4, null, {}],
      ]);
    });
  });

  test("unique over stored duplicates stops only the commands that write", async () => {
    const { declare, serving, problems, copydesk } = await newSite(kind);
    declare("isbn: p.optional(p.string())");
    await serving(({ add }) => Promise.all(["One", "Two"].map((title) => add(title, { isbn: "1" }))));

    declare("isbn: { schema: p.optional(p.string()), unique: true }");
    for (const line of ["serve --port 0", "import - --format jsonl", "move-field metadata.isbn isbn"]) {
      expect(await copydesk(line, '{"title":"Three","content":"Text."}'), line).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^copydesk: copydesk\.config\.ts: fields\.isbn [^\n]*\n$/),
      });
    }
    expect(await problems()).toContainEqual(expect.stringMatching(/ broken isbn$/));
    expect((await copydesk("export")).stdout.match(/"isbn":"1"/g)).toHaveLength(2);
    if (kind === "sqlite") expect((await copydesk("backup copy.db")).status).toBe(0);
  });

  test("a command with another config, or none, drops no index and leaves none wrong", async () => {
    const { cwd, declare, serving, copydesk } = await newSite(kind);
    declare(
      "isbn: { schema: p.optional(p.string()), unique: true }, section: { schema: p.optional(p.string()), filter: true }",
    );
    writeFileSync(join(cwd, "none.ts"), configOf("{}"));
    writeFileSync(join(cwd, "plain.ts"), configOf("{ fields: { isbn: p.string(), section: p.string() } }"));
    const importing = async (config, record) =>
      (await copydesk(`import - --format jsonl --config ${config}`, JSON.stringify(record))).stdout;
    const book = (title, isbn) => ({ title, content: "Text.", isbn, section: "books" });

    await serving(async ({ add, get }) => {
      await add("One", { isbn: "1", section: "books" });
      const line = JSON.parse((await copydesk("export")).stdout);
      const twin = { ...line, id: line.id.replace(/^./, "f"), title: "Twin", slug: "twin" };
      expect(await importing("none.ts", twin)).toContain("isbn is already taken");
      expect(await importing("plain.ts", book("Two", "2"))).toContain("1 created");
      expect((await get("?section=books")).nodes.map(({ slug }) => slug)).toEqual(["two", "one"]);
      for (const isbn of ["1", "2"]) {
        expect((await add("Three", { isbn })).errors).toMatchObject([{ field: ["isbn"], code: "TAKEN" }]);
      }
    });

    // A field declared without `unique` takes a duplicate, which the config that has `unique` then finds.
    expect(await importing("plain.ts", book("Four", "1"))).toContain("1 created");
    expect(await copydesk("move-field isbn isbn")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("unique"),
    });
  });
});
