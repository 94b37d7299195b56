import type { ContentFormat } from "./formats.js";
import { renderMarkdown } from "./markup/markdown.js";
import { withParagraphs } from "./markup/paragraphs.js";
import { readHtml, type Visitor } from "./markup/read-html.js";
import { expandShortcodes } from "./markup/shortcodes.js";

/** Tells `visitor` of the elements and text that content stands for, whatever it is written in. */
export function readContent(content: string, format: ContentFormat, visitor: Visitor): void {
  if (format === "wordpress") {
    const paragraphs = withParagraphs(visitor);
    readHtml(expandShortcodes(content), paragraphs);
    paragraphs.end();
  } else {
    readHtml(format === "html" ? content : renderMarkdown(content), visitor);
  }
}
