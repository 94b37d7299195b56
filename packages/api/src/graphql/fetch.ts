import type { Incoming, Reply } from "../http/exchange.js";
import { EVENTS_TYPE } from "./request/accept.js";

/** A request as plugins expect it. Yoga knows no `HEAD`, and the server drops that reply's body. */
export function toRequest({ method, target, headers: given, body }: Incoming): Request {
  const headers = new Headers([...given.entries()]);
  // A body in parts is text, so no plugin may be asked to compress it.
  headers.delete("accept-encoding");
  const url = URL.parse(target, `http://${given.get("host")}`) ?? new URL(target, "http://localhost");
  url.username = url.password = "";
  if (method !== "POST") return new Request(url, { headers });
  // Given an iterable, Node's Request stalls on an empty chunk and takes over each chunk's memory.
  const stream = body && !("getReader" in body) ? streamOf(body[Symbol.asyncIterator]()) : body;
  return new Request(url, { method, headers, body: stream, duplex: "half" } as RequestInit);
}

/** A reply as plugins expect it. A body that comes in parts is read only as far as the response is. */
export function toResponse({ status, headers, body }: Reply): Response {
  if (typeof body !== "object" || body instanceof Uint8Array) return new Response(body, { status, headers });
  return new Response(streamOf(Symbol.asyncIterator in body ? body[Symbol.asyncIterator]() : body), {
    status,
    headers,
  });
}

/** The head of a response, around a body. */
export function toReply({ status, headers: given }: Response, body: Reply["body"]): Reply {
  const headers = Object.fromEntries(given);
  for (const name of ["set-cookie", "content-length", "transfer-encoding"]) delete headers[name];
  return { status, headers, cookies: given.getSetCookie(), body };
}

/** The body that a plugin made, in parts if it is `large` or a stream. `onEnd` hears when it is read or given up. */
export async function readBody(response: Response, large: boolean, onEnd: () => void): Promise<Reply["body"]> {
  const inParts = large || response.headers.get("content-type")?.startsWith(EVENTS_TYPE);
  if (inParts && response.body) return textOf(response.body, onEnd);
  const bytes = new Uint8Array(await response.arrayBuffer().finally(onEnd));
  return response.body ? bytes : undefined;
}

function streamOf(parts: Iterator<string> | AsyncIterator<string | Uint8Array>): ReadableStream<Uint8Array> {
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await parts.next();
      if (done) controller.close();
      else controller.enqueue(typeof value === "string" ? Buffer.from(value) : value);
    },
    cancel: () => void parts.return?.(),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

function textOf(stream: ReadableStream<Uint8Array>, onEnd: () => void): AsyncIterableIterator<string> {
  const reader = stream.getReader();
  const decoder = new TextDecoder();
  const end = async (): Promise<IteratorResult<string>> => {
    onEnd();
    await reader.cancel().catch(() => undefined);
    return { done: true, value: undefined };
  };
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      const { done, value } = await reader.read().catch(() => ({ done: true, value: undefined }));
      return done ? end() : { done: false, value: decoder.decode(value, { stream: true }) };
    },
    return: end,
  };
}
