import { at, type Failure, type FieldError, fail, ok, type Result } from "../../result.js";
import { type Article, type StoredArticle, show } from "../model/article.js";
import type { Outcome } from "../store/store.js";
import type { Context } from "./context.js";

/** The failure of a look-up by `field`. An article that the caller may not see gets it too. */
export function notFound(field: "id" | "slug" | "path"): Failure {
  return at(field, fail("not_found", "matches no article"));
}

/** The failure of a write that expected another version, if this is one. */
export function stale({ version }: StoredArticle, expected: unknown): Failure | undefined {
  if (expected === null || expected === undefined || expected === version) return undefined;
  return at("expectedVersion", fail("stale", `is stale: the article is at version ${version}`, { version }));
}

/** An article as this caller may see it. Every article leaves the core through here. */
export function shown(context: Context, stored: StoredArticle, now: string = context.now()): Article {
  return show(stored, context.own[context.caller], now);
}

/** What the store decided, as the caller's result. `objections` are why the core gave it nothing to write. */
export function toResult(context: Context, outcome: Outcome, objections: FieldError[] = []): Result<Article> {
  switch (outcome.kind) {
    case "missing":
      return notFound("id");
    case "refused":
      return outcome.failure;
    case "conflict": {
      const { paths = [], fields = [] } = outcome.held ?? {};
      const taken = [
        ...[...outcome.on, ...fields].map((field) => at(field, fail("taken", "is already taken"))),
        ...paths.map((path) => at("formerPaths", fail("taken", `has ${path}, which is already taken`, { path }))),
      ];
      return { ok: false, errors: [...taken.flatMap(({ errors }) => errors), ...objections] };
    }
    default:
      return objections.length > 0 ? { ok: false, errors: objections } : ok(shown(context, outcome.article));
  }
}
