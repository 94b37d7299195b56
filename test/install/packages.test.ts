import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { publint } from "publint";
import { expect, test } from "vitest";
import { modules, withAssertions } from "../support/docs.js";
import { root } from "../support/files.js";
import { expectWorkingProgram, pack, projectWith, sh } from "./installing.js";

const folderOf = (name) => join(root, "packages", name);

async function expectExamplesWork(project, examples) {
  expect(examples.length).toBeGreaterThan(0);
  for (const { name, code } of examples) {
    writeFileSync(join(project, `${name}.ts`), code);
    writeFileSync(join(project, `${name}.js`), (await transform(withAssertions(code), { loader: "ts" })).code);
    await sh(project, process.execPath, `${name}.js`);
  }
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    types: ["node"],
    noEmit: true,
    skipLibCheck: true,
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  await sh(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"));
}

test.each([".", "packages/core", "packages/db", "packages/api"])("publint finds nothing in %s", async (folder) => {
  const tarball = new Uint8Array(readFileSync(await pack(join(root, folder)))).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
});

test("each package installs, and the docs' examples run and type-check", async () => {
  const needing = (pattern) => modules.filter(({ code }) => !pattern.test(code));
  const project = await projectWith(await pack(folderOf("core")), "@types/node@20");
  await expectExamplesWork(project, needing(/"@copydesk\/(?:db|api)/));

  await sh(project, "npm", "install", await pack(folderOf("db")), "@types/better-sqlite3@7");
  await expectExamplesWork(project, needing(/"@copydesk\/api/));

  await sh(project, "npm", "install", await pack(folderOf("api")));
  await expectExamplesWork(project, modules);
  await expectWorkingProgram(project);
});
