import { once, setMaxListeners } from "node:events";
import { createServer, type IncomingMessage, maxHeaderSize, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import type { Duplex } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { problem } from "@copydesk/core/params";
import type { Refusal } from "../http/exchange.js";
import type { App } from "./app.js";
import { watchArrivals } from "./arrivals.js";
import { hasMuchUnread, toIncoming } from "./incoming.js";
import { writeAndLeave, writeAnswer } from "./write-answer.js";

/** Where to listen, how long a client may take to send a request, and how many may be connected. */
export type ListenOptions = { host: string; port: number; requestTimeoutMs: number; maxConnections?: number };

/** A server that is listening. */
export type Listener = {
  url: string;
  /** Stops listening, and resolves when the requests in hand are answered or their time is up. */
  close(): Promise<void>;
};

const MAX_CONNECTIONS = 8192;
const MAX_PIPELINED = 1024;
const DRAIN_EVERY_MS = 200;
const MAX_HEADERS_MS = 10_000;
// Longer than the idle timeout of common proxies, which must be the ones to close.
const IDLE_MS = 65_000;
const SHUTDOWN_MS = 15_000;
// After an answer this slow, others may have given up waiting, and their requests are not worth the work.
const SLOW_MS = 200;
const STRAINED_MS = 5000;

/** Serves an app on Node's own HTTP server. */
export async function listen(app: App, options: ListenOptions): Promise<Listener> {
  const { host, port, requestTimeoutMs, maxConnections = MAX_CONNECTIONS } = options;
  let [connections, open, pipelined] = [0, 0, 0];
  let drainedAt = Number.NEGATIVE_INFINITY;
  let strainedUntil = 0;
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const answered = (): void => {
    if (--open === 0 && signal.aborted) server.closeAllConnections();
  };
  // A pipelined answer waits for its connection, and Node does not tell it if that closes first.
  const queue = (socket: Socket, response: ServerResponse): void => {
    const gone = (): void => {
      pipelined--;
      response.emit("close");
    };
    pipelined++;
    socket.setMaxListeners(0).once("close", gone);
    response.once("socket", () => {
      pipelined--;
      socket.off("close", gone);
    });
  };
  const serve = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { socket } = request;
    if (!response.socket && pipelined >= MAX_PIPELINED) socket.destroy();
    if (socket.destroyed) return;
    if (!response.socket) queue(socket, response);
    open++;
    response.once("close", answered);
    if (performance.now() < strainedUntil && (await hasLeft(socket))) return;
    const started = performance.now();
    const answer = await app(toIncoming(request, afterArrivals));
    const now = performance.now();
    if (now - started > SLOW_MS) strainedUntil = now + STRAINED_MS;
    if (signal.aborted) answer.headers.connection = "close";
    // The rest of a refused body is read and thrown away, for clients that listen only once they have sent it.
    // That costs nearly as much as serving it, so few large ones get the courtesy.
    if (answer.status >= 400 && typeof answer.body === "string" && hasMuchUnread(request)) {
      if (performance.now() - drainedAt < DRAIN_EVERY_MS) return writeAndLeave(response, answer, answer.body);
      drainedAt = performance.now();
    }
    request.resume();
    return writeAnswer(response, answer, signal);
  };

  const headersTimeout = Math.min(requestTimeoutMs, MAX_HEADERS_MS);
  const server = createServer(
    { headersTimeout, requestTimeout: requestTimeoutMs, connectionsCheckingInterval: 500, keepAliveTimeout: IDLE_MS },
    (request, response) => void serve(request, response).catch(() => response.destroy()),
  );
  const afterArrivals = watchArrivals(server);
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
  server.on("connection", (socket) => {
    socket.once("close", () => connections--);
    if (++connections <= maxConnections) return;
    void hangUp(socket, { status: 503, detail: `The server is at its limit of ${maxConnections} connections.` });
  });

  await once(server.listen({ host, port, backlog: 2048 }), "listening");
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      stopping.abort();
      const closed = once(server.close(), "close");
      if (open === 0) server.closeAllConnections();
      const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_MS);
      await closed;
      clearTimeout(deadline);
    },
  };
}

// The end of a connection is read a turn of the event loop after its request.
async function hasLeft(socket: Socket): Promise<boolean> {
  await setImmediate();
  await setImmediate();
  return !socket.writable;
}

async function hangUp(socket: Duplex, { status, detail }: Refusal): Promise<void> {
  const body = await problem(status, detail).text();
  const head = [`HTTP/1.1 ${status} `, "connection: close", "content-type: application/problem+json"];
  if (status === 503) head.push("retry-after: 1");
  if (socket.writable) socket.write([...head, `content-length: ${body.length}`, "", body].join("\r\n"));
  socket.destroy();
}
