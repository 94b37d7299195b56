import { expect, test } from "vitest";
import { eventually, newServer, openEditor } from "./editor.js";

// A word in braces is a key.
const TYPED = [
  ["{Control+b}bold{Control+b} plain", "**bold** plain"],
  ["{Control+b}bold {Control+b}plain", "**bold** plain"],
  ["{Control+b}{Control+i}both{Control+i} bold{Control+b}.", "***both* bold**."],
  ["{Control+b}{Control+b}none", "none"],
  ["un{Control+i}fair{Control+i}ly", "un*fair*ly"],
  [" word {Control+a}{Control+b}", " **word** "],
  ["word{Control+a}{Control+b}{Control+i}{Control+b}", "*word*"],
  ["- a\n\nafter", "- a\n\nafter"],
  ["1. a\nb\n\nafter", "1. a\n2. b\n\nafter"],
  ["```\n- \ncode", "```\n- \ncode"],
];

test("the formatting keys give Markdown that means what was asked for", async () => {
  const { page, content, text } = await openEditor(await newServer(), "#/new");
  for (const [keys, expected] of TYPED) {
    await content.press("Control+a");
    await page.keyboard.press("Delete");
    for (const [index, part] of keys.split(/[{}]/).entries()) await page.keyboard[index % 2 ? "press" : "type"](part);
    expect(await text(), keys).toBe(expected);
  }
});

test("the line that is being typed shows at 400% zoom", async () => {
  const server = await newServer();
  const { id } = await server.add("Long", { content: "A line.\n\n".repeat(30) });
  const { page, append } = await openEditor(server, `#/articles/${id}`, { viewport: { width: 320, height: 256 } });
  await append("The end");
  const onTop = () => {
    const { x, top, bottom } = getSelection().getRangeAt(0).getBoundingClientRect();
    return [top + 1, bottom - 1].map((y) => document.elementFromPoint(x - 5, y)?.textContent);
  };
  await eventually(() => page.evaluate(onTop)).toEqual(["The end", "The end"]);
});
