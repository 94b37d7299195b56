import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeArticles } from "@copydesk/core/internal";
import * as p from "@copydesk/core/params";
import { expect, test } from "vitest";
import { root, scratch } from "./support/files.js";
import { create, graphql, send } from "./support/http.js";
import { configOf, ready, run, serve, start } from "./support/program.js";

const withField = (name) => configOf(`{ fields: { ${name}: p.optional(p.string()) } }`);

test("the file is --config, else COPYDESK_CONFIG, else .ts, .js or .mjs in the current folder", async () => {
  const files = { "copydesk.config.mjs": withField("fromMjs"), "other/env.ts": withField("fromEnv") };
  const used = async (more, args = [], env = {}) =>
    (await run(["schema", ...args], { cwd: scratch({ ...files, ...more }), env })).stdout.match(/\bfrom[A-Z]\w+/)?.[0];
  const js = { "copydesk.config.js": withField("fromJs") };
  const env = { COPYDESK_CONFIG: "other/env.ts" };
  expect([
    await used({}),
    await used(js),
    await used({ ...js, "copydesk.config.ts": withField("fromTs") }),
    await used({}, [], env),
    await used({ "flag.ts": withField("fromFlag") }, ["--config", "flag.ts"], env),
  ]).toEqual(["fromMjs", "fromJs", "fromTs", "fromEnv", "fromFlag"]);
});

test("a config imports every entry from the running program, its own files too, and leaves nothing behind", async () => {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entries = Object.keys(exports).filter((entry) => entry !== "./package.json");
  const cwd = scratch({
    "copydesk.config.mjs": `${entries.map((entry) => `import "${join("copydesk", entry)}";`).join("\n")}
      import { p } from "copydesk";
      import { string } from "copydesk/params";
      import { GraphQLScalarType } from "graphql";
      import { summary } from "./fields.ts";
      console.log(await Promise.resolve(p.string === string));
      setInterval(() => {}, 1000);
      export default { fields: { summary }, graphql: (builder) => builder.addScalarType("Own", new GraphQLScalarType({ name: "Own" })) };`,
    "fields.ts": 'import { p } from "copydesk";\nexport const summary: unknown = p.optional(p.string());',
    "node_modules/copydesk/index.js": 'throw new Error("Another copy.");',
    "node_modules/graphql/index.js": 'throw new Error("Another copy.");',
  });
  const before = readdirSync(cwd, { recursive: true });
  const { status, stdout, stderr } = await run(["schema"], { cwd, env: { TMPDIR: cwd } });
  expect([status, stderr]).toEqual([0, "true\n"]);
  expect(stdout).toMatch(/scalar Own.*summary: String|summary: String.*scalar Own/s);
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
});

test("flags beat the environment, which beats the file", async () => {
  const cwd = scratch({
    "site/config.ts": configOf(`{ settings: {
      database: "site.db", port: 0, token: "a, b", noEditor: true, host: process.env.UNSET,
      slugMaxLength: 3, locale: "fr", timezone: "Asia/Tokyo", reservedSlugs: ["schoene"],
    } }`),
  });
  const env = { COPYDESK_SLUG_MAX_LENGTH: "5", COPYDESK_LOCALE: "de", COPYDESK_RESERVED_SLUGS: "", COPYDESK_TOKEN: "" };
  const { url, output } = await ready(
    start(["serve", "--config", "site/config.ts", "--slug-max-length", "7"], { cwd, env }),
  );
  const input = { title: "Schöne Grüße", content: "Text.", publishedAt: "2024-01-01 09:00" };
  expect((await send(`${url}/articles`, "POST", input)).status).toBe(401);
  expect((await send(`${url}/articles`, "POST", input, { authorization: "Bearer b" })).body).toMatchObject({
    slug: "schoene",
    publishedAt: "2024-01-01T00:00:00.000000Z",
  });
  expect([(await fetch(`${url}/admin`)).status, output.stdout]).toEqual([404, `Copydesk is ready at ${url}\n`]);
  expect([readdirSync(cwd), readdirSync(join(cwd, "site"))]).toEqual([["site"], expect.arrayContaining(["site.db"])]);
});

