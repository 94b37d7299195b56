import { Parser } from "htmlparser2";
import { UNSEEN } from "./elements.js";

/** Is told of a document's parts in order. Every `open` gets its `close`, and entities are decoded. */
export interface Visitor {
  open(name: string, attributes: Readonly<Record<string, string>>): void;
  text(text: string): void;
  close(name: string): void;
  end?(): void;
}

const MAX_DEPTH = 100;

// Each tag costs the parser as much as its stack is deep. Past the limit, elements are taken to be empty.
class ShallowParser extends Parser {
  isFull = (): boolean => false;
  #tooDeep = false;

  override onopentagname(start: number, end: number): void {
    this.#tooDeep = this.isFull();
    super.onopentagname(start, end);
  }

  override onclosetag(start: number, end: number): void {
    this.#tooDeep = false;
    super.onclosetag(start, end);
  }

  protected override isVoidElement(name: string): boolean {
    return this.#tooDeep || super.isVoidElement(name);
  }
}

/** Reads HTML in pieces, leaving out comments and all that a browser would not show as text. */
export function htmlReader(visitor: Visitor): { write(html: string): void; end(): void } {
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
    onend: () => visitor.end?.(),
  });
  parser.isFull = () => open.length >= MAX_DEPTH;
  return parser;
}
