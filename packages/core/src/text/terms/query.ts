import { type Analyzer, GAP, SPELT, type Word, wordReader } from "./analyzer.js";
import { type Sought, splitQuery } from "./split-query.js";

/** Terms that follow each other. With `prefix`, the last is only the start of one. */
export type Pattern = { terms: string[]; prefix: boolean };

/** A query, as terms. */
export type TermQuery = {
  /** A hit has at least one of these. */
  wanted: Pattern[];
  /** Wanted words side by side, as the query has them. They only add to the score. */
  near: Pattern[];
  /** A hit has one pattern of each list. */
  required: Pattern[][];
  excluded: Pattern[];
};

const MAX_NEAR = 64;

function wordsIn(text: string, analyzer: Analyzer): Word[] {
  const words: Word[] = [];
  wordReader(analyzer, (word) => words.push(word))(text);
  return words;
}

function patternsOf({ text, prefix }: Pick<Sought, "text" | "prefix">, analyzer: Analyzer): Pattern[] {
  const words = wordsIn(text, analyzer);
  const terms = words.map(({ term }) => term);
  const last = words.at(-1);
  if (!last || terms.every((term) => term === GAP)) return [];
  if (!prefix) return [{ terms, prefix: false }];
  // A word half typed may be the start of a stem, or longer than its stem; a number is never marked.
  const starts = [analyzer.mark + last.folded, ...(words.length === 1 ? [SPELT + last.folded] : [])];
  const unfinished = [...starts, last.folded].map((start) => ({ terms: terms.with(-1, start), prefix: true }));
  return last.spelt ? [{ terms, prefix: false }, ...unfinished] : unfinished;
}

const distinct = (patterns: Pattern[]): Pattern[] => [
  ...new Map(patterns.map((pattern) => [`${pattern.terms} ${pattern.prefix}`, pattern])).values(),
];

/** Reads what someone typed, for articles in the languages of `analyzers`. No text is an error. */
export function readQuery(text: string, analyzers: readonly Analyzer[], prefix = false): TermQuery {
  const { loose, required, excluded } = splitQuery(text, prefix);
  const inAll = (phrase: string): Pattern[] =>
    distinct(analyzers.flatMap((analyzer) => patternsOf({ text: phrase, prefix: false }, analyzer)));
  const phrases = required.map(inAll).filter((patterns) => patterns.length > 0);
  const wanted = phrases.flat();
  const near: Pattern[] = [];

  for (const analyzer of analyzers) {
    const isCommon = (sought: Sought): boolean => {
      const folded = wordsIn(sought.text, analyzer).map((word) => word.folded);
      return !sought.prefix && analyzer.isStopWord(folded.join("'"));
    };
    const telling = loose.filter((sought) => !isCommon(sought));
    // A query of nothing but common words means them: "to be or not to be".
    const kept = telling.length > 0 || phrases.length > 0 ? telling : loose;
    for (const sought of kept) {
      const parts = sought.parts
        .map((part) => ({ ...sought, text: part, prefix: false }))
        .filter((part) => !isCommon(part));
      const whole = isCommon(sought) ? [] : parts;
      wanted.push(...[sought, ...whole].flatMap((one) => patternsOf(one, analyzer)));
    }
    for (const [index, second] of kept.entries()) {
      const first = kept[index - 1];
      if (first) near.push(...patternsOf({ text: text.slice(first.start, second.end), prefix: false }, analyzer));
    }
    // A common word may yet belong to a name: "vitamin A".
    if (kept.length > 0 && kept.length < loose.length) {
      near.push(...patternsOf({ text: text.slice(loose[0]?.start, loose.at(-1)?.end), prefix: false }, analyzer));
    }
  }
  return {
    wanted: distinct(wanted),
    near: distinct(near).slice(0, MAX_NEAR),
    required: phrases,
    excluded: distinct(excluded.flatMap(inAll)),
  };
}
