import { at, type Failure, fail, ok, type Result } from "../../result.js";
import { type Article, type StoredArticle, withStatus } from "../model/article.js";
import type { Outcome } from "../store/store.js";

/** The failure of a look-up by `field`. An article that the caller may not see gets it too. */
export function notFound(field: "id" | "slug"): Failure {
  return at(field, fail("not_found", "matches no article"));
}

/** The failure of a write that expected another version, if this is one. */
export function stale({ version }: StoredArticle, expected: number | null | undefined): Failure | undefined {
  if (expected === null || expected === undefined || expected === version) return undefined;
  return at("expectedVersion", fail("stale", `is stale: the article is at version ${version}`, { version }));
}

/** What the store decided, as the caller's result. */
export function toResult(outcome: Outcome, now: string): Result<Article> {
  switch (outcome.kind) {
    case "missing":
      return notFound("id");
    case "refused":
      return outcome.failure;
    case "conflict":
      return { ok: false, errors: outcome.on.flatMap((field) => at(field, fail("taken", "is already taken")).errors) };
    default:
      return ok(withStatus(outcome.article, now));
  }
}
