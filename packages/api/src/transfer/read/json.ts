import { type Decoded, entriesOf, isMapping, wouldRound } from "../posts/record.js";
import { BAD_BYTES } from "../text/decode.js";
import { linesOf, TOO_LONG, withUnixLines } from "../text/lines.js";
import { peek } from "../text/peek.js";
import { valuesOf } from "./json-values.js";

// An array of objects, an object that goes on past its first line, or a line with only a bracket.
const SPANS_LINES = /^(?:\[\s*(?:[{\]]|$)|\{[^\n]*(?<=[{[,] *)\n\s*"|\{[^\n]*\[ *\n)|(?:^|\n)\[ *\n/;
const STRING_OR_SCALAR = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|true|false/g;

/** The records of JSON: an array of them, or one a line. A broken line spoils no other. */
export async function* readJson(source: AsyncIterable<string>): AsyncGenerator<Decoded> {
  const { head, whole } = await peek(withUnixLines(source), 4096);
  const frames = SPANS_LINES.test(head.join("").trimStart().slice(0, 4096)) ? valuesOf(whole) : linesOf(whole);
  for await (const { line, text } of frames) {
    if (text === undefined) yield { line, fault: TOO_LONG, code: "too_long" };
    else if (!text.isWellFormed()) yield { line, fault: BAD_BYTES };
    // Trimming also takes the byte-order mark of a file that was appended.
    else if (text.trim() !== "") yield toRecord(text.trim(), line);
  }
}

function toRecord(text: string, line: number): Decoded {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    return { line, fault: `is not valid JSON${position ? `, at its character ${Number(position) + 1}` : ""}` };
  }
  if (!isMapping(data)) return { line, fault: "must be a JSON object" };
  const wrapper = wrapperKey(data);
  if (wrapper)
    return { line, fault: `is not an article, but holds a list under "${wrapper}". Import that list by itself` };
  const exact = !("copydesk" in data) && /\d{16}/.test(text) ? withQuoted(text, wouldRound) : data;
  return { line, size: text.length, entries: entriesOf(exact, () => withQuoted(text, () => true)) };
}

function wrapperKey(data: Record<string, unknown>): string | undefined {
  const entries = Object.entries(data);
  if (entries.some(([name, value]) => typeof value === "string" && /title|content|body/i.test(name))) return undefined;
  const isArticle = (item: unknown): boolean => isMapping(item) && "title" in item;
  return entries.find(([, value]) => Array.isArray(value) && isArticle(value[0]))?.[0].slice(0, 100);
}

// JSON.parse cannot show a number's own digits, so the ones that matter are made strings beforehand.
function withQuoted(text: string, wanted: (scalar: string) => boolean): Record<string, unknown> {
  return JSON.parse(
    text.replace(STRING_OR_SCALAR, (token) => (!token.startsWith('"') && wanted(token) ? `"${token}"` : token)),
  );
}
