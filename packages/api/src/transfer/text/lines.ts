import { constants } from "node:buffer";

/** The longest record, in characters: an article of the largest size with every character escaped. */
export const MAX_RECORD = 8 * 1024 * 1024;

/** What a record past `MAX_RECORD` is told. */
export const TOO_LONG = `is over the limit of ${MAX_RECORD} characters`;

// With its revisions, a line of our own export may be as long as a string can be.
const EXPORT_LINE = '{"copydesk":2,';

/** A stretch of a file and the line it starts on. It has no `text` if it was past `MAX_RECORD`. */
export type Frame = { line: number; text: string | undefined };

/** Gathers one record's text, and lets go of it as soon as it is too long. */
export class Gatherer {
  #text: string | undefined = "";
  #limit = MAX_RECORD;

  add(part: string): void {
    if (this.#text === undefined) return;
    const length = this.#text.length + part.length;
    if (length > this.#limit && this.#text.startsWith(EXPORT_LINE)) this.#limit = constants.MAX_STRING_LENGTH;
    this.#text = length > this.#limit ? undefined : this.#text + part;
  }

  /** What was gathered, and a fresh start. */
  take(): string | undefined {
    const text = this.#text;
    [this.#text, this.#limit] = ["", MAX_RECORD];
    return text;
  }
}

/** Text with every line ending as `\n`. */
export function unixLines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** The number of the line on which a text ends. */
export function linesIn(text: string): number {
  return unixLines(text).split("\n").length;
}

/** `unixLines` for a stream, where a chunk may end between CR and LF. */
export async function* withUnixLines(source: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const chunk of source) {
    if (chunk === "") continue;
    yield unixLines(afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk);
    afterReturn = chunk.endsWith("\r");
  }
}

/** The lines of a text. */
export async function* linesOf(source: AsyncIterable<string>): AsyncGenerator<Frame> {
  const gatherer = new Gatherer();
  let line = 1;
  for await (const chunk of source) {
    const parts = chunk.split("\n");
    const unfinished = parts.pop() ?? "";
    for (const part of parts) {
      gatherer.add(part);
      yield { line: line++, text: gatherer.take() };
    }
    gatherer.add(unfinished);
  }
  yield { line, text: gatherer.take() };
}
