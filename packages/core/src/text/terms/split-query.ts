import { isUnspaced, wordsOf } from "./words.js";

/** What a person would call one word of a query: `ferry`, `20.04`, `e-mail`, `東京の天気`. */
export type Sought = {
  text: string;
  start: number;
  end: number;
  /** Its parts that mean something alone, and its other spellings: `John` of `John's`, `東京` and `天気`, `email`. */
  parts: string[];
  /** Whether it may be unfinished. */
  prefix: boolean;
};

const ITEM = /((?<!\S)-)?["“”„＂]([^"“”„＂]*)["“”„＂]|[^\s"“”„＂]+/g;
const JOINER = /^[-‐‑./'’ʼ_@:&]$/;
const PARTICLE = /^(?:[\u3041-\u309f]{1,2}|[的了和是在与與])$/;
const KATAKANA = /^[\u30a1-\u30ff]/;
const NO_WORD = /^[\u3041-\u30ff]?$/;
// Those that few nouns end in. A noun of one syllable would be found inside too many other words.
const KOREAN_PARTICLE = /(?<=[가-힣]{2})(?:(?:에서|에게|으로|부터|까지|에)[는의]?|[은는을를의])$/;
const VERSION = /^(v?)(\d+(?:\.\d+)+)$/i;

let segmenter: Intl.Segmenter | undefined;

// Nothing stored depends on the segmenter: a part is looked for sign by sign, as the whole is.
function unspacedParts(run: string): string[] {
  segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
  const parts = [""];
  for (const { segment } of segmenter.segment(run.normalize("NFKC"))) {
    const last = parts.at(-1) ?? "";
    // A lone sign, or more katakana, is likelier the rest of a name than a word.
    const continues =
      [last, segment].some((one) => [...wordsOf(one)].length < 2) || [last, segment].every((one) => KATAKANA.test(one));
    if (PARTICLE.test(segment)) parts.push("");
    else if (continues) parts[parts.length - 1] += segment;
    else parts.push(segment);
  }
  return parts.filter((part) => !NO_WORD.test(part)).map((part) => part.replace(KOREAN_PARTICLE, ""));
}

function partsOf(text: string): string[] {
  if (isUnspaced(text)) return unspacedParts(text);
  const [, v, version] = VERSION.exec(text) ?? [];
  if (version) return [v ? version : `v${version}`];
  // An address or a version means nothing in pieces.
  if (/[.@:_]/.test(text)) return [];
  const words = [...wordsOf(text)].map(([word]) => word);
  if (words.length < 2) return [];
  const closedUp = /^(?:\p{L}+[-‐‑]\p{L}+|\d{1,3}(?:,\d{3})+)$/u.test(text.normalize("NFC")) ? [words.join("")] : [];
  return [...words.filter((word) => word.normalize("NFC").length > 2 && !/^\d/.test(word)), ...closedUp];
}

function soughtIn(chunk: string, offset: number): Sought[] {
  const spans: { start: number; end: number; unspaced: boolean }[] = [];
  for (const { 0: word, index: start } of wordsOf(chunk)) {
    const last = spans.at(-1);
    const unspaced = isUnspaced(word);
    const between = chunk.slice(last?.end, start);
    const isNumber = between === "," && /\d,\d/.test(chunk.slice(start - 2, start + 1));
    const joined = last?.unspaced === unspaced && (unspaced ? between === "" : JOINER.test(between) || isNumber);
    if (last && joined) last.end = start + word.length;
    else spans.push({ start, end: start + word.length, unspaced });
  }
  return spans.map(({ start, end }) => {
    const text = chunk.slice(start, end);
    return { text, start: offset + start, end: offset + end, parts: partsOf(text), prefix: false };
  });
}

/** Sorts a query into loose words, `"phrases"` and `-exclusions`. A quote without a partner is punctuation. */
export function splitQuery(text: string, prefix: boolean): { loose: Sought[]; required: string[]; excluded: string[] } {
  const loose: Sought[] = [];
  const required: string[] = [];
  const excluded: string[] = [];
  let last: Sought | undefined;
  for (const { 0: item, 1: minus, 2: phrase, index } of text.matchAll(ITEM)) {
    last = undefined;
    if (phrase !== undefined) (minus ? excluded : required).push(phrase);
    // Two dashes start an option's name, and one after a quote is a hyphen.
    else if (/^-[^-]/.test(item) && !/\S/.test(text[index - 1] ?? "")) excluded.push(item);
    else {
      const found = soughtIn(item, index);
      loose.push(...found);
      last = found.at(-1);
    }
  }
  if (last) last.prefix = prefix;
  return { loose, required, excluded };
}
