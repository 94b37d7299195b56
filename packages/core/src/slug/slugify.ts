import { checkCount, checkOptions } from "../options.js";
import { emojiNames, fold } from "./fold.js";
import { spellOut } from "./spell-out.js";
import { transliterate } from "./transliterate.js";
import { truncateSlug } from "./truncate.js";

/** How a text becomes a slug. */
export type SlugifyOptions = {
  /** A BCP 47 tag. Its language picks the letter rules. */
  locale?: string | null | undefined;
  /** What goes between words. Default `-`. */
  separator?: string | undefined;
  /** In code points; whole words are kept. Default: no limit. */
  maxLength?: number | undefined;
  /** Keeps the letters of every script instead of romanizing them. */
  unicode?: boolean | undefined;
};

const OPTIONS = ["locale", "separator", "maxLength", "unicode"];
// English with typographic quotes and dashes needs neither folding nor transliterating.
const BEYOND_ENGLISH = /[^\p{ASCII}‘’“”–—]/u;
const ASCII_WORD = /[a-z0-9]+/g;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
// Anything else would be read as part of a word when the slug is slugified again.
const SEPARATOR = /^(?!.*\+\+)[ !"$%(-/:-@[-_{-~]*$/;

/** The slug of a text in any script: `slugify("Pâté à Zürich")` is `pate-a-zurich`. */
export function slugify(text: string, options: SlugifyOptions = {}): string {
  checkOptions("slugify", options, OPTIONS);
  const { locale, separator = "-", maxLength, unicode = false } = options;
  checkCount("maxLength", maxLength, 1);
  if (separator !== "-" && !SEPARATOR.test(separator)) {
    throw new TypeError("separator must be ASCII punctuation, such as - or _");
  }
  const language = locale ? locale.split(/[-_]/, 1)[0]?.toLowerCase() : undefined;

  let words: string[];
  if (!unicode && !BEYOND_ENGLISH.test(text)) {
    words = spellOut(text.toLowerCase(), language, separator).match(ASCII_WORD) ?? [];
  } else {
    words = spellOut(fold(text, language), language, separator).normalize("NFC").match(WORD) ?? [];
    if (!unicode) words = words.flatMap((word) => transliterate(word, language));
    if (words.length === 0) words = emojiNames(text).match(ASCII_WORD) ?? [];
  }
  const slug = words.join(separator);
  return maxLength === undefined ? slug : truncateSlug(slug, maxLength, separator);
}
