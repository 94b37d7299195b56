import { isIP } from "node:net";
import type { Incoming } from "../http/exchange.js";

const WINDOW_MS = 60_000;
const MAX_ADDRESSES = 50_000;

type Window = { ends: number; count: number };

/** Counts a client's request. Past `limit` in a minute, it gives the seconds that the client must wait. */
export function rateLimiter(limit: number, maxAddresses = MAX_ADDRESSES): (client: string) => number | undefined {
  // Two generations bound the memory with no sweep. A flood of addresses shortens what is remembered.
  let [recent, older] = [new Map<string, Window>(), new Map<string, Window>()];
  let turnedAt = performance.now();
  return (client) => {
    const now = performance.now();
    if (now - turnedAt >= WINDOW_MS || recent.size >= maxAddresses) {
      [recent, older, turnedAt] = [new Map(), recent, now];
    }
    let window = recent.get(client) ?? older.get(client);
    if (!window || window.ends <= now) window = { ends: now + WINDOW_MS, count: 0 };
    recent.set(client, window);
    return ++window.count > limit ? Math.ceil((window.ends - now) / 1000) : undefined;
  };
}

/** Whom a request counts against: its IPv4 address, or its IPv6 network. */
export function clientOf({ headers, address }: Incoming, trustProxy: boolean): string {
  // The proxy adds the last entry. Those before it are the client's own word.
  const forwarded = trustProxy ? headers.get("x-forwarded-for")?.split(",").at(-1)?.trim() : undefined;
  return networkOf(forwarded ?? "") ?? networkOf(address?.() ?? "") ?? "unknown";
}

// The result is built anew: a slice of the header would keep the whole header in memory.
function networkOf(given: string): string | undefined {
  const address = given.replace(/^\[(.*)](?::\d+)?$|^([\d.]+):\d+$/, "$1$2").replace(/%.*/, "");
  const version = isIP(address);
  if (version === 0) return undefined;
  const host = new URL(`http://[${version === 4 ? "::ffff:" : ""}${address}]`).hostname.slice(1, -1);
  if (/^::ffff:\w+:\w+$/.test(host)) return host;
  // One subscriber has a whole /64.
  const [head = [], tail = []] = host.split("::").map((half) => half.split(":").filter(Boolean));
  return [...head, ...Array(8 - head.length - tail.length).fill("0"), ...tail].slice(0, 4).join(":");
}
