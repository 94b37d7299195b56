import MarkdownIt from "markdown-it";
import { escapeHtml } from "./escape.js";

// Brackets cost as much as they may nest, and a list takes two levels.
const MAX_NESTING = 40;

class Overgrown extends Error {}

function createRenderer() {
  const renderer = new MarkdownIt({ html: true, maxNesting: MAX_NESTING });
  // The sanitizer judges addresses. Refused here, a link would be left as its source.
  renderer.validateLink = () => true;
  // A table's short rows are filled up, so that a few bytes can ask for thousands of cells.
  renderer.block.State = class extends renderer.block.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1) {
      if (this.tokens.length > 10_000 + 2 * this.src.length) throw new Overgrown();
      return super.push(type, tag, nesting);
    }
  };
  return renderer;
}

let renderer: ReturnType<typeof createRenderer> | undefined;

/** CommonMark with tables and strike-through, as HTML that is not yet safe. What would swell out of measure stays text. */
export function renderMarkdown(source: string): string {
  renderer ??= createRenderer();
  try {
    const tokens = renderer.parse(source, {});
    // Every use of a reference repeats its address.
    let room = 100_000 + 10 * source.length;
    for (const { children } of tokens) {
      for (const { attrs } of children ?? []) for (const [, value] of attrs ?? []) room -= String(value).length;
    }
    if (room >= 0) return renderer.renderer.render(tokens, renderer.options, {});
  } catch (error) {
    if (!(error instanceof Overgrown)) throw error;
  }
  return `<pre>${escapeHtml(source)}</pre>`;
}
