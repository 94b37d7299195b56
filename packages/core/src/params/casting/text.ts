import { type Failure, fail } from "../../result.js";

// NUL counts as visible so that it is reported as such. U+2800 is the empty Braille cell.
const VISIBLE = /\0|[^\s\p{Default_Ignorable_Code_Point}\p{Cc}\u2800]/u;
// Below the combining marks, only CR LF joins two characters into one grapheme.
const JOINING = /\r|[\u0300-\uffff]/;
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** Whether a text is empty, or only white space and invisible characters. */
export function isBlank(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && !VISIBLE.test(text);
}

/** The refusal of text that UTF-8 or a database cannot hold, if this is such text. */
export function malformed(text: string): Failure | undefined {
  if (text.includes("\0")) return fail("invalid", "must not contain a NUL character");
  return text.isWellFormed() ? undefined : fail("invalid", "must not contain a lone surrogate");
}

/** Trims, and turns each inner run of white space into one space. */
export function squish(text: string): string {
  return text.replace(/[\s\u0085]{2,}|[^\S ]|\u0085/g, " ").trim();
}

/** The size of well-formed text in UTF-8. */
export function byteLength(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** Counts graphemes, and stops at `limit`. */
export function countGraphemes(text: string, limit: number): number {
  if (!JOINING.test(text)) return Math.min(text.length, limit);
  segmenter ??= new Intl.Segmenter();
  // Each step of V8's segmenter costs as much as its whole input, so it is fed small windows.
  // A window's last grapheme may be cut short, and so opens the next one.
  let count = 0;
  let start = 0;
  let size = WINDOW;
  while (count < limit) {
    const end = start + size + ((text.codePointAt(start + size - 1) ?? 0) > 0xffff ? 1 : 0);
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      last = index;
      count++;
      if (size > WINDOW && index > 0) break;
    }
    if (end >= text.length && (size === WINDOW || last === 0)) break;
    count--;
    start += last;
    size = last === 0 ? size * 2 : WINDOW;
  }
  return Math.min(count, limit);
}
