import type { DocumentNode } from "graphql";
import { LRUCache } from "lru-cache";

const MAX_BYTES = 16 * 1024 * 1024;
// What a token, its nodes, their locations and its share of a plan take on the heap, rounded up.
const BYTES_PER_TOKEN = 1000;

/** Parsed queries by their text, bounded by the memory they take. Yoga's own cache only counts them. */
export function createDocumentCache(): LRUCache<string, DocumentNode> {
  return new LRUCache({
    maxSize: MAX_BYTES,
    maxEntrySize: MAX_BYTES / 8,
    sizeCalculation: (document, text) => 4 * text.length + BYTES_PER_TOKEN * (document.tokenCount ?? text.length),
  });
}
