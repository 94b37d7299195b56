import { escapeHtml } from "./escape.js";

const SHORTCODE = /\[(\/?)(caption|wp_caption|embed|audio|video|gallery|playlist|code|sourcecode)(\s[^[\]]*)?\]/g;
const PICTURE = /^\s*(?:<a\s[^<>]*>\s*)?<img\s[^<>]*>(?:\s*<\/a>)?/i;
const ADDRESS = /https?:\/\/[^\s"'<>]+/;

function caption(attributes: string, inside: string): string {
  const picture = PICTURE.exec(inside)?.[0] ?? "";
  const words = inside.slice(picture.length).trim() || (/\bcaption="([^"]*)"/.exec(attributes)?.[1] ?? "");
  return `<figure>${picture}<figcaption>${words}</figcaption></figure>`;
}

function expand(name: string, attributes: string, inside: string): string {
  if (name.endsWith("caption")) return caption(attributes, inside);
  if (name.endsWith("code")) return `<pre><code>${escapeHtml(inside.replace(/^\r?\n/, ""))}</code></pre>`;
  const address = ADDRESS.exec(`${attributes} ${inside}`)?.[0];
  // A gallery or a playlist names attachments that only the old site knows.
  if (address === undefined) return inside;
  return name === "embed" ? `<a href="${address}">${address}</a>` : `<${name} controls src="${address}"></${name}>`;
}

/** Turns WordPress's own shortcodes into HTML. Any other stays as it is, as on a site without its plug-in. */
export function expandShortcodes(source: string): string {
  const found = [...source.matchAll(SHORTCODE)];
  let html = "";
  let done = 0;
  for (const [at, { 0: whole, 1: slash, 2: name = "", 3: attributes = "", index }] of found.entries()) {
    if (index < done || slash) continue;
    const end = index + whole.length;
    const next = found[at + 1];
    const closer = next?.[1] && next[2] === name ? next : undefined;
    const after = closer ? closer.index + closer[0].length : end;
    if (source[index - 1] === "[" && source[after] === "]") {
      // Doubled brackets are how a post shows a shortcode.
      html += source.slice(done, index - 1) + source.slice(index, after);
      done = after + 1;
    } else if (closer || (attributes && !/(caption|code)$/.test(name)) || name === "gallery") {
      html += source.slice(done, index) + expand(name, attributes, source.slice(end, closer?.index ?? end));
      done = after;
    }
  }
  return html + source.slice(done);
}
