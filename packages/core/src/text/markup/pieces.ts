import type { Env } from "markdown-it";
import { readBlocks, renderMarkdown } from "./markdown.js";

/** How many characters are read between two pauses. */
export const PIECE = 8192;

const NOT_A_WORD = /[^a-zA-Z0-9\ud800-\udbff]/g;
// A picture given inline must stay whole, or its data would be text.
const NOT_BASE64 = /[^a-zA-Z0-9+/=\ud800-\udbff]/g;
const READ_FAST = new Set(["fence", "html_block", "code_block"]);

/** Where a piece of about `size` characters ends: after a line if one ends soon, else after a word. */
export function pieceEnd(text: string, start: number, size = PIECE, pause = NOT_A_WORD): number {
  const least = start + size;
  const ahead = text.slice(least, least + PIECE);
  const found = ahead.includes("\n") ? ahead.indexOf("\n") : ahead.indexOf(" ");
  if (found >= 0) return least + found + 1;
  pause.lastIndex = least;
  return pause.test(text) ? pause.lastIndex : text.length;
}

function lineStart(text: string, line: number): number {
  let index = 0;
  for (let count = 0; count < line; count++) index = text.indexOf("\n", index) + 1;
  return index;
}

/**
 * Renders Markdown a few blocks at a time, and gives "" while it looks for link references. The pieces
 * make up the whole, except that a paragraph, list, quote or table longer than a piece is cut in two.
 */
export function* renderInPieces(content: string): Generator<string> {
  const source = content.replace(/\r\n?/g, "\n");
  const shared: Env = {};
  const pieces: string[] = [];
  let start = 0;
  for (let size = PIECE; start < source.length; yield "") {
    let piece = source.slice(start, pieceEnd(source, start, size, NOT_BASE64));
    const blocks = readBlocks(piece, shared).filter(({ level, map }) => level === 0 && map);
    // A piece that grew for the sake of one block holds no other.
    const last = size > PIECE ? (blocks[1] ?? blocks[0]) : blocks.at(-1);
    if (last?.map && (start + piece.length < source.length || (size > PIECE && blocks[1]))) {
      // The last block may go on, so it waits for the next piece.
      if (last.map[0] > 0) piece = piece.slice(0, lineStart(piece, last.map[0]));
      else if (READ_FAST.has(last.type)) {
        size *= 2;
        continue;
      }
    }
    pieces.push(piece);
    start += piece.length;
    size = PIECE;
  }
  for (const piece of pieces) yield renderMarkdown(piece, shared);
}
