import { IGNORED } from "./words.js";

const MAX_LENGTH = 64;
const PLAIN = /^[a-zA-Z0-9]*$/;
// Unicode still adds letters in the ranges left out, so that another Node would fold them differently.
const SETTLED =
  /[^\u1c89-\u1c8f\ua7cb-\ua7f1\uab6c-\uab6f\u{10000}-\u{103ff}\u{10500}-\u{1d3ff}\u{1d800}-\u{1e8ff}\u{1e960}-\u{2f7ff}]+/gu;
// Unfolding a ligature may leave spaces and punctuation.
const DROPPED = new RegExp(String.raw`[${IGNORED}\0-"$-*,-\/:-@\[-\x60\{-\x7f\xb7\u02bc]`, "gu");
const LETTERS: Readonly<Record<string, string>> = {
  ...{ ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ħ: "h", ŧ: "t", ı: "i" },
  ...{ ς: "σ", ى: "ي", ی: "ي", ک: "ك" },
};
const LETTER = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");
const DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;

/** A word without its letter case, accents and Unicode form: `Straße` is `strasse`, and `ｶﾞ` is `ガ`. */
export function foldWord(word: string): string {
  if (PLAIN.test(word)) return word.slice(0, MAX_LENGTH).toLowerCase();
  const folded = word.slice(0, 8 * MAX_LENGTH).replace(SETTLED, (run) =>
    run
      .normalize("NFKD")
      .toLowerCase()
      // Й is a letter of its own, which the stemmer needs.
      .replaceAll("и\u0306", "й")
      .replace(DROPPED, "")
      .replace(LETTER, (letter) => LETTERS[letter] ?? letter)
      .replace(DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
      .normalize("NFC"),
  );
  return folded.slice(0, MAX_LENGTH).toWellFormed();
}
