import type { ContentFormat } from "./formats.js";
import { renderMarkdown } from "./markup/markdown.js";
import { withParagraphs } from "./markup/paragraphs.js";
import { PIECE, renderInPieces } from "./markup/pieces.js";
import { htmlReader, type Visitor } from "./markup/read-html.js";
import { expandShortcodes } from "./markup/shortcodes.js";

const asHtml = (content: string, format: ContentFormat): string =>
  format === "markdown" ? renderMarkdown(content) : format === "wordpress" ? expandShortcodes(content) : content;

function readerOf(format: ContentFormat, visitor: Visitor): ReturnType<typeof htmlReader> {
  return htmlReader(format === "wordpress" ? withParagraphs(visitor) : visitor);
}

/** Tells `visitor` of the elements and text that content stands for, whatever it is written in. */
export function readContent(content: string, format: ContentFormat, visitor: Visitor): void {
  const reader = readerOf(format, visitor);
  reader.write(asHtml(content, format));
  reader.end();
}

/** `readContent` in short steps, between which other work can be done. */
export function* readContentInSteps(content: string, format: ContentFormat, visitor: Visitor): Generator<void> {
  const reader = readerOf(format, visitor);
  const isLong = format === "markdown" && content.length > PIECE;
  for (const html of isLong ? renderInPieces(content) : [asHtml(content, format)]) {
    for (let start = 0; start < html.length; start += PIECE) {
      if (start > 0) yield;
      reader.write(html.slice(start, start + PIECE));
    }
    yield;
  }
  reader.end();
}
