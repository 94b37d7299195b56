// A text control knows one kind of line ending, and stored text may have three, even mixed. So the
// stored text is never read back from the control: each edit is replayed on it.

/** A replacement, at positions that count each line ending as one. */
export type Edit = { from: number; to: number; insert: string };

/** Text as a control shows it. */
export function withNewlines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Applies edits, given in order, and touches no other byte. New lines end as the text's first does. */
export function applyEdits(text: string, edits: Edit[]): string {
  const ending = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  let pairs = 0;
  let pair = text.indexOf("\r\n");
  const offsetOf = (position: number): number => {
    for (; pair !== -1 && pair < position + pairs; pair = text.indexOf("\r\n", pair + 2)) pairs++;
    return position + pairs;
  };
  const pieces: string[] = [];
  let kept = 0;
  for (const { from, to, insert } of edits) {
    pieces.push(text.slice(kept, offsetOf(from)), insert.replaceAll("\n", ending));
    kept = offsetOf(to);
  }
  pieces.push(text.slice(kept));
  // A lone CR that comes to stand before an LF would merge with it into one ending.
  return pieces.reduce((left, right) => left + (right[0] === "\n" && left.endsWith("\r") ? "\n" : "") + right);
}

/** Applies the one edit that turned `text` into what a control now shows. */
export function applyShown(text: string, shown: string): string {
  const before = withNewlines(text);
  const shorter = Math.min(before.length, shown.length);
  let [from, tail] = [0, 0];
  while (from < shorter && before[from] === shown[from]) from++;
  while (from + tail < shorter && before.at(-1 - tail) === shown.at(-1 - tail)) tail++;
  return applyEdits(text, [{ from, to: before.length - tail, insert: shown.slice(from, shown.length - tail) }]);
}
