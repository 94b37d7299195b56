import { expect, test } from "vitest";
import { eventually, holdAnswer, newProfile, newServer, openEditor } from "./editor.js";

const FAILED = /Failed to load resource/;

async function openStory(options = {}) {
  const server = await newServer();
  const route = `#/articles/${(await server.add("Story")).id}`;
  const openTab = await newProfile(server.url, options);
  return { server, route, openTab, ...(await openTab(route)) };
}

test("unsaved text survives a reload, the back button and a closed tab", async () => {
  const { server, route, openTab, page, append, text, see, link, title, content } = await openStory();
  await append(" More.");
  await page.reload();
  await see("Your unsaved changes are back");
  expect(await text()).toBe("Text. More.");

  await link("Articles").click();
  await link("New article").click();
  await title.fill("Never saved");
  await content.fill("Its text.");
  await page.reload();
  await eventually(text).toBe("Its text.");
  await page.goto("about:blank");
  await page.close();

  const next = await openTab();
  await next.see("Unsaved in this browser");
  await next.audit("unsaved");
  await next.link("Never saved").click();
  await eventually(next.text).toBe("Its text.");
  await next.save();
  await next.page.goto(`${server.url}/admin${route}`);
  await eventually(next.text).toBe("Text. More.");
  await next.save();
  expect((await server.get("story")).content).toBe("Text. More.");
  await eventually(() => next.page.evaluate(() => localStorage.length)).toBe(0);
});

test("a long text, which is not copied at each key, survives a reload at once", async () => {
  const { server, page, content, see, save } = await openStory();
  const long = "A long paragraph. ".repeat(4000);
  await content.fill(long);
  await page.reload();
  await see("Your unsaved changes are back");
  await save();
  expect((await server.get("story")).content).toBe(long);
});

test("it survives a dead server, and then a refused token", async () => {
  const server = await newServer({ token: "first-token-0123456789" });
  const { id } = await server.add("Story");
  const editor = await openEditor(server, `#/articles/${id}`, { expected: FAILED });
  const { page, field, button, see, append, text, audit } = editor;
  const addresses = [];
  page.on("request", (request) => addresses.push(request.url()));
  await field("Token").fill("wrong");
  await button("Sign in").click();
  await see("That is not this server's token");
  await audit("sign-in");
  await field("Token").fill("first-token-0123456789");
  await page.keyboard.press("Enter");
  await editor.preview.getByText("Text.").waitFor();

  await server.stop();
  await append(" One.");
  await page.keyboard.press("Control+s");
  await see("Not saved. The server could not be reached. Your changes are kept in this browser.");
  await server.startAgain("second-token-0123456789");
  await see("The server refused the token");
  await page.keyboard.type(" Two.");
  await audit("refused");
  await page.reload();
  await field("Token").fill("second-token-0123456789");
  await page.keyboard.press("Enter");
  await eventually(text).toBe("Text. One. Two.");
  await editor.save();
  expect((await server.get("story")).content).toBe("Text. One. Two.");

  await editor.link("Articles").click();
  await button("Sign out").click();
  await page.reload();
  await field("Token").waitFor();
  expect([page.url(), ...addresses].filter((address) => address.includes("-token-"))).toEqual([]);
});

test("what is typed during a save stays, and a lost answer is no conflict", async () => {
  const { server, page, append, text, see, title, save } = await openStory({ expected: FAILED });
  const slow = await holdAnswer(page, "updateArticle");
  await title.fill("Changed");
  await append(" One.");
  await page.keyboard.press("Control+s");
  await slow.held;
  await page.keyboard.type(" Two.");
  await title.fill("Story");
  slow.release();
  await see("Unsaved");
  expect([await title.inputValue(), await text()]).toEqual(["Story", "Text. One. Two."]);

  const lost = await holdAnswer(page, "updateArticle");
  lost.release("lose");
  await page.keyboard.press("Control+s");
  await see("Not saved");
  await save();
  expect(await server.get("story")).toMatchObject({ title: "Story", content: "Text. One. Two.", version: 3 });
});

test("a save between two words of a title keeps the space", async () => {
  const { server, page, title, save } = await openStory();
  await title.press("End");
  await page.keyboard.type(" of ");
  await save();
  expect((await server.get("story")).title).toBe("Story of");
  await page.keyboard.type("us");
  await save();
  expect((await server.get("story")).title).toBe("Story of us");
});

test("when someone else saved first, the writer sees both and chooses", async () => {
  const { server, page, append, text, button, dialog, saved, see, audit } = await openStory();
  await append(" Mine.");
  await server.change("story", { content: "Text. Theirs.", tags: ["theirs"] });
  // The draft remembers the version that it was made on.
  await page.reload();
  await see("Your unsaved changes are back");
  await page.keyboard.press("Control+s");
  await eventually(() => dialog.locator("td").allTextContents()).toEqual(["Text. Theirs.", "Text. Mine."]);
  await audit("conflict");
  await button("Save mine").click();
  await saved();
  expect(await server.get("story")).toMatchObject({ content: "Text. Mine.", tags: ["theirs"] });

  await append(" Again.");
  await server.change("story", { content: "All theirs.", tags: ["kept"] });
  await page.keyboard.press("Control+s");
  await see("Their other changes stay either way: Tags.");
  await eventually(() => dialog.locator("caption").allTextContents()).toEqual(["Content"]);
  await button("Take theirs").click();
  await eventually(text).toBe("All theirs.");
  await page.reload();
  await button("Review…").click();
  await eventually(() => dialog.locator("td").allTextContents()).toEqual(["All theirs.", "Text. Mine. Again."]);
  await button("Discard them").click();
  await eventually(() => page.evaluate(() => localStorage.length)).toBe(0);
});

test("two tabs keep a draft each", async () => {
  const { route, openTab, ...first } = await openStory();
  await first.append(" First.");
  const second = await openTab(route);
  await second.see("Unsaved changes from another tab");
  await second.append(" Second.");
  await second.button("Review…").click();
  await second.button("Discard them").click();
  await eventually(() => second.page.evaluate(() => localStorage.length)).toBe(2);
  await Promise.all([first.page.reload(), second.page.reload()]);
  await eventually(first.text).toBe("Text. First.");
  await eventually(second.text).toBe("Text. Second.");
  await second.save();
  await first.page.reload();
  await eventually(first.text).toBe("Text. First.");
});

test("with the storage full, the page warns, and a reload still loses nothing", async () => {
  const { page, append, text, see, save } = await openStory();
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {}
    }
  });
  await append(" More.");
  await see("storage is full");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept());
  await Promise.all([asked, page.reload()]);
  await eventually(text).toBe("Text. More.");
  await save();
});

test("the text of an article that was deleted meanwhile becomes a new one", async () => {
  const { server, page, append, see, button, save } = await openStory();
  await append(" More.");
  await server.remove("story");
  await page.keyboard.press("Control+s");
  await see("This article has been deleted");
  await page.reload();
  await button("Continue as a new article").click();
  await save();
  expect((await server.get("story")).content).toBe("Text. More.");
});
