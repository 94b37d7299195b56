import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { expect } from "vitest";
import { withAssertions } from "../support/docs.js";
import { root, scratch } from "../support/files.js";
import { create } from "../support/http.js";
import { ready, run, start } from "../support/program.js";

// Where SQLite has to be compiled, this halves the wait, and no test here is about speed.
export const env = { JOBS: "max", CFLAGS: "-O0", CXXFLAGS: "-O0", npm_config_audit: "false", npm_config_fund: "false" };

/** Runs a command that has to succeed, and returns what it printed. */
export async function sh(cwd, ...command) {
  const { status, stdout, stderr } = await run([], { cwd, env, command });
  expect(status, `${command.join(" ")}\n${stdout.slice(-4000)}\n${stderr.slice(-4000)}`).toBe(0);
  return stdout;
}

/** A git repository with the working tree's files, and nothing installed or built. */
export async function freshClone() {
  const clone = scratch();
  const files = (await sh(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")).split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(clone, file));
  await sh(clone, "git", "init", "--quiet");
  await sh(clone, "git", "add", ".");
  await sh(
    clone,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "commit",
    "--quiet",
    "--message",
    "Test",
  );
  return clone;
}

/** A new project with these packages installed. */
export async function projectWith(...packages) {
  const project = scratch({ "package.json": '{ "private": true, "type": "module" }' });
  await sh(project, "npm", "install", ...packages);
  return project;
}

/** Packs the package in `folder`, and returns the tarball's path. */
export async function pack(folder) {
  const destination = scratch();
  return join(destination, (await sh(folder, "npm", "pack", "--silent", "--pack-destination", destination)).trim());
}

/** Checks that a project's own `copydesk` imports and serves, with GraphiQL and the editor's page. */
export async function expectWorkingProgram(cwd) {
  const command = [join(cwd, "node_modules/.bin/copydesk")];
  expect(await sh(cwd, ...command, "import", join(root, "examples/posts"))).toContain("4 created");
  const { url, stop } = await ready(start(["serve", "--port", "0"], { cwd, command }));
  expect((await create(url, { title: "Зима" })).article.slug).toBe("zima");
  expect((await fetch(`${url}/articles/tide-tables`)).status).toBe(200);
  expect(await (await fetch(`${url}/graphql`, { headers: { accept: "text/html" } })).text()).toContain(
    "Hello, Copydesk!",
  );
  expect((await fetch(`${url}/admin/editor.js`)).headers.get("content-type")).toContain("javascript");
  expect((await stop()).status).toBe(0);
}

/** Checks the types of a project's own files, and of our declaration files, which a user's compiler mostly skips. */
export async function expectTypesCheck(cwd) {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"], noEmit: true };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { stdout, stderr } = await run([join(root, "node_modules/typescript/bin/tsc")], {
    cwd,
    command: [process.execPath],
  });
  const errors = stdout.split("\n").filter((line) => /error TS/.test(line));
  expect([stderr, ...errors.filter((line) => !/^node_modules\/(?!@?copydesk\/)/.test(line))]).toEqual([""]);
}

/** Checks that modules of the docs run in a project, and type-check. */
export async function expectExamplesWork(project, examples) {
  expect(examples.length).toBeGreaterThan(0);
  for (const { name, code } of examples) {
    writeFileSync(join(project, `${name}.ts`), code);
    writeFileSync(join(project, `${name}.js`), (await transform(withAssertions(code), { loader: "ts" })).code);
    await sh(project, process.execPath, `${name}.js`);
  }
  await expectTypesCheck(project);
}
