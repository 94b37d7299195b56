import { expect, test } from "vitest";
import { eventually, holdAnswer, newServer, openEditor } from "./editor.js";

const FIELDS = `{
  fields: {
    summary: p.optional(p.string({ squish: true, max: 20 })),
    rating: p.optional(p.integer({ min: 1, max: 5 })),
    weight: p.optional(p.float()),
    price: p.optional(p.decimal()),
    section: p.optional(p.oneOf(["news", "long-read"]), "news"),
    pinned: p.optional(p.boolean()),
    day: p.optional(p.date()),
    doors: p.optional(p.time()),
    embargo: p.optional(p.dateTime()),
    hero: p.optional(p.object({ url: p.string({ format: "url" }), width: p.integer(), taken: p.optional(p.dateTime()) })),
    sources: p.optional(p.array(p.object({ name: p.string(), pages: p.optional(p.array(p.integer())) }))),
    extra: p.optional(p.json()),
    seen: p.optional(p.unixTimestamp({ unit: "second" })),
    opens: p.optional(p.naiveDateTime()),
    legalNote: { schema: p.optional(p.string()), private: true, description: "For the desk only" },
  },
  rules: [(article) => article.publishedAt && !article.summary && { path: ["summary"], code: "required", message: "is required to publish" }],
}`;

