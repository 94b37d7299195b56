import { once } from "node:events";
import { chmodSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { createClient } from "graphql-sse";
import { describe, expect, onTestFinished, test } from "vitest";
import { launch } from "../browser/chromium.js";
import { newDatabase } from "../support/databases.js";
import { blocksOf } from "../support/docs.js";
import { scratch } from "../support/files.js";
import { CREATE, graphql, send } from "../support/http.js";
import { freePort } from "../support/postgres.js";
import { serve, start } from "../support/program.js";

const [LOCATION, REDIRECT, ZONE, CACHE] = blocksOf("docs/deployment.md")
  .filter(({ language }) => language === "nginx")
  .map(({ code }) => code);
const TOKEN = "a-token-that-is-long-enough-to-use";
const editor = { authorization: `Bearer ${TOKEN}` };
const post = { title: "Зима", content: "Snow. ".repeat(50), publishedAt: "now" };

/** A server behind an nginx of its own, which has the manual's blocks and would otherwise compress JSON. */
async function behindNginx({ prefix = "", cache = false, flags = [], token = TOKEN } = {}) {
  const server = await serve(await newDatabase(), flags, { env: token ? { COPYDESK_TOKEN: token } : {} });
  const [folder, port] = [scratch(), await freePort()];
  const location = LOCATION.replace("location /", `location ${prefix}/`)
    .replace("http://127.0.0.1:4000", new URL(server.url).origin)
    .replace(/}\n$/, () => `${prefix && REDIRECT}${cache ? CACHE : ""}}`);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; events {}
    http {
      access_log off; gzip on; gzip_types application/json; ${temporary.join(" ")}
      ${ZONE.replace("/var/cache/copydesk", "cache")}
      server { listen 127.0.0.1:${port}; ${location} }
    }`,
  );
  chmodSync(folder, 0o755);
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const nginx = start(["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { command: ["nginx"], env });
  const url = `http://127.0.0.1:${port}${prefix}`;
  const answer = () => fetch(`${url}/health`).catch(() => nginx.output.stderr);
  await expect.poll(answer, { timeout: 60_000 }).toBeInstanceOf(Response);
  return url;
}

describe.each([
  ["at the root", {}],
  ["under a path, with a cache", { prefix: "/cms", cache: true }],
])("%s", (_name, options) => {
  test("GraphQL and REST work, with their addresses and conditions", async () => {
    const url = await behindNginx(options);
    const { data } = await graphql(url, CREATE, { input: post }, editor);
    expect(data.createArticle.article.slug).toBe("zima");
    const { headers } = await send(`${url}/articles/zima`, "GET", undefined, editor);
    expect(headers["x-request-id"]).toMatch(/^[\da-f]{32}$/);
    const guarded = { ...editor, "if-match": headers.etag };
    expect((await send(`${url}/articles/zima`, "PATCH", { slug: "зима" }, guarded)).status).toBe(200);
    expect((await send(`${url}/articles/зима`, "PATCH", { content: "Lost." }, guarded)).status).toBe(412);

    const moved = await fetch(`${url}/articles/zima?fields=slug`);
    expect([moved.url, await moved.json()]).toEqual([encodeURI(`${url}/articles/зима?fields=slug`), { slug: "зима" }]);
    const unchanged = { "if-none-match": moved.headers.get("etag") };
    expect((await send(moved.url, "GET", undefined, unchanged)).status).toBe(304);
    const made = await send(`${url}/articles`, "POST", { title: "Two", content: "Text." }, editor);
    expect(new URL(made.headers.location, url).href).toBe(`${url}/articles/two`);
  });

  test("the largest body arrives, and a large answer comes whole", async () => {
    const url = await behindNginx(options);
    const content = "x".repeat(1024 * 1024);
    const body = JSON.stringify({ title: "Large", content, publishedAt: "now" }).padEnd(4 * 1024 * 1024);
    expect((await send(`${url}/articles`, "POST", body, editor)).status).toBe(201);
    expect((await send(`${url}/articles`)).body.nodes[0].content === content).toBe(true);
    expect((await fetch(`${url}/articles`, { method: "POST", body: `${body} ` })).status).toBe(413);
    expect((await fetch(`${url}/articles?tag=${"x".repeat(8192)}`)).status).toBe(414);
  });

  test("a subscription's events are not held back", async () => {
    const url = await behindNginx(options);
    const client = createClient({ url: `${url}/graphql`, headers: editor, retryAttempts: 0 });
    onTestFinished(() => client.dispose());
    let events: AsyncIterableIterator<unknown>;
    await new Promise((connected) => {
      events = client.iterate({ query: "subscription { change { slug } }" }, { connected });
    });
    // No further write pushes an event out of a buffer.
    for (const title of ["one", "two"]) {
      await send(`${url}/articles`, "POST", { title, content: "Text." }, editor);
      expect((await events.next()).value).toEqual({ data: { change: { slug: title } } });
    }
    await events.return();
  });

  test("the editor's page and GraphiQL work in a browser", async () => {
    const url = await behindNginx(options);
    const browser = await launch();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const failed = [];
    page.on("response", (response) => response.status() >= 400 && failed.push(response.url()));
    await page.goto(`${url}/admin`);
    await page.getByLabel("Token").fill(TOKEN);
    await page.keyboard.press("Enter");
    await page.getByRole("link", { name: "New article" }).click();
    await page.getByRole("textbox", { name: "Title" }).fill("Proxied");
    await page.getByRole("textbox", { name: "Content" }).fill("Text.");
    await page.getByRole("button", { name: "Save draft" }).click();
    await page.getByText("Saved", { exact: true }).waitFor();
    expect((await send(`${url}/articles/proxied`, "GET", undefined, editor)).body.content).toBe("Text.");
    expect(failed).toEqual([]);

    const asked = page.waitForResponse((response) => response.request().method() === "POST");
    await page.goto(`${url}/`);
    expect([(await asked).url(), (await asked).status()]).toEqual([`${url}/graphql`, 200]);
  });
});

test("the rate limit counts each client's address, whatever the client says it is", async () => {
  const url = await behindNginx({ flags: ["--rate-limit", "2", "--trust-proxy"] });
  const from = async (localAddress, headers = {}) => {
    const [response] = await once(get(`${url}/articles`, { localAddress, headers, agent: false }), "response");
    return response.resume().statusCode;
  };
  const statuses = [];
  for (const host of [1, 2, 3]) statuses.push(await from("127.0.0.2", { "x-forwarded-for": `192.0.2.${host}` }));
  expect([...statuses, await from("127.0.0.2", editor), await from("127.0.0.3")]).toEqual([200, 200, 429, 200, 200]);
});

test("a server with no token refuses what comes through the proxy", async () => {
  const url = await behindNginx({ token: "" });
  expect((await send(`${url}/articles`, "POST", post)).status).toBe(403);
});

test("the cache keeps readers' answers, and never an editor's", async () => {
  const url = await behindNginx({ cache: true });
  await send(`${url}/articles`, "POST", { title: "Draft", content: "Text." }, editor);
  for (const path of ["/articles", "/graphql?query={articles{nodes{slug}}}"]) {
    const read = (headers = {}) => send(url + path, "GET", undefined, headers);
    const seen = [await read(editor), await read(), await read(), await read(editor)];
    expect(seen.map(({ body }) => (body.data?.articles ?? body).nodes.length)).toEqual([1, 0, 0, 1]);
    // A cached answer repeats its request's id.
    const ids = seen.map(({ headers }) => headers["x-request-id"]);
    expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 1, 1, 3]);
  }
});
