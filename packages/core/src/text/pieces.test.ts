import fc from "fast-check";
import { expect, test } from "vitest";
import { contentFormats } from "./formats.js";
import { plainTextInPieces, toPlainText } from "./to-plain-text.js";

const joined = (content, format) => [...plainTextInPieces(content, format)].join("");
const made = (signs, size) => fc.array(fc.constantFrom(...signs), size).map((parts) => parts.join(""));

test("bare prose skips the renderer, and gives the renderer's text", () => {
  const signs = [
    ..."aaaaé東1.)(!\"'#>-+=:]/",
    " ",
    " ",
    "\n",
    "\n",
    "\n\n",
    "word",
    "\u00a0",
    "\u2028",
    "\ufeff",
    "\x01",
  ];
  fc.assert(
    fc.property(made(signs, { maxLength: 12 }), (content) => joined(content, "markdown") === toPlainText(content)),
    { seed: 15, numRuns: 10_000 },
  );
});

test("a long text read in pieces is the text read at once", () => {
  const blocks = [
    `${"Some *plain* words, [a link][ref] and &amp; more. ".repeat(30)}\n\n`,
    `\`\`\`html\n${"<b>code</b>\n\n".repeat(1500)}\`\`\`\n\n`,
    `<!--\n${"hidden\n\n".repeat(2500)}-->\n\n`,
    `![a picture](data:image/png;base64,${"Ab+/".repeat(6000)})\n\n`,
    `Heading\n===\n\n${"- item\n\n  more\n".repeat(50)}\nEnd\r\n\r\n`,
    `a | b\n- | -\n${"one | two\n".repeat(50)}\n`,
    "[ref]: https://example.com/target\n\n",
  ];
  fc.assert(
    fc.property(
      made(blocks, { minLength: 4, maxLength: 10 }),
      fc.constantFrom(...contentFormats),
      (content, format) => {
        expect(joined(content, format)).toBe(toPlainText(content, format));
      },
    ),
    { seed: 15, numRuns: 30 },
  );
});

test("one endless paragraph is cut between words", () => {
  const content = "a *word* ".repeat(10_000);
  const pieces = [...plainTextInPieces(content, "markdown")];
  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(20_000);
  expect(pieces.join("").split(/\s/)).toEqual(toPlainText(content).split(" "));
});
