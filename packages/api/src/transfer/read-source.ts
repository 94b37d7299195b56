import { createReadStream } from "node:fs";
import type { ImportRecord, Result } from "@copydesk/core/articles";
import { fail } from "@copydesk/core/params";
import { readCsv } from "./formats/read-csv.js";
import { readJson } from "./formats/read-json.js";
import { opensWithFence, readMarkdown } from "./formats/read-markdown.js";
import { readPostName } from "./post-name.js";
import { BrokenFile } from "./record.js";
import type { Reader, Source } from "./sources.js";
import { decode } from "./text/decode.js";
import { peek } from "./text/peek.js";
import { type Reading, toImportRecord } from "./to-import-record.js";

/** How files are read. `notify` hears what was guessed. */
export type FileReading = Reading & { encoding?: string | undefined; notify(message: string): void };

/** A record on its way to the core, or why it will not get there. `source` is `file:line`. */
export type Pending = { source: string; size: number; record: Result<ImportRecord> };

const READERS: Record<Reader, typeof readCsv> = { markdown: readMarkdown, csv: readCsv, json: readJson };

/** The records of one file. Whatever is wrong with the file itself comes as a last, refused one. */
export async function* readSource({ path, reader }: Source, reading: FileReading): AsyncGenerator<Pending> {
  const label = path === "-" ? "stdin" : path;
  const notify = (message: string): void => reading.notify(`${label}: ${message}.`);
  const onGuess = (encoding: string): void =>
    notify(`read as ${encoding}, which is a guess. If that is wrong, use --encoding`);
  const refused = (line: number, message: string, code: "invalid" | "too_long" = "invalid"): Pending => ({
    source: `${label}:${line}`,
    size: 0,
    record: fail(code, message),
  });

  const bytes = path === "-" ? process.stdin : createReadStream(path);
  try {
    const { head, whole } = await peek(decode(bytes, { encoding: reading.encoding, onGuess }), 256);
    const kind = reader ?? sniff(head.join(""));
    const name = kind === "markdown" && path !== "-" ? readPostName(path) : {};
    let empty = true;
    for await (const decoded of READERS[kind](whole, reading.columns, notify)) {
      empty = false;
      if ("fault" in decoded) yield refused(decoded.line, decoded.fault, decoded.code);
      else
        yield {
          source: `${label}:${decoded.line}`,
          size: decoded.size,
          record: toImportRecord(decoded.entries, name, reading),
        };
    }
    if (empty) notify("holds no record");
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (error instanceof BrokenFile) yield refused(error.line, error.message);
    else if (syscall) yield refused(1, `cannot be read (${code})`);
    else throw error;
  } finally {
    bytes.destroy();
  }
}

function sniff(head: string): Reader {
  if (opensWithFence(head)) return "markdown";
  return /^\s*(?:\{|\[\s*[{\]])/.test(head) ? "json" : "csv";
}
