import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launch } from "../browser/chromium.js";
import { writeInEditor } from "../browser/first-article.js";
import { modules } from "../support/docs.js";
import { create, graphql, send } from "../support/http.js";
import { ready, start } from "../support/program.js";
import {
  env,
  expectExamplesWork,
  expectTypesCheck,
  expectWorkingProgram,
  freshClone,
  pack,
  projectWith,
  sh,
} from "./installing.js";

test("npm start serves from a fresh clone and installs only once; npm run dev restarts on a change", async () => {
  const cwd = await freshClone();
  const npm = (...args) => ready(start([...args, "--", "--port", "0"], { cwd, env, command: ["npm"] }));

  const first = await npm("start");
  await create(first.url, { title: "Kept" });
  expect((await first.stop()).stderr).toContain("Installing");
  await expect(fetch(first.url)).rejects.toThrow();

  const second = await npm("start");
  expect((await send(`${second.url}/articles/kept`)).status).toBe(200);
  expect((await second.stop()).stderr).not.toContain("Installing");

  const dev = await npm("run", "dev");
  const source = join(cwd, "packages/api/src/cli/serve.ts");
  writeFileSync(source, readFileSync(source, "utf8").replace("Copydesk is ready", "The change is ready"));
  await expect.poll(() => dev.output.stdout, { timeout: 60_000 }).toContain("The change is ready");
});

// Each install compiles SQLite, so this one project goes through all that a new user would do.
test("one tarball from a fresh clone gives the program, the library, a typed config and a typed client", async () => {
  const codegen = ["@graphql-codegen/cli@7", "@graphql-codegen/typescript@6"];
  const cwd = await projectWith(await pack(await freshClone()), "@types/node@20", ...codegen);
  await expectWorkingProgram(cwd);

  await sh(cwd, "npx", "copydesk", "init");
  const config = join(cwd, "copydesk.config.ts");
  const rating = "fields: {\n    rating: p.optional(p.integer({ min: 1, max: 5 })),";
  // The template's commented lines must work too.
  const uncommented = readFileSync(config, "utf8").replace(/^( {4})\/\/ /gm, "$1");
  writeFileSync(config, uncommented.replace("fields: {", rating));
  const command = [join(cwd, "node_modules/.bin/copydesk")];
  const { url, stop } = await ready(start(["serve", "--port", "0"], { cwd, command }));
  await create(url, { title: "Rated", rating: 4 });
  expect((await graphql(url, '{ article(slug: "rated") { rating } }')).data.article).toEqual({ rating: 4 });
  const browser = await launch();
  onTestFinished(() => browser.close());
  await writeInEditor(await browser.newPage(), url);

  const generates = { "generated.ts": { plugins: ["typescript"] } };
  writeFileSync(join(cwd, "codegen.json"), JSON.stringify({ schema: `${url}/graphql`, generates }));
  await sh(cwd, "npx", "graphql-codegen");
  await stop();
  writeFileSync(
    join(cwd, "client.ts"),
    `import type { Article, CreateArticleInput } from "./generated.js";
export const stars = (article: Article): number => article.rating ?? 0;
// @ts-expect-error A rating is a number.
export const input: CreateArticleInput = { title: "Rated", content: "Text.", rating: "4" };`,
  );

  expect(existsSync(join(cwd, "node_modules/@copydesk"))).toBe(false);
  await expectExamplesWork(
    cwd,
    modules.filter(({ code }) => !code.includes('"@copydesk/')),
  );
});

test("the program and its types install from a git URL", async () => {
  const cwd = await projectWith(`git+file://${await freshClone()}`, "@types/node@20");
  await expectWorkingProgram(cwd);
  await sh(cwd, "npx", "copydesk", "init");
  await expectTypesCheck(cwd);
});
