import { createApp, type HandlerOptions } from "./app.js";
import { type Pieces, piecesOf } from "./pieces.js";

/** GraphQL and REST as one Fetch handler, to mount in your own server. */
export function createHandler(options: HandlerOptions): (request: Request) => Promise<Response> {
  const app = createApp(options);
  return async (request) => {
    const { method, body } = request;
    const url = new URL(request.url);
    const get = (name: string): string | null => request.headers.get(name) ?? (name === "host" ? url.host : null);
    const reply = await app({
      method,
      target: url.pathname + url.search,
      headers: { get, entries: () => request.headers.entries() },
      body,
    });
    const headers = new Headers(reply.headers);
    for (const cookie of reply.cookies ?? []) headers.append("set-cookie", cookie);
    const content = typeof reply.body === "object" ? toStream(piecesOf(reply.body), request.signal) : reply.body;
    if (method === "HEAD" && typeof content === "object") void content.cancel();
    return new Response(method === "HEAD" ? null : content, { status: reply.status, headers });
  };
}

function toStream(pieces: Pieces, gone: AbortSignal): ReadableStream<Uint8Array> {
  if (gone.aborted) pieces.close();
  gone.addEventListener("abort", pieces.close);
  return new ReadableStream({
    async pull(controller) {
      const piece = await pieces.next();
      if (piece === undefined) controller.close();
      else controller.enqueue(Buffer.from(piece));
    },
    cancel: pieces.close,
  });
}
