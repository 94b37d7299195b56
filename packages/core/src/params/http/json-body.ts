/** Why a request's body was not read, with the HTTP status that says so. */
type BodyRefusal = { ok: false; status: 400 | 413 | 415; detail: string };

/** A request's parsed body, `undefined` if it had none. */
export type JsonBody = { ok: true; value: unknown } | BodyRefusal;

/** A body and the headers that describe it. A `Request` is one; Node's own requests can be made one. */
export type BodySource = {
  headers: { get(name: string): string | null };
  body: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | null;
};

/** The default limit on a body: 4 MiB. */
export const MAX_BODY_BYTES: number = 4 * 1024 * 1024;

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
// Lenient decoding would store U+FFFD where the client sent something else.
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Reads a JSON body, and stops reading as soon as it passes `maxBytes`. */
export async function readJsonBody(
  { headers, body }: BodySource,
  maxBytes: number = MAX_BODY_BYTES,
): Promise<JsonBody> {
  const tooLarge = (): BodyRefusal => refuse(413, `The body is over the limit of ${maxBytes} bytes.`);
  if (Number(headers.get("content-length")) > maxBytes) return tooLarge();

  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of body && "getReader" in body ? chunksOf(body) : (body ?? [])) {
      size += chunk.byteLength;
      if (size > maxBytes) return tooLarge();
      chunks.push(chunk);
    }
  } catch {
    return refuse(400, "The body broke off before its end.");
  }
  if (size === 0) return { ok: true, value: undefined };
  if (isEncoded(headers)) return refuse(415, "No Content-Encoding is taken. Send the body as it is.");
  if (!JSON_TYPE.test(headers.get("content-type") ?? "")) {
    return refuse(415, "Only JSON bodies are taken. Send Content-Type: application/json.");
  }
  try {
    return { ok: true, value: JSON.parse(utf8.decode(joined(chunks, size))) };
  } catch (error) {
    return refuse(400, `The body is not valid ${error instanceof SyntaxError ? "JSON" : "UTF-8"}.`);
  }
}

/** Whether the body has a content coding. A 415 for that cause alone carries `Accept-Encoding` (RFC 9110, 12.5.3). */
export function isEncoded(headers: BodySource["headers"]): boolean {
  return !/^(?:identity|[\s,])*$/i.test(headers.get("content-encoding") ?? "");
}

// Not every runtime's streams can be iterated. The stream is left open: cancelling would close the
// connection before the refusal is sent.
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

function joined(chunks: Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1 && chunks[0]) return chunks[0];
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.byteLength;
  }
  return bytes;
}

function refuse(status: BodyRefusal["status"], detail: string): BodyRefusal {
  return { ok: false, status, detail };
}
