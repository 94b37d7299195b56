import type { ServerResponse } from "node:http";
import { setImmediate } from "node:timers/promises";
import type { Answer } from "./app.js";
import { Pieces } from "./pieces.js";

const LINGER_MS = 1000;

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

/** Writes a refusal, and closes the connection once its client has had time to read that. */
export function writeAndLeave(response: ServerResponse, { status, headers }: Answer, body: string): undefined {
  response.writeHead(status, { ...headers, "content-length": Buffer.byteLength(body), connection: "close" });
  response.write(body);
  // Closing with data unread resets the connection, and the reset could overtake the refusal.
  setTimeout(() => response.req.socket.destroy(), LINGER_MS).unref();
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
