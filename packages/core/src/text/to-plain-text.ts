import { checkCount } from "../options.js";
import type { ContentFormat } from "./formats.js";
import { BLOCKS } from "./markup/elements.js";
import { readContent } from "./read-content.js";
import { shorten } from "./shorten.js";

/** Content without markup, a block to a line. Past `maxLength` code points it is cut at a word, with `…`. */
export function toPlainText(content: string, format: ContentFormat = "markdown", maxLength?: number): string {
  if (maxLength !== undefined && maxLength !== 0) checkCount("maxLength", maxLength);
  const lines: string[] = [];
  let line = "";
  let verbatim = 0;
  const endLine = (): void => {
    const tidy =
      verbatim > 0 ? line.replace(/^\n+/, "").trimEnd() : line.replace(/[ \t\r\n\f]{2,}|[\t\r\n\f]/g, " ").trim();
    if (tidy !== "") lines.push(tidy);
    line = "";
  };
  readContent(content, format, {
    open(name) {
      if (BLOCKS.has(name) || name === "br") endLine();
      if (name === "pre") verbatim++;
    },
    text(text) {
      line += text;
    },
    close(name) {
      if (BLOCKS.has(name)) endLine();
      if (name === "pre") verbatim--;
    },
  });
  endLine();
  const text = lines.join("\n");
  return maxLength === undefined ? text : shorten(text, maxLength);
}
