import type { ContentFormat } from "./formats.js";
import { BLOCKS, VOIDS } from "./markup/elements.js";
import { escapeHtml } from "./markup/escape.js";
import { ALLOWED, sanitize } from "./markup/sanitize.js";
import { readContent } from "./read-content.js";

/** Content rendered and sanitized, safe to put into a page. `toHtml("*Hi*", "markdown")` is `<p><em>Hi</em></p>\n`. */
export function toHtml(content: string, format: ContentFormat = "markdown"): string {
  // The sanitizer neither closes tags nor bears thousands of attributes, so it gets the document written out afresh.
  let html = "";
  // A block that is left out still parts the words around it.
  function skip(name: string): void {
    if (BLOCKS.has(name)) html += "\n";
  }
  readContent(content, format, {
    open(name, attributes) {
      const allowed = ALLOWED.get(name);
      if (!allowed) return skip(name);
      html += `<${name}`;
      for (const [key, value] of Object.entries(attributes)) {
        if (allowed.includes(key)) html += ` ${key}="${escapeHtml(value)}"`;
      }
      html += ">";
    },
    text(text) {
      html += escapeHtml(text);
    },
    close(name) {
      if (!ALLOWED.has(name)) skip(name);
      else if (!VOIDS.has(name)) html += `</${name}>`;
    },
  });
  return sanitize(html);
}
