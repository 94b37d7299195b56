import type { Incoming, Reply } from "./exchange.js";

const ALLOWED = [
  "Authorization, Content-Type, If-Match, If-None-Match, Last-Event-ID, Prefer, X-Request-Id",
  "Apollo-Require-Preflight, X-Apollo-Operation-Name, Apollographql-Client-Name, Apollographql-Client-Version",
].join(", ");
const EXPOSED = "Content-Location, ETag, Ignored-Keys, Location, Preference-Applied, Retry-After, X-Request-Id";

/** Whether a browser is asking what it may send. */
export function isPreflight({ method, headers }: Incoming): boolean {
  return method === "OPTIONS" && headers.get("access-control-request-method") !== null;
}

/** Lets the page that sent a request read its reply, if its origin is one of `origins`. */
export function allowOrigin(request: Incoming, { headers }: Reply, origins: readonly string[]): void {
  if (origins.length === 0) return;
  headers.vary = headers.vary ? `${headers.vary}, Origin` : "Origin";
  const origin = request.headers.get("origin");
  if (origin === null || !(origins.includes(origin) || origins.includes("*"))) return;
  headers["access-control-allow-origin"] = origins.includes(origin) ? origin : "*";
  if (isPreflight(request)) {
    headers["access-control-allow-methods"] = "GET, POST, PATCH, DELETE";
    headers["access-control-allow-headers"] = ALLOWED;
    headers["access-control-max-age"] = "600";
  } else {
    headers["access-control-expose-headers"] = EXPOSED;
  }
}
