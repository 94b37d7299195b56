import { checkCount } from "../options.js";
import type { ContentFormat } from "./formats.js";
import { BLOCKS } from "./markup/elements.js";
import { pieceEnd } from "./markup/pieces.js";
import type { Visitor } from "./markup/read-html.js";
import { readContent, readContentInSteps } from "./read-content.js";
import { shorten } from "./shorten.js";

// A reading stands inside the word that it is of.
const isReading = (name: string): boolean => name === "rt" || name === "rp";

/** A visitor that adds each block's text to `lines`. */
function lineWriter(lines: string[]): Visitor {
  let line = "";
  let verbatim = 0;
  let readings = 0;
  function end(): void {
    const tidy =
      verbatim > 0 ? line.replace(/^\n+/, "").trimEnd() : line.replace(/[ \t\r\n\f]{2,}|[\t\r\n\f]/g, " ").trim();
    if (tidy !== "") lines.push(tidy);
    line = "";
  }
  return {
    open(name) {
      if (BLOCKS.has(name) || name === "br") end();
      if (name === "pre") verbatim++;
      if (isReading(name)) readings++;
    },
    text(text) {
      if (readings === 0) line += text;
    },
    close(name) {
      if (BLOCKS.has(name)) end();
      if (name === "pre") verbatim--;
      if (isReading(name)) readings--;
    },
    end,
  };
}

/** Content without markup, a block to a line. Past `maxLength` code points it is cut at a word, with `…`. */
export function toPlainText(content: string, format: ContentFormat = "markdown", maxLength?: number): string {
  if (maxLength !== undefined && maxLength !== 0) checkCount("maxLength", maxLength);
  const lines: string[] = [];
  readContent(content, format, lineWriter(lines));
  const text = lines.join("\n");
  return maxLength === undefined ? text : shorten(text, maxLength);
}

// Any sign that Markdown may read as markup, a line that may start a block, or space that would be tidied.
const MARKUP = /[\0\t\v\f\r<&[\\*_~`|]|^(?:[^\S\n]|[#>+=:-]|\d+[.)])|[^\S\n]$| {2}/m;

/** Long text in pieces that end with a line or a word. */
export function* inPieces(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = pieceEnd(text, start);
    yield text.slice(start, end);
  }
}

/** The plain text in pieces, some of them empty, each of which takes little time. Bare prose skips the renderer. */
export function* plainTextInPieces(content: string, format: ContentFormat): Generator<string> {
  if (format === "markdown" && !MARKUP.test(content)) {
    yield* inPieces(content.trim().replace(/\n+/g, (run) => (run.length > 1 ? "\n" : " ")));
    return;
  }
  const lines: string[] = [];
  let lineEnd = "";
  function* written(): Generator<string> {
    if (lines.length === 0) return yield "";
    yield* inPieces(lineEnd + lines.splice(0).join("\n"));
    lineEnd = "\n";
  }
  for (const _step of readContentInSteps(content, format, lineWriter(lines))) yield* written();
  yield* written();
}
