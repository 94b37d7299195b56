import type { ServerResponse } from "node:http";
import type { Reply } from "../http/exchange.js";
import { piecesOf } from "./pieces.js";

/** Writes a reply no faster than its client reads. A stream ends when `stopping` fires. */
export async function writeReply(
  response: ServerResponse,
  { status, headers, cookies, body }: Reply,
  stopping: AbortSignal,
): Promise<void> {
  if (cookies) response.setHeader("set-cookie", cookies);
  if (typeof body !== "object") {
    if (body !== undefined) headers["content-length"] = String(Buffer.byteLength(body));
    response.writeHead(status, headers).end(body);
    return;
  }
  const pieces = piecesOf(body);
  const endless = Symbol.asyncIterator in body;
  let drained: (() => void) | undefined;
  const stop = (): void => {
    pieces.close();
    // A client that has stopped reading would never take the end.
    if (response.writableNeedDrain) response.destroy();
    drained?.();
  };
  response.on("close", stop).on("drain", () => drained?.());
  if (endless) stopping.addEventListener("abort", stop);
  try {
    response.writeHead(status, headers).flushHeaders();
    if (response.destroyed || response.req.method === "HEAD" || (endless && stopping.aborted)) stop();
    for (let piece = await pieces.next(); piece !== undefined; piece = await pieces.next()) {
      if (!response.write(piece)) await new Promise<void>((resolve) => (drained = resolve));
    }
    response.end();
  } finally {
    pieces.close();
    stopping.removeEventListener("abort", stop);
  }
}
