import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { declaredEncoding, guessSingleByte, guessUtf16, SAMPLE_BYTES } from "./guess-encoding.js";
import { peek } from "./peek.js";

/** Stands for bytes that the encoding does not allow. No good text has it: it is a lone surrogate. */
const BAD_BYTE = "\udfff";
// What UTF-8's accented letters and curly quotes turn into when read as Windows-1252.
const MISREAD_UTF8 = /Ã[\xa0-\xbf]|â€/g;

/** What a record with bad bytes is told. */
export const BAD_BYTES =
  "has bytes that are not valid in the file's encoding. If that is another, name it with --encoding";

/** How bytes become text. A byte-order mark counts for more than `encoding`. */
export type Decoding = { encoding?: string | undefined; onGuess(encoding: string): void };

type Decoder = { write(bytes: Buffer): string; end(): string | undefined };

/** Whether `--encoding` may name this. */
export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !/^(?:hex|base64)$/i.test(name);
}

/** A stream of bytes as text. Bad bytes make the text around them fail `isWellFormed`. */
export async function* decode(source: AsyncIterable<Buffer>, { encoding, onGuess }: Decoding): AsyncGenerator<string> {
  const { head, whole } = await peek(source, 64);
  const start = Buffer.concat(head);
  const named = declaredEncoding(start) ?? encoding;
  const guessed = named ? undefined : guessUtf16(start);
  if (guessed) onGuess(guessed);
  const known = named ?? guessed;
  if (known) return yield* decodeWith(decoderFor(known), whole);

  // Until the first byte above ASCII, every candidate reads the same.
  const chunks = whole[Symbol.asyncIterator]();
  let line = 1;
  let next = await chunks.next();
  for (; !next.done && isAscii(next.value); next = await chunks.next()) {
    const text: string = next.value.toString("latin1");
    for (let index = text.indexOf("\n"); index >= 0; index = text.indexOf("\n", index + 1)) line++;
    yield text;
  }
  if (next.done) return;
  const rest = await peek({ [Symbol.asyncIterator]: () => chunks }, SAMPLE_BYTES);
  const guess = guessSingleByte(Buffer.concat([next.value, ...rest.head]), line);
  const decoder = decoderFor(guess);
  if (guess !== "utf-8") onGuess(guess);
  const checked = (text: string): string => (guess === "utf-8" ? text : text.replace(MISREAD_UTF8, BAD_BYTE));
  yield checked(decoder.write(next.value));
  for await (const text of decodeWith(decoder, rest.whole)) yield checked(text);
}

async function* decodeWith(decoder: Decoder, source: AsyncIterable<Buffer>): AsyncGenerator<string> {
  for await (const bytes of source) yield decoder.write(bytes);
  yield decoder.end() ?? "";
}

function decoderFor(encoding: string): Decoder {
  if (/^utf-?8$/i.test(encoding)) return utf8Decoder();
  const decoder = iconv.getDecoder(encoding);
  // Outside Unicode, U+FFFD can only be the decoder's own mark.
  const marked = (text = ""): string => (/^(?:utf|ucs)/i.test(encoding) ? text : text.replaceAll("\ufffd", BAD_BYTE));
  return { write: (bytes) => marked(decoder.write(bytes)), end: () => marked(decoder.end()) };
}

// TextDecoder either throws for the whole chunk or writes a U+FFFD like one that the file really has.
function utf8Decoder(): Decoder {
  let held: Buffer = Buffer.alloc(0);
  let started = false;
  const read = (bytes: Buffer): string => {
    const text = isUtf8(bytes)
      ? bytes.toString()
      : bytes.toString("latin1").split("\xef\xbf\xbd").map(damaged).join("\ufffd");
    const opening = !started;
    started ||= text !== "";
    return opening ? text.replace(/^\ufeff/, "") : text;
  };
  return {
    write(chunk) {
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      // The last character may go on in the next chunk.
      const tail = /[\xc0-\xff][\x80-\xbf]{0,2}$/.exec(bytes.subarray(-3).toString("latin1"))?.[0].length ?? 0;
      held = bytes.subarray(bytes.length - tail);
      return read(bytes.subarray(0, bytes.length - tail));
    },
    end: () => read(held),
  };
}

function damaged(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString().replaceAll("\ufffd", BAD_BYTE);
}
