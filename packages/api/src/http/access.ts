import { createHash, timingSafeEqual } from "node:crypto";
import type { Caller } from "@copydesk/core/articles";
import type { Incoming, Refusal } from "./exchange.js";

type Headers = Incoming["headers"];

const LOOPBACK = /^(?:localhost|127(?:\.\d{1,3}){3}|\[::1])$/i;
const FORWARDING = [
  "forwarded",
  "via",
  "x-forwarded-for",
  "x-forwarded-host",
  "x-forwarded-port",
  "x-forwarded-proto",
  "x-forwarded-server",
  "x-real-ip",
  "cf-connecting-ip",
  "true-client-ip",
];

/** Whether a host name or address means this machine. */
export function isLoopback(host: string): boolean {
  return host === "::1" || LOOPBACK.test(host);
}

/** Tells who is calling. What a caller may then do is the core's decision. */
export function identifier(
  tokens: readonly string[],
  origins: readonly string[],
): (headers: Headers) => Caller | Refusal {
  if (tokens.length === 0) return (headers) => stranger(headers, origins) ?? "editor";
  // Digests have one length, so the comparison's time tells nothing of a token's.
  const digests = tokens.map(digest);
  return (headers) => {
    const authorization = headers.get("authorization") ?? "";
    // Apollo's usual auth link sends one of these when it has no token.
    if (/^(?:Bearer)? *$/i.test(authorization)) return "reader";
    const given = digest(/^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? "");
    if (digests.filter((known) => timingSafeEqual(known, given)).length > 0) return "editor";
    const advice =
      'Send "Authorization: Bearer" and a token from COPYDESK_TOKEN, or no such header to read published articles.';
    return { status: 401, detail: `The token is wrong. ${advice}` };
  };
}

// With no token everyone is an editor, so a web page, a rebound DNS name or a proxy must not get in.
function stranger(headers: Headers, origins: readonly string[]): Refusal | undefined {
  const refuse = (what: string, remedy = "Set COPYDESK_TOKEN to serve others."): Refusal => ({
    status: 403,
    detail: `With no token set, this server is for its own machine only, and this request has ${what}. ${remedy}`,
  });
  const host = headers.get("host") ?? "";
  if (!LOOPBACK.test(host.replace(/:\d+$/, ""))) return refuse("a foreign Host");
  const origin = headers.get("origin");
  if (origin !== null && origin !== `http://${host}` && origin !== `https://${host}` && !origins.includes(origin)) {
    return refuse("a foreign Origin", "Allow it with --cors-origin.");
  }
  const forwarding = FORWARDING.find((name) => headers.get(name) !== null);
  return forwarding === undefined ? undefined : refuse(`the forwarding header ${forwarding}`);
}

function digest(token: string): Buffer {
  return createHash("sha256").update(token).digest();
}
