import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createHandler } from "@copydesk/api";
import { buildSchema, findBreakingChanges } from "graphql";
import { expect, test } from "vitest";
import { newDesk } from "./support/databases.js";
import { root } from "./support/files.js";
import { run } from "./support/program.js";

// These snapshots are a promise: a change may add to them, and may take nothing away.

const read = (path) => readFileSync(join(root, path), "utf8");
const manifests = ["core", "db", "api"].map((name) => ({
  folder: `packages/${name}`,
  ...JSON.parse(read(`packages/${name}/package.json`)),
}));

const bundled = JSON.parse(read("package.json"));

test("copydesk has each public entry of the packages, under its own name", () => {
  const entries = manifests.flatMap(({ exports }) => Object.keys(exports)).filter((entry) => entry !== "./internal");
  expect(Object.keys(bundled.exports).sort()).toEqual([...entries, "./package.json"].sort());
});

test("each package's exports, types included", async () => {
  const main = { folder: ".", name: "copydesk", exports: { ".": bundled.exports["."] } };
  const lines = [...manifests, main].flatMap(({ folder, name, exports }) =>
    Object.entries(exports).flatMap(([entry, { types }]) => {
      // What our packages share with each other is not promised.
      if (entry === "./internal") return [];
      const lists = read(join(folder, types)).matchAll(/export (?:type )?(\{.*?\}|\* as \w+)/gs);
      const names = [...lists].flatMap(([, list]) => list.replace(/\btype |\* as /g, "").match(/\w+/g));
      return names.sort().map((exported) => `${join(name, entry)} ${exported}\n`);
    }),
  );
  await expect(lines.join("")).toMatchFileSnapshot("__snapshots__/exports.txt");
});

test("the GraphQL schema", async () => {
  const { stdout } = await run(["schema"]);
  for (const format of readdirSync(join(root, "test/released"))) {
    const released = buildSchema(read(`test/released/${format}/schema.graphql`));
    expect(findBreakingChanges(released, buildSchema(stdout))).toEqual([]);
  }
  await expect(stdout).toMatchFileSnapshot("__snapshots__/schema.graphql");
});

test("the OpenAPI document", async () => {
  const response = await createHandler({ articles: (await newDesk()).service })(
    new Request("http://localhost/openapi.json"),
  );
  await expect(`${JSON.stringify(await response.json(), null, 2)}\n`).toMatchFileSnapshot("__snapshots__/openapi.json");
});

test("the commands and their flags, each with an example", async () => {
  const helps = await Promise.all(
    [
      [],
      ["serve"],
      ["import"],
      ["export"],
      ["backup"],
      ["schema"],
      ["init"],
      ["check"],
      ["move-field"],
      ["webhooks"],
    ].map((command) => run([...command, "--help"])),
  );
  for (const help of helps)
    expect(help).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:\n  copydesk ") });
  await expect(helps.map(({ stdout }) => stdout).join("\n")).toMatchFileSnapshot("__snapshots__/help.txt");
});

test("the program has its packages' version and their dependencies", async () => {
  const version = (await run(["--version"])).stdout.trim();
  expect([bundled, ...manifests].map((manifest) => manifest.version)).toEqual(Array(4).fill(version));
  const needed = manifests.flatMap(({ dependencies, peerDependencies }) =>
    Object.entries({ ...dependencies, ...peerDependencies }),
  );
  expect(bundled.dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !name.startsWith("@copydesk/"))));
});