test.each([
  ["{ feilds: {} }", "feilds is unknown; a config takes settings, fields"],
  ["{ settings: { timeZone: 'UTC' } }", "settings.timeZone is unknown"],
  ["{ settings: { port: 70000 } }", "settings.port must be at most 65535"],
  ["{ settings: { database: 'mysql://localhost/blog' } }", "settings.database must be a SQLite file's path"],
  ["{ fields: { isbn: { schema: p.string(), uniqe: true } } }", 'fields.isbn has the unknown key "uniqe"'],
  [
    "{ fields: { a: p.string(), hero: p.object({ alt: p.string({ mxa: 1 }) }) } }",
    'line 2, fields.hero.alt: string: unknown option "mxa"',
  ],
  ["{ fields: { summary: p.string } }", "fields.summary needs a synchronous schema"],
  ["{ fields: { published_at: p.string() } }", "fields.published_at has a name that an article already uses"],
  ["{ slug: { form: ['title'] } }", 'slug has the unknown key "form"'],
  ["{ slug: { from: ['titel'] } }", 'slug.from names "titel"'],
  ["{ rules: [{}] }", "rules must be a list of functions"],
  ["{ graphql: (builder, { Article }) => builder.objectField(Article, 'title', (t) => t.int({})) }", /graphql.*title/],
  ["{ graphql: async () => {} }", "graphql cannot be added to the schema: it is async"],
  ["{ plugins: [() => ({})] }", "plugins.0 must be a Yoga plugin"],
  ["{ webhooks: [{ url: 'http://127.0.0.1/hook', secrte: 'x' }] }", "webhooks.0.secrte is unknown"],
  ["[]", "its default export must be an object"],
  ["{ fields: ", "Unexpected token"],
])("the config %s is refused", async (literal, message) => {
  const { status, stderr } = await run(["export"], { cwd: scratch({ "copydesk.config.ts": configOf(literal) }) });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^copydesk: copydesk\.config\.ts: [^\n]*\n$/)]);
  expect(stderr).toMatch(message);
});

test.each(["serve", "import site.ts", "export --out all.jsonl", "backup copy.db", "schema", "check", "move-field a b"])(
  "a bad config stops %s before it makes a file",
  async (line) => {
    const cwd = scratch({ "site.ts": withField("tags") });
    const { status, stdout, stderr } = await run([...line.split(" "), "--config", "site.ts"], { cwd });
    expect([status, stdout, readdirSync(cwd)]).toEqual([2, "", ["site.ts"]]);
    expect(stderr).toContain("site.ts: fields.tags has a name");
  },
);

test("a file that is missing, or exports no config, is refused", async () => {
  const cwd = scratch({ "named.ts": "export const config = {};" });
  const stderrOf = async (file) => (await run(["schema", "--config", file], { cwd })).stderr;
  expect(await stderrOf("missing.ts")).toBe("copydesk: missing.ts: there is no such file.\n");
  expect(await stderrOf("named.ts")).toContain("export default");
});

test("init writes a config that serves, and neither overwrites nor hides one", async () => {
  const cwd = scratch();
  expect((await run(["init"], { cwd })).status).toBe(0);
  const { url, output } = await serve("blog.db", [], { cwd });
  expect(output.stdout).toContain(`page is at ${url}/admin\n`);
  expect((await create(url, { title: "Long", summary: "x".repeat(161) })).userErrors).toMatchObject([
    { code: "TOO_LONG" },
  ]);

  for (const name of ["copydesk.config.ts", "copydesk.config.mjs"]) {
    const folder = scratch({ [name]: "Mine." });
    expect(await run(["init"], { cwd: folder })).toMatchObject({ status: 2, stderr: expect.stringContaining(name) });
    expect([readdirSync(folder), readFileSync(join(folder, name), "utf8")]).toEqual([[name], "Mine."]);
  }
});

test("plugins see each request, and a rule that throws is a masked fault", async () => {
  const cwd = scratch({
    "copydesk.config.ts": configOf(`{
      rules: [() => { throw new Error("A private detail."); }],
      plugins: [{ onResponse: ({ response }) => response.headers.set("x-seen", "yes") }],
    }`),
  });
  const { url, stop } = await serve("blog.db", [], { cwd });
  const refused = await send(`${url}/articles`, "POST", { title: "One", content: "Text." });
  expect([refused.status, JSON.stringify(refused.body)]).toEqual([500, expect.not.stringContaining("private")]);
  const query = "{ articles { totalCount } }";
  expect((await graphql(url, query)).data.articles.totalCount).toBe(0);
  expect((await send(`${url}/graphql`, "POST", { query })).headers["x-seen"]).toBe("yes");
  expect((await stop()).stderr).toContain("rules[0]");
});

test("the docs list the refused names", () => {
  const table = /^\| Used by .*?\n\n/ms.exec(readFileSync(join(root, "docs/config.md"), "utf8"))[0];
  const names = Array.from(table.matchAll(/`(\w+)`/g), ([, name]) => name);
  for (const name of names) expect(() => describeArticles({ fields: { [name]: p.string() } })).toThrow("already uses");
  const { fields, schemas } = describeArticles({});
  const inputs = [schemas.update, schemas.list, schemas.search].flatMap(({ entries }) => Object.keys(entries));
  expect([...fields.map(({ name }) => name), ...inputs].filter((name) => !names.includes(name))).toEqual([]);
});
