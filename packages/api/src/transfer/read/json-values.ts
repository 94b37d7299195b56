import { BrokenFile } from "../text/broken-file.js";
import { type Frame, Gatherer } from "../text/lines.js";

/** Finds where each value ends, in an array or in a run of objects, and leaves the rest to `JSON.parse`. */
export async function* valuesOf(source: AsyncIterable<string>): AsyncGenerator<Frame> {
  const gatherer = new Gatherer();
  let line = 1;
  // The line of the value in hand, or 0 between values.
  let valueLine = 0;
  let depth = 0;
  let inArray = false;
  let inString = false;
  let escaped = false;
  const broken = (what: string, at: number): BrokenFile =>
    new BrokenFile(`${what}. Nothing from this record on was read`, at);

  for await (const chunk of source) {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const character = chunk[index] as string;
      if (inString) {
        if (character === "\n") throw broken("has a string here that is not closed on its line", line);
        inString = escaped || character !== '"';
        escaped = !escaped && character === "\\";
        continue;
      }
      if (character === "\n") line++;
      if (valueLine === 0) {
        if (" \t\n,".includes(character)) continue;
        if (character === (inArray ? "]" : "[")) {
          inArray = !inArray;
          continue;
        }
        [valueLine, start] = [line, index];
      }
      // A bare value ends before its separator, an object or an array with its bracket.
      const bare = depth === 0 && ",]\n".includes(character);
      if (character === '"') inString = true;
      else if (character === "{" || character === "[") depth++;
      else if (bare || (depth > 0 && (character === "}" || character === "]") && --depth === 0)) {
        gatherer.add(chunk.slice(start, bare ? index : index + 1));
        if (bare && character === "]") inArray = false;
        yield { line: valueLine, text: gatherer.take() };
        valueLine = 0;
      }
    }
    if (valueLine > 0) gatherer.add(chunk.slice(start));
  }
  if (valueLine > 0) throw broken("ends inside the record that starts here", valueLine);
  if (inArray) throw new BrokenFile("ends before the ] that closes its array, so records may be missing", line);
}
