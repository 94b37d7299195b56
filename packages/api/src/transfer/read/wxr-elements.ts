import { Parser } from "htmlparser2";
import { BrokenFile } from "../text/broken-file.js";
import { MAX_RECORD } from "../text/lines.js";

// The parser holds a CDATA section whole, and its work grows with the depth.
const MAX_SECTION = 4 * MAX_RECORD;
const MAX_DEPTH = 256;
// What an element counts for beside its text, so that empty ones cannot fill the memory.
const ELEMENT_SIZE = 32;

/** An XML element. `text` is its own, with the markup of what is nested too deep to be a child. */
export type Element = { name: string; attributes: Record<string, string>; text: string; children: Element[] };

/** A child of the channel, such as a post or an author. It has no `element` if it was past `MAX_RECORD`. */
export type Item = { line: number; size: number; element: Element | undefined };

// These have children. Elsewhere, a tag is HTML that somebody did not escape.
const PARENTS = new Set(["item", "wp:author", "wp:wp_author", "wp:postmeta"]);

/**
 * The children of an RSS channel, each as soon as it is closed. The parser knows no DTD: it expands no entity but
 * XML's own five, and fetches nothing. Comments on a post are given as empty elements, and never held.
 */
export async function* itemsOf(source: AsyncIterable<string>): AsyncGenerator<Item> {
  const ready: Item[] = [];
  // The open elements below the channel, with `undefined` for those that are not kept.
  const open: (Element | undefined)[] = [];
  let [line, itemLine, size, depth, unparsed] = [1, 1, 0, 0, 0];
  let [inChannel, closed] = [false, false];
  // The parser counts no lines. This is the chunk in hand, where it starts, and how much of it `line` covers.
  let [chunk, offset, counted] = ["", 0, 0];

  const lineAt = (index: number): number => {
    for (; counted < index - offset; counted++) if (chunk.charCodeAt(counted) === 10) line++;
    return line;
  };
  const add = (text: string): void => {
    const element = open.findLast(Boolean);
    if (!element || element.name === "wp:comment" || PARENTS.has(element.name)) return;
    size += text.length;
    if (size <= MAX_RECORD) element.text += text;
  };
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > MAX_DEPTH) throw broken(`has elements nested over ${MAX_DEPTH} deep`, lineAt(parser.startIndex));
        if (!inChannel) {
          inChannel = name === "channel";
          return;
        }
        const parent = open.at(-1);
        const kept = open.length === 0 || (parent && PARENTS.has(parent.name) && size <= MAX_RECORD);
        const element = kept ? { name, attributes, text: "", children: [] } : undefined;
        if (open.length === 0) [itemLine, size] = [lineAt(parser.startIndex), 0];
        if (!element) add(`<${name}${Object.entries(attributes).map(spelt).join("")}>`);
        else parent?.children.push(element);
        size += element ? ELEMENT_SIZE : 0;
        open.push(element);
      },
      ontext: add,
      onclosetag(name, implied) {
        depth--;
        if (!inChannel) return;
        if (open.length === 0) {
          [inChannel, closed] = [false, true];
          return;
        }
        const element = open.pop();
        if (open.length > 0) return element || implied ? undefined : add(`</${name}>`);
        if (implied && name === "item") throw broken("has an item here that is not closed", itemLine);
        ready.push({ line: itemLine, size, element: size > MAX_RECORD ? undefined : element });
      },
    },
    { xmlMode: true },
  );

  for await (const text of source) {
    const before = parser.endIndex;
    chunk = text;
    try {
      parser.write(chunk);
      lineAt(offset + chunk.length);
      [offset, counted] = [offset + chunk.length, 0];
    } finally {
      yield* ready.splice(0);
    }
    unparsed = parser.endIndex === before ? unparsed + chunk.length : 0;
    if (unparsed > MAX_SECTION) throw broken(`has a text of over ${MAX_SECTION} characters in the item here`, itemLine);
  }
  if (!inChannel && !closed) throw new BrokenFile("is not a WordPress export, or is cut short before its first post");
  if (inChannel) {
    const where = open.length > 0 ? "inside the item that starts here" : "here";
    throw new BrokenFile(
      `is cut short ${where}. The posts before it were read; export again for the rest`,
      open.length > 0 ? itemLine : line,
    );
  }
}

function broken(what: string, line: number): BrokenFile {
  return new BrokenFile(`${what}. Nothing from there on was read`, line);
}

function spelt([name, value]: [string, string]): string {
  return ` ${name}="${value.replaceAll('"', "&quot;")}"`;
}
