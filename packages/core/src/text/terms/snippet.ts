import { type Analyzer, type Word, wordReader } from "./analyzer.js";
import type { Pattern } from "./query.js";
import { isUnspaced } from "./words.js";

/** A run of a snippet's text, which is a match or is not. */
export type SnippetPart = { text: string; match: boolean };

type Placed = { word: Word; start: number; end: number };
type Match = { pattern: number; start: number; end: number };

const LENGTH = 200;
const LEAD_IN = 50;
/** How far past the first match a better passage is looked for, in characters. */
const LOOK_AHEAD = 8000;
const MATCHES_WEIGHED = 200;

function endsWith(words: readonly Placed[], { terms, prefix }: Pattern): boolean {
  for (let back = 1; back <= terms.length; back++) {
    const word = words[words.length - back]?.word;
    const term = terms[terms.length - back] as string;
    const fits =
      prefix && back === 1 ? word?.term.startsWith(term) || word?.spelt?.startsWith(term) : word?.term === term;
    if (!fits) return false;
  }
  return true;
}

/** The match after which the most different patterns follow within a snippet's length. */
function bestOf(matches: readonly Match[]): Match | undefined {
  let best: Match | undefined;
  let most = 0;
  const weighed = matches.slice(0, MATCHES_WEIGHED);
  for (const match of weighed) {
    const near = weighed.filter(({ start, end }) => start >= match.start && end <= match.start + LENGTH - LEAD_IN);
    const count = Math.max(1, new Set(near.map(({ pattern }) => pattern)).size);
    if (count > most) [best, most] = [match, count];
  }
  return best;
}

/** A little before the match, or more where the text soon ends, and after a space if there is one: not inside `it's`. */
function passageStart(text: string, words: readonly Placed[], match: Match): number {
  const earliest = Math.min(match.start - LEAD_IN, text.length - LENGTH);
  if (earliest <= 0) return 0;
  const starts = words.map(({ start }) => start).filter((start) => start >= earliest && start <= match.start);
  const isClean = (start: number): boolean =>
    /\s/.test(text.charAt(start - 1)) || isUnspaced(text.slice(start, start + 2));
  return starts.find(isClean) ?? starts[0] ?? match.start;
}

function toParts(text: string, words: readonly Placed[], matches: readonly Match[]): SnippetPart[] {
  const best = bestOf(matches);
  const from = best ? passageStart(text, words, best) : 0;
  const limit = Math.max(from + LENGTH, Math.min(best?.end ?? 0, from + 5 * LENGTH));
  const lastEnd = words.findLast(({ end }) => end <= limit)?.end ?? 0;
  const to = text.length <= limit ? text.length : lastEnd > (best?.start ?? 0) ? lastEnd : limit;

  const parts: SnippetPart[] = [];
  function add(piece: string, match: boolean): void {
    const last = parts.at(-1);
    const tidy = piece.replace(/\s+/g, " ").toWellFormed();
    if (last?.match === match) last.text += tidy;
    else if (tidy !== "") parts.push({ text: tidy, match });
  }
  if (from > 0) add("…", false);
  let done = from;
  for (const { start, end } of matches.toSorted((a, b) => a.start - b.start)) {
    if (end <= done || start >= to) continue;
    if (start > done) add(text.slice(done, start), false);
    add(text.slice(Math.max(start, done), Math.min(end, to)), true);
    done = Math.min(end, to);
  }
  add(text.slice(done, to) + (to < text.length ? "…" : ""), false);
  return parts;
}

/** The passage of a text that best shows `patterns`, or else its opening. It pauses after each piece. */
export function* snippetOf(
  pieces: Iterable<string>,
  patterns: readonly Pattern[],
  analyzer: Analyzer,
): Generator<void, SnippetPart[]> {
  let text = "";
  const words: Placed[] = [];
  const matches: Match[] = [];
  const read = wordReader(analyzer, (word, start, end) => {
    words.push({ word, start: text.length + start, end: text.length + end });
    for (let pattern = 0; pattern < patterns.length; pattern++) {
      const sought = patterns[pattern] as Pattern;
      if (!endsWith(words, sought)) continue;
      matches.push({ pattern, start: words.at(-sought.terms.length)?.start ?? 0, end: text.length + end });
    }
  });
  for (const piece of pieces) {
    read(piece);
    text += piece;
    if (matches[0] && text.length > matches[0].start + LOOK_AHEAD + LENGTH) break;
    // Of a long text without a match, only the opening and the latest words can still be needed.
    if (!matches[0] && words.length > 5000) words.splice(LENGTH, words.length - 1000);
    yield;
  }
  return toParts(text, words, matches);
}
