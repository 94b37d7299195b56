import { BLOCKS } from "./elements.js";
import type { Visitor } from "./read-html.js";

const HOLDS_PARAGRAPHS = new Set([undefined, "article", "aside", "blockquote", "details", "div", "section"]);

/** Gives `visitor` the paragraphs and line breaks that WordPress makes of blank lines and line ends. */
export function withParagraphs(visitor: Visitor): Visitor {
  const open: string[] = [];
  /** How many elements are open around the paragraph that was added, while there is one. */
  let paragraphAt: number | undefined;
  let lineStarted = false;
  let lineEnds = 0;
  let verbatim = 0;

  function endLine(): void {
    if (paragraphAt === open.length) {
      visitor.close("p");
      visitor.text("\n");
      paragraphAt = undefined;
    }
    lineStarted = false;
    lineEnds = 0;
  }

  function beforeInline(): void {
    const loose = HOLDS_PARAGRAPHS.has(open.at(-1));
    if (loose && lineEnds > 1) endLine();
    for (let count = lineStarted ? Math.min(lineEnds, 2) : 0; count > 0; count--) {
      visitor.open("br", {});
      visitor.close("br");
    }
    if (loose && paragraphAt === undefined) {
      visitor.open("p", {});
      paragraphAt = open.length;
    }
    lineStarted = true;
    lineEnds = 0;
  }

  return {
    open(name, attributes) {
      if (BLOCKS.has(name)) endLine();
      else if (name === "br") lineEnds = 0;
      if (!BLOCKS.has(name) && verbatim === 0) beforeInline();
      if (name === "pre") verbatim++;
      open.push(name);
      visitor.open(name, attributes);
    },
    text(text) {
      if (verbatim > 0) return visitor.text(text);
      for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
        if (index > 0) lineEnds++;
        if (/[^ \t]/.test(line)) beforeInline();
        if (lineStarted && lineEnds === 0) visitor.text(line);
      }
    },
    close(name) {
      if (BLOCKS.has(name)) endLine();
      if (name === "br") lineStarted = false;
      if (name === "pre") verbatim--;
      open.pop();
      visitor.close(name);
    },
    end() {
      endLine();
      visitor.end?.();
    },
  };
}
