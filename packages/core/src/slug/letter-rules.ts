type LetterRule = (word: string) => string;

// Keys are patterns, tried in the order written. What no key matches is left to any-ascii.
function spelling(letters: Record<string, string>): LetterRule {
  const rules = Object.entries(letters).map(([from, to]) => [new RegExp(from, "g"), to] as const);
  return (word) => rules.reduce((text, [from, to]) => text.replace(from, to), word);
}

const danish = spelling({ å: "aa", ø: "oe", æ: "ae" });

/** The languages that romanize some letters their own way. Each rule takes one lower-case word. */
export const letterRules: ReadonlyMap<string | undefined, LetterRule> = new Map([
  ["de", spelling({ ä: "ae", ö: "oe", ü: "ue" })],
  ["da", danish],
  ["nb", danish],
  ["nn", danish],
  ["no", danish],
  // The Ukrainian national system of 2010.
  [
    "uk",
    spelling({
      "^є": "ye",
      "^ї": "yi",
      "^й": "y",
      "^ю": "yu",
      "^я": "ya",
      зг: "zgh",
      г: "h",
      ґ: "g",
      и: "y",
      є: "ie",
      "[їй]": "i",
      ю: "iu",
      я: "ia",
      х: "kh",
      щ: "shch",
    }),
  ],
  // The Bulgarian Transliteration Act of 2009.
  ["bg", spelling({ ия$: "ia", щ: "sht", ъ: "a", "[ьй]": "y", х: "h", ц: "ts", ю: "yu", я: "ya" })],
]);
