import type { Incoming, Reply } from "../http/exchange.js";
import { EVENTS_TYPE } from "./request/accept.js";

/** A request as plugins expect it. Yoga knows no `HEAD`, and the server drops that reply's body. */
export function toRequest({ method, target, headers: given, body }: Incoming): Request {
  const headers = new Headers([...given.entries()]);
  // A reply is text, so no plugin may be asked to compress it.
  headers.delete("accept-encoding");
  const url = URL.parse(target, `http://${given.get("host")}`) ?? new URL(target, "http://localhost");
  url.username = url.password = "";
  return new Request(url, method === "POST" ? ({ method, headers, body, duplex: "half" } as RequestInit) : { headers });
}

/** A reply as plugins expect it. A body that comes in parts is read only as far as the response is. */
export function toResponse({ status, headers, body }: Reply): Response {
  if (typeof body !== "object" || !("next" in body || Symbol.asyncIterator in body))
    return new Response(body, { status, headers });
  const parts = Symbol.asyncIterator in body ? body[Symbol.asyncIterator]() : body;
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await parts.next();
      if (done) controller.close();
      else controller.enqueue(Buffer.from(value));
    },
    cancel: () => void parts.return?.(undefined),
  };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), { status, headers });
}

/** The head of a response, around a body. */
export function toReply({ status, headers: given }: Response, body: Reply["body"]): Reply {
  const headers = Object.fromEntries(given);
  for (const name of ["set-cookie", "content-length", "transfer-encoding"]) delete headers[name];
  return { status, headers, cookies: given.getSetCookie(), body };
}

/** The body that a plugin made. `onEnd` is called when it has been read or given up. */
export async function readBody(response: Response, onEnd: () => void): Promise<Reply["body"]> {
  const streams = response.headers.get("content-type")?.startsWith(EVENTS_TYPE);
  if (streams && response.body) return textOf(response.body, onEnd);
  return (await response.text().finally(onEnd)) || undefined;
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
