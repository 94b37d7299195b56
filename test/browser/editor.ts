import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, expect, onTestFinished } from "vitest";
import { scratch } from "../support/files.js";
import { serve } from "../support/program.js";
import { launch } from "./chromium.js";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 30_000);

const browser = await launch();
afterAll(() => browser.close());

/** Polls until an expectation holds. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** A server on a new database. `config` is the text of the object in its config file. */
export async function newServer({ config = "{}", token = undefined } = {}) {
  const cwd = scratch({
    "copydesk.config.js": `import { defineConfig, p } from "copydesk";\nexport default defineConfig(${config});`,
  });
  const start = (token, args = []) =>
    serve(join(cwd, "test.db"), args, { cwd, env: token ? { COPYDESK_TOKEN: token } : {} });
  let running = await start(token);
  const { url } = running;

  async function call(method, path, body = undefined) {
    const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
    const response = await fetch(`${url}/articles${path}`, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(await response.text());
    return response.status === 204 ? undefined : response.json();
  }

  return {
    url,
    add: (title, fields = {}) => call("POST", "", { title, content: "Text.", ...fields }),
    get: (slug) => call("GET", `/${slug}`),
    change: (slug, fields) => call("PATCH", `/${slug}`, fields),
    remove: (slug) => call("DELETE", `/${slug}`),
    stop: () => running.stop("SIGKILL"),
    async startAgain(newToken = token) {
      token = newToken;
      running = await start(token, ["--port", new URL(url).port]);
    },
  };
}

/**
 * A browser profile that can reach `url` alone. The test fails on any other request, and on any error in the
 * console that `expected` does not match: Chromium logs each request that fails.
 */
export async function newProfile(url, { expected = /^$/, ...options } = {}) {
  const defaults = { locale: "en-GB", timezoneId: "Europe/Berlin", viewport: { width: 1360, height: 800 } };
  const context = await browser.newContext({ ...defaults, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const problems = [];
  context.on("console", (message) => {
    if (["error", "warning"].includes(message.type()) && !expected.test(message.text())) problems.push(message.text());
  });
  context.on("weberror", (error) => problems.push(error.error().stack));
  await context.route(
    (target) => target.origin !== new URL(url).origin,
    (route) => problems.push(route.request().url()) && route.abort(),
  );
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  return (route = "") => openTab(context, `${url}/admin${route}`);
}

/** The editor in a new profile, at a route. */
export async function openEditor({ url }, route = "", options = {}) {
  return (await newProfile(url, options))(route);
}

async function openTab(context, address) {
  const page = await context.newPage();
  await page.goto(address);
  const role = (kind) => (name) => page.getByRole(kind, { name, exact: typeof name === "string" });
  const [button, link, box] = ["button", "link", "textbox"].map(role);
  const see = (text) => page.getByText(text, { exact: false }).filter({ visible: true }).first().waitFor();
  const saved = () => page.getByText("Saved", { exact: true }).waitFor();
  return {
    page,
    button,
    link,
    see,
    saved,
    title: box("Title"),
    content: box("Content"),
    preview: role("region")("Preview"),
    dialog: page.getByRole("dialog"),
    field: (name) => page.getByLabel(name, { exact: true }),
    text: async () => (await box("Content").locator(".cm-line").allTextContents()).join("\n"),
    /** What a screen reader says after a control's label. */
    notes: (control) =>
      control.evaluate((element) => document.getElementById(element.getAttribute("aria-describedby")).textContent),
    async append(text) {
      await box("Content").press("Control+End");
      await page.keyboard.type(text);
    },
    async save() {
      await page.keyboard.press("Control+s");
      await saved();
    },
    /** Fails if axe finds anything, or the page is wider than the screen. `SCREENSHOTS` names a folder for pictures. */
    async audit(name) {
      if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
      if (!(await page.evaluate("window.axe !== undefined"))) await page.evaluate(AXE);
      const { violations } = await page.evaluate("axe.run({ preload: false, resultTypes: ['violations'] })");
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name}: ${id}: ${html}`))).toEqual([]);
      const tooWide = (all) => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.className);
      expect(await page.locator("html, .scroll, .pane:not(.versions), dialog").evaluateAll(tooWide)).toEqual([]);
    },
  };
}

/** Holds back the answer to the next request whose body has this text. */
export async function holdAnswer(page, text) {
  let [arrive, release] = [];
  const held = new Promise((resolve) => {
    arrive = resolve;
  });
  const released = new Promise((resolve) => {
    release = resolve;
  });
  let taken = false;
  await page.route("**/graphql", async (route) => {
    if (taken || !route.request().postData().includes(text)) return route.fallback();
    taken = true;
    const response = await route.fetch();
    arrive(route.request().postDataJSON());
    return (await released) === "lose" ? route.abort() : route.fulfill({ response });
  });
  return { held, release };
}
