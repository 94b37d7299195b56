// Takes docs/editor.png, the README's picture of the editor. It needs Chromium, and a build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launch } from "../test/browser/chromium.js";
import { root } from "./stamp.js";

const CONFIG = `import { defineConfig, p } from "copydesk";
export default defineConfig({
  fields: {
    summary: p.optional(p.string({ squish: true, max: 160 })),
    section: p.optional(p.oneOf(["News", "Guides"]), "News"),
    featured: p.optional(p.boolean()),
  },
});`;

const ARTICLE = {
  title: "How to read a tide table",
  tags: ["Sea", "Harbour"],
  summary: "Two columns tell you when the causeway is safe to cross.",
  section: "Guides",
  featured: true,
  content: `Each row gives the time and height of one high or low water. Heights count from **chart datum**, not from the quay.

## Before you set out

- Find the day's _lowest_ water.
- Allow two hours on either side.
- Look at the [wind forecast](/weather) too.

> An onshore wind brings the water back sooner than any table says.`,
};

const cwd = mkdtempSync(join(tmpdir(), "copydesk-screenshot-"));
writeFileSync(join(cwd, "copydesk.config.js"), CONFIG);
const browser = await launch();
// With no environment, no setting can point it at a real database.
const server = spawn(process.execPath, [join(root, "dist/main.js"), "serve", "--port", "0"], { cwd, env: {} });
const stopped = once(server, "exit");
try {
  const [printed] = await Promise.race([once(server.stdout, "data"), stopped]);
  const url = /ready at (http\S+)/.exec(printed)?.[1];
  if (!url) throw new Error("The server did not start. Run `npm run build` first.");
  const post = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(ARTICLE) };
  const { id } = await (await fetch(`${url}/articles`, post)).json();

  const page = await browser.newPage({ viewport: { width: 1360, height: 640 }, locale: "en-GB" });
  await page.goto(`${url}/admin#/articles/${id}`);
  await page.locator(".prose blockquote").waitFor();
  await page.screenshot({ path: join(root, "docs/editor.png") });
} finally {
  server.kill();
  await Promise.all([stopped, browser.close()]);
  rmSync(cwd, { recursive: true, force: true });
}
