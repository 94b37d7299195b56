// What may not start the part that is cut off: an accent, a vowel sign, a skin tone or a joiner.
const CLINGS = /^[\p{M}\p{Emoji_Modifier}\u200d]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const FLAG_HALF = /\p{Regional_Indicator}/u;

/** Text within `maxLength` code points, `…` included: whole words, unless the first is too long or has no spaces. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const signs = [...text.slice(0, 2 * maxLength + 2)];
  if (signs.length <= maxLength) return text;
  if (maxLength === 0) return "";
  const at = (index: number): string => signs[index] ?? "";
  const partsWords = (index: number): boolean =>
    /\s/.test(at(index)) || ((UNSPACED.test(at(index)) || UNSPACED.test(at(index - 1))) && !CLINGS.test(at(index)));
  let end = maxLength - 1;
  while (end > 0 && !partsWords(end)) end--;
  if (end === 0) {
    end = maxLength - 1;
    while (end > 0 && (CLINGS.test(at(end)) || at(end - 1) === "\u200d")) end--;
    let halves = 0;
    while (FLAG_HALF.test(at(end - 1 - halves))) halves++;
    end -= halves % 2;
  }
  return `${signs.slice(0, end).join("").trimEnd()}…`;
}
