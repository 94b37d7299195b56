import { toHtml } from "@copydesk/core/text";
import { escapeUTF8 } from "entities";
import { isEmpty, isMapping, mappingsIn } from "../posts/record.js";

type Node = Record<string, unknown>;
type Marker = [kind: number, opened: number[], closed: number, value: unknown];
type Mobiledoc = {
  markups: [name: string, attributes?: string[]][];
  atoms: [name: string, text: string][];
  cards: [type: string, payload: Node][];
  sections: [kind: number, first: string | number, rest: unknown][];
};

// The bits of a Lexical text's format, from the lowest.
const FORMATS = ["strong", "em", "s", "u", "code", "sub", "sup", "mark"];

class UnknownCard extends Error {}

/** A Lexical or Mobiledoc document as HTML, or what in it cannot be turned into that without loss. */
export function editorHtml(document: unknown): string | { obstacle: string } {
  try {
    const read = typeof document === "string" ? JSON.parse(document) : document;
    return isMapping(read.root) ? node(read.root) : mobiledoc(read);
  } catch (error) {
    return { obstacle: error instanceof UnknownCard ? error.message : "a part that cannot be read" };
  }
}

function mobiledoc({ markups, atoms, cards, sections }: Mobiledoc): string {
  const run = (markers: unknown): string => {
    const open: string[] = [];
    const parts = (markers as Marker[]).map(([kind, opened, closed, value]) => {
      const starts = opened.map((index) => {
        const [name = "span", attributes = []] = markups[index] ?? [];
        open.unshift(`</${text(name)}>`);
        return name === "a" ? `<a href="${text(attributes[attributes.indexOf("href") + 1])}">` : `<${text(name)}>`;
      });
      const inner = kind === 0 ? text(value) : text(atoms[value as number]?.[1]) || "<br>";
      return starts.join("") + inner + open.splice(0, closed).join("");
    });
    return parts.join("");
  };
  const parts = sections.map(([kind, first, rest]) => {
    if (kind === 1) return wrap(first, run(rest));
    if (kind === 2) return node({ type: "image", src: first });
    if (kind === 3) return wrap(first, (rest as unknown[]).map((item) => wrap("li", run(item))).join(""));
    const [type, payload] = cards[first as number] ?? [];
    return node({ ...payload, type });
  });
  return parts.join("");
}

// Mobiledoc's cards have the same names and values as Lexical's, but for a few.
function node(one: Node): string {
  const inner = mappingsIn(one.children).map(node).join("");
  const html = (key: string): string => String(one[key] ?? "");
  const link = (label: string): string => `<a href="${text(one.url ?? one.buttonUrl)}">${label}</a>`;
  const figure = (body: string): string => wrap("figure", body + wrap("figcaption", html("caption")));
  const image = ({ src, alt }: Node): string => (src ? `<img src="${text(src)}" alt="${text(alt)}">` : "");
  if (typeof one.text === "string") {
    return FORMATS.reduce(
      (all, name, bit) => (Number(one.format) & (1 << bit) ? wrap(name, all) : all),
      text(one.text),
    );
  }
  if (isMapping(one.visibility) && !isForAll(one.visibility)) throw new UnknownCard("a card that not all readers see");
  const type = String(one.type).replace(/^(?:extended|card)-/, "");
  switch (type) {
    case "root":
      return inner;
    case "paragraph":
      return wrap("p", inner);
    case "heading":
    case "list":
      return wrap(one.tag, inner);
    case "listitem":
      return wrap("li", inner);
    case "quote":
    case "aside":
      return wrap("blockquote", inner);
    case "link":
      return link(inner);
    case "linebreak":
      return "<br>";
    case "hr":
    case "horizontalrule":
      return "<hr>";
    case "markdown":
      return toHtml(html("markdown"));
    case "html":
      return html("html");
    case "code":
    case "codeblock":
      return figure(wrap("pre", wrap("code", text(one.code))));
    case "image":
      return figure(image(one));
    case "gallery":
      return figure(mappingsIn(one.images).map(image).join(""));
    case "embed":
      return figure(html("html") || link(text(one.url)));
    case "bookmark":
      return figure(link(text(mappingsIn(one.metadata)[0]?.title ?? one.url)));
    case "button":
      return wrap("p", link(text(one.buttonText)));
    case "callout":
      return wrap("blockquote", `${html("calloutEmoji")} ${html("calloutText")}`.trim());
    case "toggle":
      return wrap("details", wrap("summary", html("heading")) + html("content"));
    case "paywall":
      return "<!--members-only-->";
    // The site never showed these.
    case "email":
    case "email-cta":
      return "";
    default:
      throw new UnknownCard(`a card of the type "${type.slice(0, 40)}"`);
  }
}

function isForAll({ web, showOnWeb, emailOnly }: Node): boolean {
  return isMapping(web) ? web.nonMember !== false : showOnWeb !== false && emailOnly !== true;
}

function wrap(name: unknown, inner: string): string {
  return inner && `<${text(name)}>${inner}</${text(name)}>`;
}

function text(value: unknown): string {
  return isEmpty(value) ? "" : escapeUTF8(String(value));
}
