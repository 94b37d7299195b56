import { LRUCache } from "lru-cache";

/** The media type that every client reads. */
export const JSON_TYPE = "application/json";
/** The media type whose statuses tell a request that ran from one that did not. */
export const GRAPHQL_TYPE = "application/graphql-response+json";
/** Server-sent events. */
export const EVENTS_TYPE = "text/event-stream";

/** What a client wants: the `type` of a result, whether it takes a stream, and whether it would rather have a page. */
export type Accepted = { type: string; stream: boolean; page: boolean };

const PAGE_TYPE = "text/html";
// Among equal weights, the first that the header names wins. If it names none, JSON does.
const OFFERS = [PAGE_TYPE, GRAPHQL_TYPE, JSON_TYPE, EVENTS_TYPE];

const recent = new LRUCache<string, Accepted>({ max: 32, memoMethod: negotiate });

/** Reads an `Accept` header by its weights (RFC 9110, 12.5.1). A client that accepts nothing of ours gets JSON. */
export function readAccept(header: string | null): Accepted {
  return recent.get(header || "*/*") ?? recent.memo(header || "*/*");
}

function negotiate(header: string): Accepted {
  const weights = new Map<string, number>();
  for (const range of header.toLowerCase().split(",")) {
    const weight = Number(/;\s*q=([\d.]+)/.exec(range)?.[1]);
    weights.set(range.replace(/;.*/, "").trim(), Number.isNaN(weight) ? 1 : weight);
  }
  const weigh = (type: string): number =>
    weights.get(type) ?? weights.get(type.replace(/\/.*/, "/*")) ?? weights.get("*/*") ?? 0;
  const ranked = [...OFFERS.filter((type) => weights.has(type)), JSON_TYPE, GRAPHQL_TYPE, EVENTS_TYPE]
    .filter((type) => weigh(type) > 0)
    .sort((a, b) => weigh(b) - weigh(a));
  return {
    type: ranked.find((type) => type !== PAGE_TYPE) ?? JSON_TYPE,
    stream: ranked.includes(EVENTS_TYPE),
    page: ranked[0] === PAGE_TYPE,
  };
}
