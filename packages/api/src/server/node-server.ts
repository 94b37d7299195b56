import { once, setMaxListeners } from "node:events";
import { createServer, type IncomingMessage, maxHeaderSize, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { MAX_BODY_BYTES, problem } from "@copydesk/core/params";
import type { Incoming, Refusal } from "../http/exchange.js";
import type { App } from "./app.js";
import { writeReply } from "./write-reply.js";

/** Where to listen, and how long a client may take to send a request. */
export type ListenOptions = { host: string; port: number; requestTimeoutMs: number };

/** A server that is listening. */
export type Listener = {
  url: string;
  /** Stops listening, and resolves when the requests in hand are answered or their time is up. */
  close(): Promise<void>;
};

const MAX_HEADERS_MS = 10_000;
// Longer than the idle timeout of common proxies, which must be the ones to close.
const IDLE_MS = 65_000;
const SHUTDOWN_MS = 15_000;

/** Serves an app on Node's own HTTP server. */
export async function listen(app: App, { host, port, requestTimeoutMs }: ListenOptions): Promise<Listener> {
  let open = 0;
  let closing = false;
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const answered = (): void => {
    if (--open === 0 && closing) server.closeAllConnections();
  };
  const serve = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    open++;
    response.on("close", answered);
    const reply = await app(toIncoming(request));
    if (closing) reply.headers.connection = "close";
    await writeReply(response, reply, stopping.signal);
  };

  const headersTimeout = Math.min(requestTimeoutMs, MAX_HEADERS_MS);
  const server = createServer(
    { headersTimeout, requestTimeout: requestTimeoutMs, connectionsCheckingInterval: 500, keepAliveTimeout: IDLE_MS },
    (request, response) => void serve(request, response).catch(() => response.destroy()),
  );
  // This one ends a client that stops reading its response.
  server.timeout = Math.max(IDLE_MS, 2 * requestTimeoutMs);
  const limits: Record<string, Refusal> = {
    ERR_HTTP_REQUEST_TIMEOUT: {
      status: 408,
      detail: `The request passed the timeout of ${headersTimeout / 1000} s for its headers or ${requestTimeoutMs / 1000} s in all.`,
    },
    HPE_HEADER_OVERFLOW: { status: 431, detail: `The URL and headers are over the limit of ${maxHeaderSize} bytes.` },
  };
  server.on("clientError", ({ code = "" }: NodeJS.ErrnoException, socket) => {
    void hangUp(socket, limits[code] ?? { status: 400, detail: "The request is not valid HTTP." });
  });

  await once(server.listen({ host, port, backlog: 2048 }), "listening");
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      closing = true;
      stopping.abort();
      const closed = once(server.close(), "close");
      if (open === 0) server.closeAllConnections();
      const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_MS);
      await closed;
      clearTimeout(deadline);
    },
  };
}

function toIncoming(request: IncomingMessage): Incoming {
  const { method = "GET", url = "/", headers } = request;
  return {
    method,
    target: url,
    headers: {
      get: (name) => (headers[name] as string | undefined) ?? null,
      entries: () => Object.entries(headers).map(([name, value]) => [name, String(value)]),
    },
    body: chunksOf(request),
  };
}

// Leaving a stream's own iterator early would close the socket before the refusal is sent. Here the
// rest of an oversized body flows on and is thrown away.
async function* chunksOf(request: IncomingMessage): AsyncGenerator<Uint8Array> {
  yield await new Promise<Buffer>((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const done = (): void => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks));
    const collect = (chunk: Buffer): void => {
      chunks.push(chunk);
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) return;
      request.off("data", collect).off("end", done);
      done();
    };
    request.on("data", collect).on("end", done).on("error", reject);
  });
}

async function hangUp(socket: Duplex, { status, detail }: Refusal): Promise<void> {
  const body = await problem(status, detail).text();
  const head = `HTTP/1.1 ${status} \r\nconnection: close\r\ncontent-type: application/problem+json\r\ncontent-length: ${body.length}`;
  if (socket.writable) socket.write(`${head}\r\n\r\n${body}`);
  socket.destroy();
}
