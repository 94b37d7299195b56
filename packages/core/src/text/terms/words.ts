// Ranges are written out, because `\p{L}` and `Intl.Segmenter` change with Node, and stored terms must not.
const SEPARATORS = [
  String.raw`\0-\/:-@\[-\x60\{-\xa9\xab\xac\xae-\xb1\xb4\xb6-\xb8\xbb-\xbf\xd7\xf7\u02b9-\u02ff\u037e\u0384\u0385\u0387`,
  String.raw`\u055a-\u055f\u0589\u058a\u05be\u05c0\u05c3\u05f3\u05f4\u0600-\u060f\u061b-\u061f\u066a-\u066d\u06d4`,
  String.raw`\u0964\u0965\u0e2f\u0e3f\u0e4f\u0e5a\u0e5b\u0f04-\u0f14\u104a\u104b\u10fb\u1360-\u1368\u1680\u17d4-\u17db`,
  String.raw`\u1800-\u180a\u1fbd\u1fbf-\u1fc1\u1fcd-\u1fcf\u1fdd-\u1fdf\u1fed-\u1fef\u1ffd\u1ffe\u2000-\u200b\u2010-\u2029`,
  String.raw`\u202f-\u205f\u20a0-\u2125\u2127-\u2129\u212c-\u215f\u2190-\u2bff\u2e00-\u2e7f\u2ff0-\u3004\u3008-\u3020`,
  String.raw`\u3030\u303d\u309b\u309c\u30a0\u30fb\u3200-\u33ff\ud800-\uf8ff\ufd3e\ufd3f\ufe10-\ufe6f\uff00-\uff0f`,
  String.raw`\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65\uffe0-\uffff\u{1f000}-\u{1fbff}\u{40000}-\u{10ffff}`,
].join("");

/** The ranges of accents, vowel points and invisible signs, which do not tell words apart. */
export const IGNORED = [
  String.raw`\xad\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4-\u05c7\u0610-\u061a\u0640\u064b-\u065f\u0670`,
  String.raw`\u1ab0-\u1aff\u1dc0-\u1dff\u200c-\u200f\u202a-\u202e\u2060-\u206f\ufe00-\ufe0f\ufeff`,
].join("");

// Chinese and Japanese; then Korean, Thai, Lao, Burmese and Khmer, in which a space does part words.
const HAN_AND_KANA = [
  String.raw`\u2e80-\u2fdf\u3005-\u3007\u3041-\u3098\u309d-\u309f\u30a1-\u30fa\u30fc-\u312f\u31f0-\u31ff\u3400-\u4dbf`,
  String.raw`\u4e00-\u9fff\uf900-\ufaff\uff66-\uff9d\u{20000}-\u{3ffff}`,
].join("");
const OTHER_UNSPACED = [
  String.raw`\u1100-\u115f\u3131-\u318e\uac00-\ud7a3\u0e01-\u0e2e\u0e30\u0e32\u0e33\u0e40-\u0e46\u0e81-\u0edf`,
  String.raw`\u1000-\u1049\u104c-\u109f\u1780-\u17d3`,
].join("");
const UNSPACED = HAN_AND_KANA + OTHER_UNSPACED;
const SIGN_ENDINGS = String.raw`\u1160-\u11ff\u3099\u309a\uff9e\uff9f\u0e31\u0e34-\u0e3a\u0e47-\u0e4e`;
const LETTER = `[^${SEPARATORS}${UNSPACED}]`;

// The signs of C++ and C# belong to the word.
const WORD = new RegExp(
  `[^${SEPARATORS}${UNSPACED}${IGNORED}]${LETTER}*(?:(?<=[a-zA-Zａ-ｚＡ-Ｚ])(?:[+＋]{2}|[#＃](?!${LETTER})))?` +
    `|[${UNSPACED}][${SIGN_ENDINGS}${IGNORED}]*`,
  "gu",
);
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const IS_HAN_OR_KANA = new RegExp(`^[${HAN_AND_KANA}]`, "u");

/** The words of a text, as they are spelt and with their places. In an unspaced script each sign is one. */
export const wordsOf = (text: string): IterableIterator<RegExpExecArray> => text.matchAll(WORD);

const NEXT_WORD = new RegExp(WORD);
const isPlain = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57);

/** Calls `each` with the places of what `wordsOf` gives. Words of plain ASCII, which are most, skip the expression. */
export function eachWord(text: string, each: (start: number, end: number) => void): void {
  for (let start = 0, end = 0; start < text.length; start = Math.max(end, start + 1)) {
    end = start;
    while (end < text.length && isPlain(text.charCodeAt(end))) end++;
    const next = end < text.length ? text.charCodeAt(end) : 0;
    if (next > 127 || next === 35 || next === 43) {
      NEXT_WORD.lastIndex = start;
      const found = NEXT_WORD.exec(text);
      if (!found) return;
      end = found.index + found[0].length;
      each(found.index, end);
    } else if (end > start) each(start, end);
  }
}

/** Whether a word is one sign of a script that is written without spaces. */
export const isUnspaced = (word: string): boolean => word.charCodeAt(0) >= 0xe01 && IS_UNSPACED.test(word);

// Whether what stands `between` an unspaced sign and the one before it ends a word.
function partsSigns(between: string, sign: string): boolean {
  // A wrapped line of Chinese or Japanese leaves a space inside a word.
  return between !== "" && between !== "\u200b" && !(between === " " && IS_HAN_OR_KANA.test(sign));
}

/**
 * Gives a function that takes a text, whole or in pieces, and tells where its words are in the piece.
 * Where punctuation parts two unspaced signs there is a gap.
 */
export function placeReader(
  word: (piece: string, start: number, end: number) => void,
  gap: (start: number, end: number) => void,
): (piece: string) => void {
  // What has stood since the last word, if that was an unspaced sign.
  let carried: string | undefined;
  return (piece) => {
    let last = 0;
    eachWord(piece, (start, end) => {
      const sign = isPlain(piece.charCodeAt(start)) ? "" : piece.slice(start, end);
      const unspaced = sign !== "" && isUnspaced(sign);
      if (unspaced && carried !== undefined && partsSigns(carried + piece.slice(last, start), sign)) gap(last, start);
      carried = unspaced ? "" : undefined;
      last = end;
      word(piece, start, end);
    });
    if (carried !== undefined) carried = (carried + piece.slice(last)).slice(0, 2);
  };
}
