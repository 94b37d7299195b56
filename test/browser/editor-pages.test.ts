import { once } from "node:events";
import { createServer, request } from "node:http";
import { createHandler } from "@copydesk/api";
import { expect, onTestFinished, test } from "vitest";
import { newDesk } from "../support/databases.js";
import { eventually, holdAnswer, newServer, openEditor } from "./editor.js";
import { writeInEditor } from "./first-article.js";

const ARABIC =
  "## مواعيد العبّارة\n\nتبحر العبّارة **مرتين** في اليوم (صباحًا ومساءً).\n\n- الرحلة الأولى\n- الرحلة الثانية\n\nAn English line.";

async function listen(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("the list filters, searches and pages, all in its address", async () => {
  const server = await newServer();
  for (let n = 1; n <= 30; n++) await server.add(`Note ${n}`, { publishedAt: `2020-01-${String(n).padStart(2, "0")}` });
  await server.add("Regatta", { content: "The harbour closes at noon.", tags: ["Sea"] });
  await server.add("Tides", { publishedAt: "2099-01-01", tags: ["Sea"] });
  const { page, link, field, see, audit } = await openEditor(server);
  const titles = () => page.locator(".rows .title").allTextContents();
  await see("32 articles");
  await link("Next page").click();
  await eventually(titles).toEqual([7, 6, 5, 4, 3, 2, 1].map((n) => `Note ${n}`));
  await link("Note 3").click();
  await see("Saved");
  await page.goBack();
  await link("Note 3").and(page.locator(":focus")).waitFor();
  await link("Previous page").click();
  await link("Tides").waitFor();

  await field("Tag").selectOption("Sea");
  await eventually(titles).toEqual(["Tides", "Regatta"]);
  await link("Scheduled").click();
  await page.reload();
  await eventually(titles).toEqual(["Tides"]);
  await link("Copydesk").click();

  const late = await holdAnswer(page, "snippet");
  await field("Search").fill("note");
  await late.held;
  await field("Search").fill("harb");
  await eventually(() => page.locator("mark").allTextContents()).toEqual(["harbour"]);
  late.release();
  await audit("search");
  expect(await titles()).toEqual(["Regatta"]);
  await page.goBack();
  await eventually(() => field("Search").inputValue()).toBe("");
  await field("Search").fill("zebra");
  await see("No article matches");
});

test("an article's text stays text everywhere", async () => {
  const server = await newServer();
  const markup = '<img src="data:," onerror="window.ran=1"><b id="injected">word</b>';
  const content = `word \`${markup}\`\n\n<script>window.ran=1</script>\n\n<a class="bar" id="token" href="javascript:window.ran=1">link</a>\n\na | b\n--: | -\n1 | 2`;
  const { slug } = await server.add(markup, { content: markup, tags: [markup] });
  await server.change(slug, { content });
  const { page, link, field, preview, button } = await openEditor(server);
  const harmless = async () =>
    expect(await page.evaluate("[window.ran, window.injected]")).toEqual([undefined, undefined]);
  await field("Search").fill("word");
  await page.locator(".snippet").getByText("onerror").waitFor();
  await harmless();
  await link(markup).first().click();
  await preview.getByText("link").click();
  expect(await preview.locator(".prose :is(script, [class], [id], [href^=javascript])").count()).toBe(0);
  expect(
    await preview
      .locator("td")
      .first()
      .evaluate((cell) => getComputedStyle(cell).textAlign),
  ).toMatch(/right/);
  await button("Delete article…").click();
  await harmless();
  await button("Cancel").click();
  await link("History").click();
  await page.locator("td").getByText("onerror").first().waitFor();
  await harmless();
});

test.each([
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["narrow", { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true }],
])("each screen passes axe: %s", async (name, options) => {
  const server = await newServer();
  await server.add("Tide tables", { publishedAt: "2025-01-15", tags: ["Guides", "Sea"] });
  await server.add(`A long word: ${"x".repeat(80)}`);
  const { slug } = await server.add("العبّارة تعود إلى العمل!", {
    content: ARABIC.replace("مرتين", "مرة"),
    tags: ["بحر"],
  });
  await server.change(slug, { content: ARABIC, publishedAt: "2099-01-01", locale: "ar" });
  const { page, link, button, content, preview, see, append, audit } = await openEditor(server, "", options);
  await see("3 articles");
  await audit(`list-${name}`);
  await link("العبّارة تعود إلى العمل!").click();
  await append(" More.");
  await see("words");
  const directions = (all) => all.filter((each) => each.textContent).map((each) => getComputedStyle(each).direction);
  await eventually(() => content.locator(".cm-line").evaluateAll(directions)).toEqual([
    "rtl",
    "rtl",
    "rtl",
    "rtl",
    "ltr",
  ]);
  await audit(`article-${name}`);
  if (name === "narrow") {
    await button("Details").click();
    await page.getByText("More", { exact: true }).click();
    await audit("details-narrow");
    await button("Preview").click();
    await audit("preview-narrow");
    await button("Write").click();
    await content.waitFor();
    await button("Preview").click();
  }
  await eventually(() => preview.locator(".prose > *").evaluateAll(directions)).toEqual(["rtl", "rtl", "rtl", "ltr"]);
  await link("History").click();
  await button("Restore version 1").waitFor();
  await audit(`history-${name}`);
});

test("it works under a base path, behind a proxy that has another", async () => {
  const { service } = await newDesk();
  const handler = createHandler({ articles: service, basePath: "/cms" });
  const url = await listen(async (incoming, outgoing) => {
    const { method, headers } = incoming;
    if (!incoming.url.startsWith("/site/desk/")) return outgoing.writeHead(404).end();
    const address = `http://${headers.host}${incoming.url.replace("/site/desk/", "/cms/")}`;
    const response = await handler(
      new Request(address, { method, headers, body: method === "GET" ? null : incoming, duplex: "half" }),
    );
    outgoing
      .writeHead(response.status, Object.fromEntries(response.headers))
      .end(Buffer.from(await response.arrayBuffer()));
  });
  const { page, see } = await openEditor({ url: `${url}/site/desk` }, "/");
  await see("No articles yet");
  await writeInEditor(page, `${url}/site/desk`);
});

test("another origin cannot frame the page", async () => {
  const server = await newServer();
  const other = await listen((_, response) => {
    response.setHeader("content-type", "text/html").end(`<iframe src="${server.url}/admin"></iframe>`);
  });
  const { page } = await openEditor(server, "", { expected: /frame-ancestors/ });
  await page.route(`${other}/**`, (route) => route.continue());
  const blocked = page.waitForEvent("requestfailed", (each) => each.url().endsWith("/admin"));
  await page.goto(other);
  expect((await blocked).failure().errorText).toBe("net::ERR_BLOCKED_BY_RESPONSE");
});

test("the first load is small and cached, under a strict policy", async () => {
  const { url } = await newServer();
  const page = await fetch(`${url}/admin`);
  const policy = page.headers.get("content-security-policy");
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';.* frame-ancestors 'none'$/);
  expect(policy).not.toMatch(/unsafe/);
  expect((await fetch(`${url}/admin`)).headers.get("content-security-policy")).not.toBe(policy);

  let bytes = 0;
  for (const [, file] of (await page.text()).matchAll(/(?:href|src)="([^"]+)"/g)) {
    const [response] = await once(
      request(`${url}/${file}`, { headers: { "accept-encoding": "gzip" } }).end(),
      "response",
    );
    for await (const chunk of response) bytes += chunk.length;
    expect(response.headers).toMatchObject({
      "content-encoding": "gzip",
      vary: expect.stringContaining("Accept-Encoding"),
    });
    expect((await fetch(`${url}/${file}`, { headers: { "if-none-match": response.headers.etag } })).status).toBe(304);
    const plain = await fetch(`${url}/${file}`, { headers: { "accept-encoding": "gzip;q=0" } });
    expect(plain.headers.get("content-encoding")).toBe(null);
  }
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(200_000);
  expect((await fetch(`${url}/admin/constructor`)).status).toBe(404);
  expect((await fetch(`${url}/admin`, { method: "POST" })).status).toBe(405);
});
