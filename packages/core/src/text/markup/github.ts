import type { StateCore, StateInline, Token } from "markdown-it";
import { UNSEEN } from "./elements.js";

const TILDE = 0x7e;

/** Notes a run of one or two tildes, which only pairs with its like. One inside a word is a range: `10~20`. */
export function findTildes(state: StateInline, silent: boolean): boolean {
  if (silent || state.src.charCodeAt(state.pos) !== TILDE) return false;
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, state.src[state.pos + 1] === "~");
  state.push("text", "", 0).content = "~".repeat(length);
  if (length <= 2) {
    state.delimiters.push({ marker: TILDE * length, length: 0, token: state.tokens.length - 1, end: -1, open, close });
  }
  state.pos += length;
  return true;
}

/** Turns the runs of tildes that were paired into `del`. */
export function strikeThrough({ tokens, delimiters, tokens_meta }: StateInline): void {
  for (const list of [delimiters, ...tokens_meta.map((meta) => meta?.delimiters ?? [])]) {
    for (const { marker, token, end } of list) {
      const closer = list[end];
      if (marker % TILDE !== 0 || !closer) continue;
      Object.assign(tokens[token] as Token, { type: "del_open", tag: "del", nesting: 1, content: "" });
      Object.assign(tokens[closer.token] as Token, { type: "del_close", tag: "del", nesting: -1, content: "" });
    }
  }
}

/** Gives cells `align`, which a page that forbids inline styles obeys too. */
export function alignCells({ tokens }: StateCore): void {
  for (const token of tokens) {
    const style = token.attrGet("style");
    if (style) token.attrs = [["align", String(style).replace("text-align:", "")]];
  }
}

/** A sentence about `<title>` or `<script>` keeps the tag as text. Left open, it would take all that follows. */
export function showOpenTags({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    if (!children?.some(({ type }) => type === "html_inline")) continue;
    const closed = new Set<string>();
    for (const token of children.toReversed()) {
      if (token.type !== "html_inline") continue;
      const [, slash, name = ""] = /^<(\/?)([a-z\d-]+)/.exec(token.content.toLowerCase()) ?? [];
      const isEmpty = (name === "svg" || name === "math") && token.content.endsWith("/>");
      const takesText = UNSEEN.has(name) || name === "xmp" || name === "plaintext";
      if (slash) closed.add(name);
      else if (takesText && !isEmpty && !closed.has(name)) token.type = "text";
    }
  }
}
