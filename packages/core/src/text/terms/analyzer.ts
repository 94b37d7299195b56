import { foldWord } from "./fold.js";
import type { Language } from "./languages.js";
import { isUnspaced, placeReader } from "./words.js";

/** Raise it with any change to the terms that a text gives: every index is then built again. */
export const ANALYZER_VERSION = 1;

/** A term that no word gives. It keeps a phrase from matching across it. */
export const GAP = "_";

/** Marks a word as it was spelt, folded but not stemmed. Only a prefix looks for these. */
export const SPELT = "~";

/** A word as the index knows it. */
export type Word = {
  /** Its stem, marked with its language unless that is English. */
  term: string;
  folded: string;
  /** `SPELT` and the folded word, unless the term says as much. */
  spelt: string | undefined;
};

/** Reads the words of one language. */
export type Analyzer = {
  language: string;
  /** What this language's stems start with. */
  mark: string;
  read(word: string): Word;
  isStopWord(folded: string): boolean;
};

/** The analyzer of a locale. One without a stemmer is read as English, which leaves other scripts alone. */
export type Analyzers = (locale: string | null) => Analyzer;

const CACHED_WORDS = 20_000;
const ALIASES: Readonly<Record<string, string>> = { nb: "no", nn: "no" };

function createAnalyzer(language: string, known: Language, stemmer: { stem(word: string): string }): Analyzer {
  const mark = language === "en" ? "" : `:${language}`;
  const stopWords = new Set(known.stopWords?.map((word) => word.split("'").map(foldWord).join("'")));
  const endings = (known.endings?.split(" ") ?? []).map((ending) => ({ ending, bare: foldWord(ending) }));
  const cache = new Map<string, Word>();

  function stem(folded: string): string {
    let shortest = stemmer.stem(folded);
    for (const { ending, bare } of endings) {
      if (!folded.endsWith(bare)) continue;
      const other = foldWord(stemmer.stem(folded.slice(0, -bare.length) + ending));
      if (other.length < shortest.length) shortest = other;
    }
    return foldWord(shortest) || folded;
  }

  function analyze(word: string): Word {
    const folded = foldWord(word) || GAP;
    if (isUnspaced(word) || /[0-9+#_]/.test(folded)) return { term: folded, folded, spelt: undefined };
    const root = stem(folded);
    return { term: mark + root, folded, spelt: root === folded ? undefined : SPELT + folded };
  }

  return {
    language,
    mark,
    isStopWord: (folded) => stopWords.has(folded),
    read(word) {
      let found = cache.get(word);
      if (found) return found;
      if (word.length > 64) return analyze(word);
      if (cache.size >= CACHED_WORDS) cache.clear();
      // A slice would keep its whole article in memory.
      const copy = [...word].join("");
      found = analyze(copy);
      cache.set(copy, found);
      return found;
    },
  };
}

let loading: Promise<Analyzers> | undefined;

/** Loads the stemmers, which are large, when they are first needed. */
export function loadAnalyzers(): Promise<Analyzers> {
  loading ??= import("./languages.js").then(({ languages, stemmerOf }) => {
    const made = new Map<string, Analyzer>();
    return (locale) => {
      const code = locale?.split("-", 1)[0] ?? "en";
      const language = ALIASES[code] ?? (code in languages ? code : "en");
      const known = languages[language] as Language;
      const analyzer = made.get(language) ?? createAnalyzer(language, known, stemmerOf(known));
      made.set(language, analyzer);
      return analyzer;
    };
  });
  return loading;
}

const gap: Word = { term: GAP, folded: GAP, spelt: undefined };

/** Gives a function that takes a text, whole or in pieces, and calls `each` with its words and gaps, and their places. */
export function wordReader(
  analyzer: Analyzer,
  each: (word: Word, start: number, end: number) => void,
): (piece: string) => void {
  return placeReader(
    (piece, start, end) => each(analyzer.read(piece.slice(start, end)), start, end),
    (start, end) => each(gap, start, end),
  );
}
