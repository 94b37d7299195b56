import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Columns } from "../posts/columns.js";
import type { Decoded } from "../posts/record.js";
import { decode, isEncoding } from "../text/decode.js";
import { peek } from "../text/peek.js";
import { readCsv } from "./csv.js";
import { readGhost } from "./ghost.js";
import { readJson } from "./json.js";
import { readMarkdown } from "./markdown.js";
import { HEAD_BYTES, type Reader, recognize, xmlDeclaration } from "./recognize.js";
import { readWordPress } from "./wordpress.js";

/** How a file is read, and who hears of it. */
export type FileReading = {
  columns: Columns;
  encoding?: string | undefined;
  /** What may have been misread. */
  warn(message: string): void;
  /** What was left out, and is no record. */
  notify(message: string): void;
  /** How many bytes have been read, of `size`, which is 0 for a pipe. */
  progress(read: number, size: number): void;
};

/** A record, and the reader that gave it. */
export type Read = { reader: Reader; decoded: Decoded };

/** The records of a file or of `-`, or "empty" if it has nothing but white space. Throws `BrokenFile`. */
export async function* readFile(
  { path, reader: named, forced }: { path: string; reader: Reader | undefined; forced: boolean },
  reading: FileReading,
): AsyncGenerator<Read | "empty"> {
  const stats = path === "-" ? undefined : statSync(path);
  const stream = path === "-" ? process.stdin : createReadStream(path);
  let spool: string | undefined;
  try {
    const peeked = await peek<Buffer>(stream, HEAD_BYTES);
    const head = Buffer.concat(peeked.head);
    if (head.length < HEAD_BYTES && /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[ \t\r\n\0]*$/.test(head.toString("latin1"))) {
      return yield "empty";
    }
    const reader = forced && named ? named : recognize(head, named);
    const declared = reader === "wordpress" ? xmlDeclaration(head) : undefined;
    const encoding =
      reading.encoding ?? (declared?.encoding && isEncoding(declared.encoding) ? declared.encoding : undefined);

    // These two need the file's size or a second look, which a pipe does not give.
    let [file, bytes] = [path, peeked.whole];
    if ((reader === "wordpress" || reader === "ghost") && !stats?.isFile()) {
      spool = mkdtempSync(join(tmpdir(), "copydesk-"));
      file = join(spool, "input");
      await pipeline(bytes, createWriteStream(file));
    }
    const size = spool ? statSync(file).size : (stats?.size ?? 0);
    const reopened = (): AsyncIterable<Buffer> => createReadStream(file, { start: declared?.start ?? 0 });
    if (spool || declared) bytes = { [Symbol.asyncIterator]: () => reopened()[Symbol.asyncIterator]() };

    const onGuess = (guess: string): void =>
      reading.warn(`read as ${guess}, which is a guess. If that is wrong, use --encoding`);
    const text = decode(counted(bytes, size, reading), { encoding, onGuess });
    const again = (): AsyncIterable<string> => decode(reopened(), { encoding, onGuess: () => undefined });
    const read = { markdown: readMarkdown, csv: readCsv, json: readJson, wordpress: readWordPress, ghost: readGhost }[
      reader
    ];
    for await (const decoded of read(text, { ...reading, size, again })) yield { reader, decoded };
  } finally {
    stream.destroy();
    if (spool) rmSync(spool, { recursive: true, force: true });
  }
}

async function* counted(
  source: AsyncIterable<Buffer>,
  size: number,
  { progress }: FileReading,
): AsyncGenerator<Buffer> {
  let read = 0;
  for await (const bytes of source) {
    read += bytes.length;
    progress(read, size);
    yield bytes;
  }
}
