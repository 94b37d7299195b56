import type { IncomingMessage } from "node:http";
import type { Incoming } from "../http/exchange.js";
import type { AfterArrivals } from "./arrivals.js";

const ABSOLUTE = /^https?:\/\/([^/?#@]+)(?:\/|(?=\?)|$)(.*)/i;
const MUCH = 256 * 1024;
const BATCH_BYTES = 16 * 1024;
const BATCH_CHUNKS = 64;

/** One of Node's requests, as the app takes it. */
export function toIncoming(request: IncomingMessage, afterArrivals: AfterArrivals): Incoming {
  const { method = "GET", headers } = request;
  let { url: target = "/" } = request;
  // RFC 9112, 3.2.2: a target in absolute form is accepted, and its host stands in for Host.
  const absolute = target.startsWith("/") ? null : ABSOLUTE.exec(target);
  if (absolute) [headers.host, target] = [absolute[1], `/${absolute[2]}`];
  return {
    method,
    target,
    headers: {
      get: (name) => (headers[name] as string | undefined) ?? null,
      entries: () => Object.entries(headers).map(([name, value]) => [name, String(value)]),
    },
    body: headers["content-length"] || headers["transfer-encoding"] ? chunksOf(request, afterArrivals) : null,
    address: () => request.socket.remoteAddress,
    afterArrivals,
  };
}

/** Whether a large part of the request's body may be still to come. */
export function hasMuchUnread({ complete, headers }: IncomingMessage): boolean {
  return !complete && (headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > MUCH);
}

// Leaving a stream's own iterator early would close the socket before the refusal is sent. Here the
// rest of a refused body waits, for the server to deal with.
async function* chunksOf(request: IncomingMessage, afterArrivals: AfterArrivals): AsyncGenerator<Uint8Array> {
  let chunks: Buffer[] = [];
  let [size, total] = [0, 0];
  let ended = request.destroyed;
  let wake: (() => void) | undefined;
  const isReady = (): boolean => ended || size >= BATCH_BYTES || chunks.length >= BATCH_CHUNKS;
  const collect = (chunk: Buffer): void => {
    chunks.push(chunk);
    size += chunk.length;
    if (!isReady()) return;
    // Node would read on for megabytes before a refusal could be heard.
    request.pause();
    wake?.();
  };
  const end = (): void => {
    ended = true;
    wake?.();
  };
  request.on("data", collect).on("end", end).on("close", end);
  try {
    while (!ended || size > 0) {
      if (!isReady()) await new Promise<void>((resolve) => (wake = resolve));
      const batch = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
      total += size;
      [chunks, size] = [[], 0];
      yield batch;
      if (!isReady()) request.resume();
    }
    if (!request.readableEnded) throw new Error("The body broke off.");
    // Parsing it is slow.
    if (total > MUCH) await afterArrivals();
  } finally {
    request.off("data", collect);
    request.pause();
  }
}
