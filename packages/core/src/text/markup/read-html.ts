import { Parser } from "htmlparser2";
import { UNSEEN } from "./elements.js";

/** Is told of a document's parts in order. Every `open` gets its `close`, and entities are decoded. */
export interface Visitor {
  open(name: string, attributes: Readonly<Record<string, string>>): void;
  text(text: string): void;
  close(name: string): void;
}

const MAX_DEPTH = 100;

// Each tag costs the parser as much as its stack is deep. Past the limit, elements are taken to be empty.
class ShallowParser extends Parser {
  isFull = (): boolean => false;
  #closing = false;

  override onclosetag(start: number, end: number): void {
    this.#closing = true;
    super.onclosetag(start, end);
    this.#closing = false;
  }

  protected override isVoidElement(name: string): boolean {
    return super.isVoidElement(name) || (!this.#closing && this.isFull());
  }
}

/** Reads HTML, leaving out comments and all that a browser would not show as text. */
export function readHtml(html: string, visitor: Visitor): void {
  const open: string[] = [];
  let unseen = 0;
  const parser = new ShallowParser({
    onopentag(name, attributes) {
      open.push(name);
      if (unseen > 0 || UNSEEN.has(name)) unseen++;
      else visitor.open(name, attributes);
    },
    ontext(text) {
      if (unseen === 0) visitor.text(text);
    },
    onclosetag(name) {
      // A tag that the text's end cuts short is closed without having been opened.
      if (open.at(-1) !== name) return;
      open.pop();
      if (unseen > 0) unseen--;
      else visitor.close(name);
    },
  });
  parser.isFull = () => open.length > MAX_DEPTH;
  parser.end(html);
}
