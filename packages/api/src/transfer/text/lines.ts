import { MAX_RECORD } from "../record.js";

/** A stretch of a file and the line it starts on. It has no `text` if it was past `MAX_RECORD`. */
export type Frame = { line: number; text: string | undefined };

/** Gathers one record's text, and lets go of it as soon as it is too long. */
export class Gatherer {
  #text: string | undefined = "";

  add(part: string): void {
    if (this.#text === undefined) return;
    this.#text = this.#text.length + part.length > MAX_RECORD ? undefined : this.#text + part;
  }

  /** What was gathered, and a fresh start. */
  take(): string | undefined {
    const text = this.#text;
    this.#text = "";
    return text;
  }
}

/** Text with every line ending as `\n`. */
export function unixLines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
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