test("a first article is written, saved and published by keyboard alone", async () => {
  const server = await newServer();
  const { page, see, link, button, title, preview, notes, save, audit } = await openEditor(server);
  const tabTo = async (control, key = "Tab") => {
    await control.waitFor();
    for (let presses = 0; !(await control.evaluate((each) => each === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(20);
      await page.keyboard.press(key);
    }
  };
  await see("copydesk import");
  await audit("empty");

  await tabTo(link("New article"));
  await page.keyboard.press("Enter");
  await page.locator("#field-title:focus").waitFor();
  await audit("new");
  await page.keyboard.type("Salt & pepper\nA ");
  await page.keyboard.press("Control+b");
  await page.keyboard.type("short");
  await page.keyboard.press("End");
  await page.keyboard.type(" history.\n\n- one\ntwo");
  await eventually(() => preview.locator("strong, li").allTextContents()).toEqual(["short", "one", "two"]);
  await eventually(() => notes(title)).toBe("Slug: /salt-and-pepper287 left");
  await save();
  const article = await server.get("salt-and-pepper");
  expect(article).toMatchObject({ content: "A **short** history.\n\n- one\n- two", status: "DRAFT" });
  expect(page.url()).toBe(`${server.url}/admin#/articles/${article.id}`);

  await tabTo(button("Publish…"), "Shift+Tab");
  await page.keyboard.press("Enter");
  await tabTo(button("Publish now"));
  await page.keyboard.press("Enter");
  await button("Unpublish").waitFor();
  await page.locator(".state:focus").waitFor();
  expect((await server.get("salt-and-pepper")).status).toBe("PUBLISHED");
  await button("Unpublish").press("Enter");
  await button("Save draft").waitFor();
  expect((await server.get("salt-and-pepper")).publishedAt).toBe(null);

  await page.goBack();
  await link("Salt & pepper").waitFor();
});

test("errors show while typing, and a late answer brings no old one back", async () => {
  const server = await newServer({ config: "{ fields: { pages: p.integer({ min: 1 }) } }" });
  await server.add("Taken", { pages: 1 });
  const { page, see, title, content, field, notes, button } = await openEditor(server, "#/new");
  await title.fill("Taken");
  await eventually(() => notes(title)).toMatch(/Title .*taken/);
  await eventually(() => title.getAttribute("aria-invalid")).toBe("true");
  expect(await notes(content)).toBe("");
  expect(await notes(field("Pages"))).toBe("");
  await field("Pages").fill("1");

  await title.fill("Free");
  await eventually(() => notes(title)).toBe("Slug: /free296 left");
  const late = await holdAnswer(page, "Taken");
  await title.fill("Taken");
  await late.held;
  const next = await holdAnswer(page, "👩‍👩‍👧");
  await title.fill("Taken 👩‍👩‍👧");
  late.release();
  await next.held;
  expect(await notes(title)).toBe("Slug: /free293 left");
  next.release();

  await button("Save draft").click();
  await see("Not saved. Content is required.");
  await page.locator("#field-content:focus").waitFor();
});

test("every own field has a control, its errors and its value", async () => {
  const server = await newServer({ config: FIELDS });
  const editor = await openEditor(server, "#/new");
  const { page, field, button, notes, see, title, content, save, audit } = editor;
  await title.fill("Fields");
  await content.fill("Text.");
  await field("Rating").fill("9");
  await eventually(() => notes(field("Rating"))).toBe("Rating must be at most 5");
  await field("Rating").fill("1.5");
  await eventually(() => notes(field("Rating"))).toMatch(/^Rating must be .*(?:integer|whole)/);
  await field("Rating").fill("3000000000");
  await eventually(() => notes(field("Rating"))).toBe("Rating is out of range");
  await field("Rating").fill("4");
  await field("URL").fill("a.png");
  await eventually(() => notes(field("Width"))).toBe("Width is required");
  await eventually(() => notes(field("URL"))).toBe("URL must be an http or https URL");
  await field("URL").fill("https://blog.example/a.png");
  await field("Extra").fill("[12345678901234567890]");
  await eventually(() => notes(field("Extra"))).toMatch(/^Extra has a number that is too large/);
  await field("Extra").fill("{");
  await field("Day").pressSequentially("01");
  await eventually(() => notes(field("Day"))).toBe("Day is not complete");
  await button("Save draft").click();
  await see("Extra is not valid JSON");
  await audit("field-errors");

  await field("Width").fill("800");
  await field("Extra").fill('{ "a": [1] }');
  await field("Day").fill("2031-02-01");
  await field("Weight").pressSequentially("-0.50");
  await field("Price").fill("19.90");
  await field("Section").selectOption("long-read");
  await page.getByRole("switch", { name: "Pinned" }).check();
  await field("Doors").fill("19:30");
  await field("Embargo").fill("2031-07-01T09:00");
  await field("Seen").fill("2031-01-01T09:00");
  await field("Opens").fill("2031-03-30T02:30");
  await button("Add to Sources").click();
  await field("Name").fill("Almanac");
  await button("Add to Pages").click();
  await field("Pages 1").fill("12");
  await field("Legal note").fill("Cleared.");
  await audit("fields");
  await field("Tags").pressSequentially("sea,tides\nhalf typed");

  await button("Publish…").click();
  await button("Publish now").click();
  await eventually(() => notes(field("Summary"))).toBe("Summary is required to publish");
  await page.locator("#field-summary:focus").waitFor();
  await page.keyboard.type("Short.");
  await eventually(() => notes(field("Summary"))).toBe("14 left");
  await save();
  expect(await server.get("fields")).toMatchObject({
    status: "DRAFT",
    tags: ["sea", "tides", "half typed"],
    summary: "Short.",
    rating: 4,
    weight: -0.5,
    price: "19.90",
    section: "long-read",
    pinned: true,
    day: "2031-02-01",
    doors: expect.stringMatching(/^19:30/),
    embargo: "2031-07-01T07:00:00.000000Z",
    hero: { url: "https://blog.example/a.png", width: 800 },
    sources: [{ name: "Almanac", pages: [12] }],
    extra: { a: [1] },
    seen: "2031-01-01T08:00:00.000000Z",
    opens: expect.stringMatching(/^2031-03-30T02:30/),
    legalNote: "Cleared.",
  });

  await button("Clear Hero").click();
  await button("Remove Sources 1").click();
  await field("Rating").fill("");
  await save();
  expect(await server.get("fields")).toMatchObject({ hero: null, sources: null, rating: null, weight: -0.5 });
});

test("a save sends the changed fields alone, and no other byte changes", async () => {
  const server = await newServer({ config: FIELDS });
  const content = "\uFEFFone\r\ntwo\nthree\rfour  \r\n\r\n\te\u0301\u2028\u00A0end\n";
  const time = "2020-01-02T03:04:05.678901Z";
  const hero = { url: "https://blog.example/", width: 1, taken: time };
  const stored = await server.add("Bytes", { content, summary: "S", publishedAt: time, hero, legalNote: "a\r\nb\nc" });
  const editor = await openEditor(server, `#/articles/${stored.id}`);
  const { page, field, save } = editor;
  await editor.content.press("Control+a");
  await page.keyboard.press("Delete");
  await editor.see("Unsaved");
  await page.keyboard.press("Control+z");
  await save();
  expect(await server.get("bytes")).toEqual(stored);

  const sent = await holdAnswer(page, "updateArticle");
  sent.release();
  await editor.append("five\nsix");
  await field("Width").fill("2");
  await field("Legal note").press("Control+End");
  await page.keyboard.type("d");
  await save();
  const changes = { content: `${content}five\r\nsix`, hero: { ...hero, width: 2 }, legalNote: "a\r\nb\ncd" };
  expect((await sent.held).variables.input).toEqual({ ...changes, expectedVersion: 1 });
  expect(await server.get("bytes")).toMatchObject({ ...changes, publishedAt: time });
});

test("a schedule names its zone, and minds the hours that are skipped and repeated", async () => {
  const server = await newServer({ config: FIELDS });
  const { id } = await server.add("Later");
  const { button, field, see, notes, audit } = await openEditor(server, `#/articles/${id}`);
  await button("Publish…").click();
  await field("At a set time").check();
  await field("Date and time").fill("2099-03-29T02:30");
  await button("Schedule").click();
  await see("does not exist in Europe/Berlin");
  await field("Date and time").fill("2099-10-25T02:30");
  await eventually(() => notes(field("Date and time"))).toContain("Europe/Berlin (UTC+2)");
  await audit("schedule");
  await button("Use UTC+1").click();
  await button("Schedule").click();
  await see("Summary is required to publish");
  await field("Summary").fill("Soon.");
  // The dialog comes back with the time that was chosen, and not with "Now".
  await button("Publish…").click();
  await button("Schedule").click();
  await button("Unschedule").waitFor();
  expect(await server.get("later")).toMatchObject({ status: "SCHEDULED", publishedAt: "2099-10-25T01:30:00.000000Z" });
  await eventually(() => field("Publication time").inputValue()).toBe("2099-10-25T02:30");
});

test("a slug is changed, a version restored over unsaved text, and the article deleted", async () => {
  const server = await newServer();
  const { id } = await server.add("Ferry", { content: "It sails twice a day." });
  const editor = await openEditor(server, `#/articles/${id}`);
  const { page, field, button, link, see, save, append, text, dialog, audit } = editor;
  await field("Slug").fill("The Ferry!");
  await see("Becomes /the-ferry");
  await editor.content.fill("It sails once a day.");
  await save();
  await eventually(() => field("Earlier addresses that still work").textContent()).toBe("/ferry");

  await append(" Unsaved.");
  await link("History").click();
  await eventually(() => page.locator("del, ins").allTextContents()).toEqual(["twice", "once", "the-"]);
  await button("Restore version 1").click();
  await eventually(text).toBe("It sails twice a day.");
  expect(await server.get("the-ferry")).toMatchObject({ content: "It sails twice a day.", version: 3 });
  await button("Review…").click();
  await audit("set-aside");
  await button("Use them").click();
  await eventually(text).toBe("It sails once a day. Unsaved.");

  await button("Delete article…").click();
  await audit("delete");
  await page.keyboard.press("Escape");
  await dialog.waitFor({ state: "hidden" });
  await button("Delete article…").click();
  await button("Delete").click();
  await see("No articles yet");
  await eventually(() => page.evaluate(() => localStorage.length)).toBe(0);
  await page.goto(`${server.url}/admin#/articles/${id}`);
  await see("There is no such article");
});

test("an input method's text arrives whole, through checks and a save", async () => {
  const server = await newServer();
  const { page, title, content, preview, saved } = await openEditor(server, "#/new");
  const input = await page.context().newCDPSession(page);
  const compose = (text) =>
    input.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await title.focus();
  await compose("とうきょう");
  await title.dispatchEvent("keydown", { key: "Enter", isComposing: true });
  await input.send("Input.insertText", { text: "東京" });
  await content.focus();
  await compose("にほ");
  await preview.getByText("にほ").waitFor();
  await compose("にほん");
  await input.send("Input.insertText", { text: "日本" });
  const answer = await holdAnswer(page, "createArticle");
  await page.keyboard.press("Control+s");
  await answer.held;
  await compose("ご");
  answer.release();
  await page.waitForURL(/articles/);
  await input.send("Input.insertText", { text: "語" });
  await page.keyboard.press("Control+s");
  await saved();
  expect((await server.get("")).nodes).toMatchObject([{ title: "東京", content: "日本語" }]);
});
