import type { FieldDeclarations } from "@copydesk/core/articles";
import type { NoFields } from "@copydesk/core/internal";
import { createApp, type HandlerOptions } from "./app.js";
import { LIMITS } from "./capacity.js";
import { Pieces } from "./pieces.js";

/** GraphQL and REST as one Fetch handler, to mount in your own server. */
export function createHandler<TFields extends FieldDeclarations = NoFields>({
  addressOf,
  ...options
}: HandlerOptions<TFields>): (request: Request) => Promise<Response> {
  if (options.rateLimit && !options.trustProxy && !addressOf) {
    throw new TypeError("rateLimit needs trustProxy or addressOf; without one, all readers would share one limit.");
  }
  // The process is the host's, and so is its garbage collector.
  const app = createApp(options, LIMITS);
  return async (request) => {
    const { method, signal } = request;
    const url = new URL(request.url);
    const get = (name: string): string | null => request.headers.get(name) ?? (name === "host" ? url.host : null);
    const { status, body, ...answer } = await app({
      method,
      target: url.pathname + url.search,
      headers: { get, entries: () => request.headers.entries() },
      body: request.body && chunksOf(request.body),
      address: () => addressOf?.(request),
    });
    const headers = new Headers(answer.headers);
    for (const cookie of answer.cookies ?? []) headers.append("set-cookie", cookie);
    if (method !== "HEAD") {
      return new Response(body instanceof Pieces ? toStream(body, signal) : (body as string), { status, headers });
    }
    if (body instanceof Pieces) body.close();
    return new Response(null, { status, headers });
  };
}

// Cancelling the stream would close the connection before a refusal is sent.
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* stream.values({ preventCancel: true });
}

function toStream(pieces: Pieces, gone: AbortSignal): ReadableStream<Uint8Array> {
  let broken = false;
  return new ReadableStream({
    start(controller) {
      pieces.onCut = () => {
        broken = true;
        controller.error(new Error("The answer was cut short."));
      };
      const leave = (): void => (pieces.endless ? pieces.close() : pieces.cut());
      if (gone.aborted) leave();
      gone.addEventListener("abort", leave);
    },
    async pull(controller) {
      const piece = await pieces.next();
      if (broken) return;
      if (piece === undefined) controller.close();
      else controller.enqueue(Buffer.from(piece));
    },
    cancel: () => pieces.cut(),
  });
}
