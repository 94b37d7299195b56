import type { Article, Result } from "@copydesk/core/articles";
import { describeErrors, toUserErrors, type UserError } from "@copydesk/core/params";
import { GraphQLError } from "graphql";
import { userErrorsOf } from "../../pothos/index.js";

/** What a mutation answers with. */
export type Payload = { article: Article | null; userErrors: UserError[] };

/** A write's result as its payload. */
export function toPayload(result: Result<Article>): Payload {
  return { article: result.ok ? result.value : null, userErrors: userErrorsOf(result) };
}

/** A query has no payload to carry `userErrors`, so they travel in the error's extensions. */
export function orThrow<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  const extensions = { code: "BAD_USER_INPUT", userErrors: toUserErrors(result.errors) };
  throw new GraphQLError(describeErrors(result.errors), { extensions });
}
