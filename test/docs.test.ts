import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transform } from "esbuild";
import { expect, test } from "vitest";
import { newDatabase } from "./support/databases.js";
import { blocksOf, linkPackages, modules, pages, withAssertions } from "./support/docs.js";
import { root, scratch } from "./support/files.js";
import { graphql } from "./support/http.js";
import { program, run, serve } from "./support/program.js";

test.each(modules)("$name runs, and gives what its comments say", async ({ code }) => {
  const asserting = withAssertions(code);
  expect(asserting).not.toContain("// =>");
  const cwd = scratch({ "example.mjs": (await transform(asserting, { loader: "ts" })).code });
  linkPackages(cwd);
  expect(await run(["example.mjs"], { cwd, command: [process.execPath] })).toMatchObject({ status: 0, stderr: "" });
});

// Shell blocks that install or serve are run by the install tests, or show a deployment.
const isRunnable = ({ language, code }) =>
  language === "graphql" || (language === "sh" && !/\bnpm |copydesk serve/.test(code));

test.each(pages.filter((page) => blocksOf(page).some(isRunnable)))(
  "the requests and commands of %s work, in order",
  async (page) => {
    const cwd = scratch();
    // The page on the config file stands in the newsroom's folder, where its server and its commands share a database.
    const inNewsroom = page === "docs/config.md";
    if (inNewsroom)
      cpSync(join(root, "examples/newsroom"), cwd, { recursive: true, filter: (file) => !/\.db/.test(file) });
    const { url } = await serve(inNewsroom ? "newsroom.db" : await newDatabase(), [], { cwd });
    cpSync(join(root, "examples/posts"), join(cwd, "examples/posts"), { recursive: true });
    symlinkSync(join(root, "dist"), join(cwd, "dist"));
    writeFileSync(join(cwd, "copydesk"), `#!/bin/sh\nexec "${program.join('" "')}" "$@"`, { mode: 0o755 });
    const shell = async (code) => {
      const env = { PATH: `${cwd}:${process.env.PATH}`, no_proxy: "*" };
      const { status, stdout, stderr } = await run([code.replaceAll("http://127.0.0.1:4000", url)], {
        cwd,
        env,
        command: ["sh", "-ec"],
      });
      expect(status, `${code}\n${stdout}${stderr}`).toBe(0);
      return stdout;
    };

    // A `json` or `text` block straight after one is its output, or a part of it.
    const blocks = blocksOf(page);
    for (const [index, block] of blocks.entries()) {
      if (!isRunnable(block)) continue;
      const output = block.language === "sh" ? await shell(block.code) : JSON.stringify(await graphql(url, block.code));
      const next = blocks[index + 1];
      if (next?.language === "json") expect(JSON.parse(output)).toMatchObject(JSON.parse(next.code));
      else if (next?.language === "text") expect(output).toContain(next.code.trim());
      else if (block.language === "graphql") expect(output).not.toMatch(/"errors"|"userErrors":\[\{/);
    }
  },
);

test.each(pages)("the links of %s lead somewhere", (page) => {
  const targets = Array.from(
    readFileSync(join(root, page), "utf8")
      .replace(/^```.*?^```$/gms, "")
      .matchAll(/]\((?!http)([^)#]+)/g),
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});

test("every flag is in the docs", async () => {
  const helps = await Promise.all(["serve", "import", "export", "check"].map((command) => run([command, "--help"])));
  const text = pages.map((page) => readFileSync(join(root, page), "utf8")).join("\n");
  const flags = helps.flatMap(({ stdout }) => stdout.match(/--[a-z-]+/g));
  expect(flags.filter((flag) => !text.includes(`\`${flag}`))).toEqual([]);
});
