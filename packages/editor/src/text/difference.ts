import { diffArrays } from "diff";
import { withNewlines } from "./line-endings.js";

/** A run of text, and whether the other side lacks it. */
export type Part = { text: string; changed: boolean };

/** Lines that stand side by side. */
export type Passage = { left: Part[]; right: Part[]; changed: boolean };

const TIMEOUT_MS = 300;
// Segmenting takes time in proportion to the square of a text's length.
const MAX_SEGMENTED = 20_000;
const words = new Intl.Segmenter(undefined, { granularity: "word" });

/** Two texts in passages: by lines and, where those differ, by words. What takes too long is shown as all changed. */
export function compareTexts(left: string, right: string): Passage[] {
  const deadline = Date.now() + TIMEOUT_MS;
  const diff = (a: string[], b: string[]) =>
    (Date.now() < deadline && diffArrays(a, b, { timeout: deadline - Date.now() })) || [
      { value: a, removed: true, added: false },
      { value: b, removed: false, added: true },
    ];

  const blocks: { left: string; right: string; changed: boolean }[] = [];
  for (const { value, added, removed } of diff(linesOf(left), linesOf(right))) {
    const changed = added || removed;
    const last = blocks.at(-1);
    const block = changed && last?.changed ? last : { left: "", right: "", changed };
    if (block !== last) blocks.push(block);
    if (!added) block.left += value.join("");
    if (!removed) block.right += value.join("");
  }

  return blocks.map((block) => {
    const runs = block.changed
      ? diff(wordsOf(block.left), wordsOf(block.right))
      : [{ value: [block.left], added: false, removed: false }];
    const side = (other: "added" | "removed"): Part[] =>
      runs.filter((run) => !run[other]).map((run) => ({ text: run.value.join(""), changed: run.added || run.removed }));
    return { left: side("added"), right: side("removed"), changed: block.changed };
  });
}

function linesOf(text: string): string[] {
  return withNewlines(text).match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function wordsOf(text: string): string[] {
  return text.length > MAX_SEGMENTED
    ? text.split(/(?<=\s)/)
    : Array.from(words.segment(text), ({ segment }) => segment);
}
