import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { newDatabase } from "../support/databases.js";
import { serve } from "../support/program.js";

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return found;
}

test("GraphiQL opens offline on a mutation that runs", async () => {
  const { url } = await serve(await newDatabase());
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const foreign = [];
  await page.route(
    (target) => target.origin !== url,
    (route) => foreign.push(route.request().url()) && route.abort(),
  );

  await page.goto(url);
  await page.getByText("createArticle").first().waitFor();
  await page.locator(".graphiql-execute-button").click();
  await page.locator(".result-window").getByText("hello-copydesk").waitFor();
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

  expect(foreign).toEqual([]);
  expect((await fetch(`${url}/articles/hello-copydesk`)).status).toBe(200);
});
