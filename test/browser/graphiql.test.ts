import { expect, onTestFinished, test } from "vitest";
import { newDatabase } from "../support/databases.js";
import { serve } from "../support/program.js";
import { launch } from "./chromium.js";

test("GraphiQL opens offline on a mutation that runs", async () => {
  const { url } = await serve(await newDatabase());
  const browser = await launch();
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
