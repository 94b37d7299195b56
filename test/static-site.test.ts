import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newDatabase } from "./support/databases.js";
import { blocksOf, linkPackages } from "./support/docs.js";
import { root, scratch } from "./support/files.js";
import { create, send } from "./support/http.js";
import { ready, run, serve, start } from "./support/program.js";
import { configWith, eventually } from "./support/webhooks.js";

test("the docs' static site rebuilds only what changed", async () => {
  const code = readFileSync(join(root, "examples/static-site.js"), "utf8");
  expect(blocksOf("docs/history.md")).toContainEqual({ language: "js", code });
  const cwd = scratch({
    "site.mjs": code,
    "old.jsonl": '{"title":"Old","content":"Text.","publishedAt":"2024-01-01"}',
  });
  linkPackages(cwd);
  const database = await newDatabase();
  await run(["import", "old.jsonl", "--database", database], { cwd });

  // The port is held until the site takes it.
  const holder = createServer().listen(0, "127.0.0.1");
  await once(holder, "listening");
  const [PORT, secret] = [holder.address().port, `whsec_${randomBytes(32).toString("base64")}`];
  const { url } = await serve(database, configWith({ url: `http://127.0.0.1:${PORT}`, secret }));
  await once(holder.close(), "close");
  const env = { API: url, PORT, WEBHOOK_SECRET: secret };
  const site = await ready(start(["site.mjs"], { cwd, env, command: [process.execPath] }));
  const pages = () => readdirSync(join(cwd, "public")).join(" ");
  expect(pages()).toBe("old.html");

  await create(url, { title: "Long", slug: "語".repeat(100), publishedAt: "2024-01-01T00:00:00Z" });
  await create(url, { title: "Draft" });
  await send(`${url}/articles/draft`, "PATCH", { content: "Still a draft." });
  await create(url, {
    title: "Fish <&> chips",
    slug: "fish",
    content: "*Hot*",
    publishedAt: new Date(Date.now() + 500),
  });
  await eventually(pages).toBe("fish.html old.html");
  await send(`${url}/articles/fish`, "PATCH", { slug: "supper" });
  await send(`${url}/articles/old`, "DELETE");
  await eventually(pages).toBe("supper.html");
  expect(readFileSync(join(cwd, "public/supper.html"), "utf8")).toContain("&#60;&#38;> chips</title><p><em>Hot</em>");
  const { stdout, stderr } = await site.stop();
  expect(stdout.match(/(?<=Built ).*/g)).toEqual(["old", "fish", "supper"]);
  expect(stderr).toMatch(/^Skipped .*\n$/);
});
