import { expect } from "vitest";

/** Writes and saves an article on the editor's page of a server that has no token and no required field of its own. */
export async function writeInEditor(page, url) {
  const problems = [];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));

  await page.goto(`${url}/admin`);
  await page.getByRole("link", { name: "New article" }).click();
  await page.getByRole("textbox", { name: "Title" }).fill("Written in the editor");
  await page.getByRole("textbox", { name: "Content" }).fill("It **works**.");
  await page.getByRole("region", { name: "Preview" }).locator("strong").waitFor();
  await page.getByRole("button", { name: "Save draft" }).click();
  await page.getByText("Saved", { exact: true }).waitFor();

  expect(await (await fetch(`${url}/articles/written-in-the-editor`)).json()).toMatchObject({
    content: "It **works**.",
  });
  expect(problems).toEqual([]);
}
