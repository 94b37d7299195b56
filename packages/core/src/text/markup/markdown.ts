import MarkdownIt, { type Env, type Token } from "markdown-it";
import { escapeHtml } from "./escape.js";
import { alignCells, findTildes, showOpenTags, strikeThrough } from "./github.js";

// Brackets cost as much as they may nest, and a list takes two levels.
const MAX_NESTING = 40;

class Overgrown extends Error {}

function createRenderer() {
  const renderer = new MarkdownIt({ html: true, maxNesting: MAX_NESTING });
  // The sanitizer judges addresses. Refused here, a link would be left as its source.
  renderer.validateLink = () => true;
  renderer.inline.ruler.at("strikethrough", findTildes);
  renderer.inline.ruler2.at("strikethrough", strikeThrough);
  renderer.core.ruler.push("align_cells", alignCells);
  renderer.core.ruler.push("show_open_tags", showOpenTags);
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
const getRenderer = (): ReturnType<typeof createRenderer> => (renderer ??= createRenderer());

function unlessOvergrown<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Overgrown) return undefined;
    throw error;
  }
}

/** The blocks of some Markdown, with their lines, and not what is in them. Link references are added to `shared`. */
export function readBlocks(source: string, shared: Env): Token[] {
  const markdown = getRenderer();
  const tokens: Token[] = [];
  unlessOvergrown(() => markdown.block.parse(source, markdown, shared, tokens));
  return tokens;
}

/** CommonMark with tables and strike-through, as HTML that is not yet safe. What would swell out of measure stays text. */
export function renderMarkdown(source: string, shared: Env = {}): string {
  const markdown = getRenderer();
  const tokens = unlessOvergrown(() => markdown.parse(source, shared));
  // Every use of a reference repeats its address.
  let room = 100_000 + 10 * source.length;
  for (const { children } of tokens ?? []) {
    for (const { attrs } of children ?? []) for (const [, value] of attrs ?? []) room -= String(value).length;
  }
  return tokens && room >= 0
    ? markdown.renderer.render(tokens, markdown.options, shared)
    : `<pre>${escapeHtml(source)}</pre>`;
}
