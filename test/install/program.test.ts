import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { create, send } from "../support/http.js";
import { ready, start } from "../support/program.js";
import { env, expectWorkingProgram, freshClone, pack, projectWith } from "./installing.js";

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

test("the program installs from a tarball that a fresh clone packs", async () => {
  await expectWorkingProgram(await projectWith(await pack(await freshClone())));
});

test("the program installs from a git URL", async () => {
  await expectWorkingProgram(await projectWith(`git+file://${await freshClone()}`));
});
