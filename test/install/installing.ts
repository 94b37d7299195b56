import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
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

/** Checks that a project's own `copydesk` imports, serves and has GraphiQL. */
export async function expectWorkingProgram(cwd) {
  const command = [join(cwd, "node_modules/.bin/copydesk")];
  expect(await sh(cwd, ...command, "import", join(root, "examples/posts"))).toContain("4 created");
  const { url, stop } = await ready(start(["serve", "--port", "0"], { cwd, command }));
  expect((await create(url, { title: "Зима" })).article.slug).toBe("zima");
  expect((await fetch(`${url}/articles/tide-tables`)).status).toBe(200);
  expect(await (await fetch(`${url}/graphql`, { headers: { accept: "text/html" } })).text()).toContain(
    "Hello, Copydesk!",
  );
  expect((await stop()).status).toBe(0);
}
