import { BrokenFile } from "../text/broken-file.js";
import { type Frame, Gatherer } from "../text/lines.js";

type State = "cellStart" | "bare" | "quoted" | "afterQuote";

/**
 * Finds where rows end, from `firstLine` on, and leaves their cells to the parser. A streaming parser
 * would hold an oversized row whole, and could not go on after one.
 */
export async function* rowsOf(
  source: AsyncIterable<string>,
  delimiter: string,
  firstLine: number,
): AsyncGenerator<Frame> {
  const gatherer = new Gatherer();
  let state = "cellStart" as State;
  let line = 1;
  let rowLine = firstLine;
  let quoteLine = 0;
  let quotes = 0;
  let strayQuote = false;
  // Once a quote is lost, a line inside someone's content can pass for a row. Stopping is the safe way.
  const unclosed = (): BrokenFile =>
    new BrokenFile(
      'has a quote here that is not closed, or one inside a cell that is not doubled (""). Nothing from this row on was read',
      quoteLine,
    );

  for await (const chunk of source) {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const character = chunk[index];
      if (line < firstLine) {
        if (character === "\n") line++;
        start = index + 1;
      } else if (character === '"') {
        quotes++;
        if (state === "cellStart") quoteLine = line;
        if (state !== "bare") state = state === "quoted" ? "afterQuote" : "quoted";
      } else if (state === "quoted") {
        if (character === "\n") line++;
      } else if (character === delimiter) {
        state = "cellStart";
      } else if (character === "\n") {
        // A quote means nothing in plain tab-separated text, so there the row is whole as it stands.
        if (strayQuote && quotes % 2 === 1 && delimiter !== "\t") throw unclosed();
        gatherer.add(chunk.slice(start, index));
        yield { line: rowLine, text: gatherer.take()?.replace(/\r$/, "") };
        [start, rowLine, state, quotes, strayQuote] = [index + 1, ++line, "cellStart", 0, false];
      } else if (character !== " " && character !== "\r") {
        if (state === "afterQuote" && quoteLine !== line) throw unclosed();
        strayQuote ||= state === "afterQuote";
        state = "bare";
      }
    }
    gatherer.add(chunk.slice(start));
  }
  if (state === "quoted") throw unclosed();
  yield { line: rowLine, text: gatherer.take() };
}
