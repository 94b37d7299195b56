import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, applyShown, withNewlines } from "./line-endings.js";

test.each([
  ["a\r\nb\nc\rd", [{ from: 7, to: 7, insert: "!" }], "a\r\nb\nc\rd!"],
  ["a\r\nb\nc", [{ from: 1, to: 1, insert: "\nx" }], "a\r\nx\r\nb\nc"],
  ["a\r\nb\r\nc", [{ from: 1, to: 2, insert: "" }], "ab\r\nc"],
  ["a\nb\r\nc", [0, 4].map((from) => ({ from, to: from + 1, insert: "*" })), "*\nb\r\n*"],
  ["a\rb\nc", [{ from: 2, to: 3, insert: "" }], "a\r\n\nc"],
])("%j with %j is %j", (text, edits, expected) => {
  expect(applyEdits(text, edits)).toBe(expected);
});

test("stored text always reads as the control shows it", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\r", "\n", "\r\n", "😀") });
  fc.assert(
    fc.property(text, text.map(withNewlines), (stored, shown) => {
      expect(withNewlines(applyShown(stored, shown))).toBe(shown);
      expect(applyShown(stored, withNewlines(stored))).toBe(stored);
      expect(applyShown(stored, `${withNewlines(stored)}x`)).toBe(`${stored}x`);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
