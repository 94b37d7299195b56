import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { expect, test } from "vitest";
import { modules } from "../support/docs.js";
import { root } from "../support/files.js";
import { expectExamplesWork, expectWorkingProgram, pack, projectWith, sh } from "./installing.js";

const folderOf = (name) => join(root, "packages", name);
const PACKAGE_OF = { sqlite: "db", postgres: "db", pothos: "api" };

// The docs import `copydesk/slug`, which is `@copydesk/core/slug` for whoever installs the packages.
const respelt = modules.map(({ name, code }) => ({
  name,
  code: code.replace(/"copydesk\/(\w+)"/g, (_, entry) => `"@copydesk/${PACKAGE_OF[entry] ?? "core"}/${entry}"`),
}));
const without = (pattern) => respelt.filter(({ code }) => !code.includes('from "copydesk"') && !pattern?.test(code));

test.each([".", "packages/core", "packages/db", "packages/api"])("publint finds nothing in %s", async (folder) => {
  const tarball = new Uint8Array(readFileSync(await pack(join(root, folder)))).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
});

test("each package installs, and the docs' examples run and type-check", async () => {
  const project = await projectWith(await pack(folderOf("core")), "@types/node@20");
  await expectExamplesWork(project, without(/"@copydesk\/(?:db|api)/));

  // The program's tests compile SQLite as a user would. This one borrows the checkout's.
  const sqlite = "node_modules/better-sqlite3";
  const { version } = JSON.parse(readFileSync(join(folderOf("db"), sqlite, "package.json"), "utf8"));
  const install = (...packages) => sh(project, "npm", "install", "--ignore-scripts", ...packages);
  await install(await pack(folderOf("db")), `better-sqlite3@${version}`, "@types/better-sqlite3@7");
  const binary = join(sqlite, "build/Release/better_sqlite3.node");
  cpSync(join(folderOf("db"), binary), join(project, binary));
  await expectExamplesWork(project, without(/"@copydesk\/api/));

  await install(await pack(folderOf("api")));
  await expectExamplesWork(project, without());
  await expectWorkingProgram(project);
});
