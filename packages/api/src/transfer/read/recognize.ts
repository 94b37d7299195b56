import { opensWithFence } from "./markdown.js";

/** A family of formats that one reader takes. */
export type Reader = "markdown" | "csv" | "json" | "wordpress" | "ghost";

/** How many bytes show what a file is. A WordPress export opens with a long comment. */
export const HEAD_BYTES = 16 * 1024;

const XML = /^[^\w<]*<(?:\?xml|rss)\s/;
// A server may have printed warnings before it.
const WXR = /<rss\s[^>]*wordpress\.org\/export\//;
const GHOST =
  /^[^\w{[]*(?:\[\s*)?\{\s*"(?:db"\s*:\s*\[\s*\{\s*"(?:meta|data)"|meta"\s*:\s*\{[^{}]*\}\s*,\s*"data"\s*:\s*\{\s*"\w+"\s*:\s*\[|data"\s*:\s*\{\s*"(?:posts\w*|tags|users|settings|actions)"\s*:\s*\[)/;

/** The reader for a file that opens with these bytes. Only another system's export overrules its extension. */
export function recognize(head: Buffer, byExtension: Reader | undefined): Reader {
  // Every format opens in ASCII, which is the same in each encoding but for the NULs of the wide ones.
  const text = head
    .toString("latin1", 0, HEAD_BYTES)
    .replaceAll("\0", "")
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "");
  if (byExtension === "markdown" || (!byExtension && opensWithFence(text))) return "markdown";
  if (XML.test(text)) return "wordpress";
  if (GHOST.test(text)) return "ghost";
  if (byExtension) return byExtension;
  if (/^\s*(?:\{|\[\s*[{\]])/.test(text)) return "json";
  return WXR.test(text) ? "wordpress" : "csv";
}

/** Where an XML file's declaration starts, past any stray bytes, and the encoding that it names. */
export function xmlDeclaration(head: Buffer): { start: number; encoding: string | undefined } {
  const found = /<\?xml\s(?:[^>]*encoding=["']([\w-]+))?/.exec(head.toString("latin1", 0, HEAD_BYTES));
  // A byte-order mark counts for more than the declaration.
  if (!found || head.toString("hex", 0, 3) === "efbbbf") return { start: 0, encoding: undefined };
  // What calls itself Latin-1 has Windows' curly quotes more often than not. The wide encodings do not spell ASCII so.
  const encoding = found[1]
    ?.replace(/^(?:iso-8859-1|latin1)$/i, "windows-1252")
    .replace(/^(?:utf-?(?:16|32).*|(?:us-)?ascii)$/i, "utf-8");
  return { start: found.index, encoding };
}
