import type { ServerResponse } from "node:http";
import { setImmediate } from "node:timers/promises";
import type { Answer } from "./app.js";
import { Pieces } from "./pieces.js";

/** Writes an answer no faster than its client reads. A stream ends when `stopping` fires. */
export function writeAnswer(
  response: ServerResponse,
  { status, headers, cookies, body }: Answer,
  stopping: AbortSignal,
): Promise<void> | undefined {
  if (cookies) response.setHeader("set-cookie", cookies);
  if (body instanceof Pieces) {
    return writePieces(response, body, stopping, () => response.writeHead(status, headers).flushHeaders());
  }
  if (body !== undefined) headers["content-length"] = String(Buffer.byteLength(body));
  response.writeHead(status, headers).end(body);
  return undefined;
}

async function writePieces(
  response: ServerResponse,
  pieces: Pieces,
  stopping: AbortSignal,
  writeHead: () => void,
): Promise<void> {
  const { socket, method } = response.req;
  let drained: (() => void) | undefined;
  const stop = (): void => {
    pieces.close();
    // A client that has stopped reading would never take the end.
    if (response.writableNeedDrain) socket.destroy();
    drained?.();
  };
  pieces.onCut = () => socket.destroy();
  response.on("close", stop).on("drain", () => drained?.());
  if (pieces.endless) stopping.addEventListener("abort", stop);
  try {
    writeHead();
    if (socket.destroyed || method === "HEAD" || (pieces.endless && stopping.aborted)) stop();
    for (let piece = await pieces.next(); piece !== undefined; piece = await pieces.next()) {
      if (!response.write(piece)) await new Promise<void>((resolve) => (drained = resolve));
      // A quick client never fills the socket, and would keep every other request waiting.
      if (!pieces.endless) await setImmediate();
    }
    response.end();
  } finally {
    pieces.close();
    stopping.removeEventListener("abort", stop);
  }
}
