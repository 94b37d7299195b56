import { BrokenFile } from "./broken-file.js";

/** How much is read past the first byte above ASCII before guessing. */
export const SAMPLE_BYTES = 64 * 1024;

// The longer marks come first: UTF-32LE's begins with UTF-16LE's.
const BYTE_ORDER_MARKS = Object.entries({
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-8": "efbbbf",
  "utf-16le": "fffe",
  "utf-16be": "feff",
});
const NOT_TEXT = /^(?:504b0304|d0cf11e0|1f8b|25504446|89504e47|ffd8ff|53514c69746520666f)/;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

// A word's accented last letter and the punctuation after it, which pass for UTF-8: ß“, É’, é and » spaced.
const BY_CHANCE =
  /(?<=[A-Za-z])(?:[\xc4-\xdf][\x85\x91-\x94\x96\x97\xa0\xab\xbb]|[\xe0-\xef][\x85\x92-\x94\xa0\xbb]{2})/g;

/** The encoding that a byte-order mark declares. Throws if the bytes are plainly not text. */
export function declaredEncoding(head: Buffer): string | undefined {
  const start = head.toString("hex", 0, 16);
  if (NOT_TEXT.test(start)) throw new BrokenFile("is not text. Unpack an archive first; save a spreadsheet as CSV");
  return BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
}

/** UTF-16, if the head has its pattern: every format here opens in ASCII, which UTF-16 pairs with NUL. */
export function guessUtf16(head: Buffer): string | undefined {
  const end = Math.min(head.length, 64) - 1;
  let little = 0;
  let big = 0;
  for (let index = 0; index < end; index += 2) {
    if (head[index] !== 0 && head[index + 1] === 0) little++;
    if (head[index] === 0 && head[index + 1] !== 0) big++;
  }
  if (Math.max(little, big) < 3) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** UTF-8 or Windows-1252, for a sample that is not all ASCII. Throws if it looks like neither. */
export function guessSingleByte(sample: Buffer, line: number): "utf-8" | "windows-1252" {
  // The sample may end inside a character.
  const bytes = sample
    .toString("latin1")
    .replace(/[\xc2-\xf4][\x80-\xbf]{0,2}$/, (tail) => (sample.length >= SAMPLE_BYTES ? "" : tail));
  const strays = bytes.replace(UTF8_SEQUENCE, "").match(/[\x80-\xff]/g)?.length ?? 0;
  // Windows-1252 forms any other UTF-8 sequence so rarely that even a few mean UTF-8 with damage.
  const sequences = bytes.replace(BY_CHANCE, "").match(UTF8_SEQUENCE)?.length ?? 0;
  if (sequences * 10 >= strays && !looksDoubleByte(bytes, strays)) return "utf-8";
  // In a Latin script, accented letters stand between plain ones. Elsewhere whole words are above ASCII.
  if (inWords(bytes) * 2 > strays) {
    throw new BrokenFile(
      "is in neither UTF-8 nor Windows-1252. Name its encoding with --encoding, such as windows-1251 or shift_jis",
      line,
    );
  }
  return "windows-1252";
}

function looksDoubleByte(bytes: string, strays: number): boolean {
  return inWords(bytes.replace(UTF8_SEQUENCE, "")) * 2 > strays && strays > 8;
}

function inWords(bytes: string): number {
  return bytes.match(/[\x80-\xff]{4,}/g)?.join("").length ?? 0;
}
