import { createHash } from "node:crypto";
import { GraphQLError } from "graphql";
import type { GraphQLParams } from "graphql-yoga";
import { LRUCache } from "lru-cache";
import { malformed } from "./params.js";

const MAX_QUERIES = 1000;
const MAX_CHARACTERS = 2 * 1024 * 1024;
const MAX_QUERY = 64 * 1024;

/** Apollo's automatic persisted queries, in two steps. Between them a plugin may refuse a query, or supply one. */
export type PersistedQueries = {
  /** Fills in the query that a known hash stands for. */
  recall(params: GraphQLParams): GraphQLParams;
  /** Keeps a query that came with its hash, or asks the client for the one that is missing. */
  remember(params: GraphQLParams): GraphQLParams;
};

/** An empty, bounded memory of queries by their SHA-256. A client sends again one that has been forgotten. */
export function createPersistedQueries(): PersistedQueries {
  const queries = new LRUCache<string, string>({
    max: MAX_QUERIES,
    maxSize: MAX_CHARACTERS,
    maxEntrySize: MAX_QUERY,
    sizeCalculation: (query) => query.length + 1,
  });
  const offered = new WeakMap<object, [hash: string, query: string]>();

  return {
    recall(params) {
      const persisted = params.extensions?.persistedQuery;
      if (!persisted) return params;
      const hash: unknown = persisted.sha256Hash;
      if (params.query) {
        // A query needs no hash to run. Under a wrong one it is not kept.
        const fits = createHash("sha256").update(params.query).digest("hex") === hash;
        if (fits) offered.set(persisted, [hash, params.query]);
        return params;
      }
      if (persisted.version !== 1 || typeof hash !== "string") {
        throw malformed('"persistedQuery" needs "version": 1 and a "sha256Hash".');
      }
      return { ...params, query: queries.get(hash) } as GraphQLParams;
    },
    remember(params) {
      const persisted = params.extensions?.persistedQuery;
      if (!persisted) return params;
      if (!params.query) {
        // Clients know this error by its very words.
        const extensions = { code: "PERSISTED_QUERY_NOT_FOUND", http: { status: 404, spec: true } };
        throw new GraphQLError("PersistedQueryNotFound", { extensions });
      }
      const entry = offered.get(persisted);
      if (entry) queries.set(...entry);
      return params;
    },
  };
}
