import type { Article, ArticlePage, PageInfo, Result } from "@copydesk/core/articles";
import { describeErrors, toUserErrors } from "@copydesk/core/params";
import { GraphQLError } from "graphql";
import { ArticleType } from "./article.js";
import { builder } from "./builder.js";
import { ArticleOrder, ArticleStatus, TimeUnit } from "./enums.js";

const ArticleFilter = builder.inputType("ArticleFilter", {
  fields: (t) => ({
    status: t.field({ type: ArticleStatus }),
    breaking: t.boolean(),
    tag: t.string(),
    publishedFrom: t.field({ type: "Timestamp", description: "Inclusive." }),
    publishedBefore: t.field({ type: "Timestamp", description: "Exclusive." }),
    timeUnit: t.field({ type: TimeUnit }),
  }),
});

const ArticleEdge = builder.objectRef<ArticlePage["edges"][number]>("ArticleEdge").implement({
  fields: (t) => ({ cursor: t.exposeString("cursor"), node: t.expose("node", { type: ArticleType }) }),
});

const PageInfoType = builder.objectRef<PageInfo>("PageInfo").implement({
  fields: (t) => ({
    hasNextPage: t.exposeBoolean("hasNextPage"),
    hasPreviousPage: t.exposeBoolean("hasPreviousPage"),
    startCursor: t.exposeString("startCursor", { nullable: true }),
    endCursor: t.exposeString("endCursor", { nullable: true }),
  }),
});

const ArticleConnection = builder.objectRef<ArticlePage>("ArticleConnection").implement({
  fields: (t) => ({
    edges: t.expose("edges", { type: [ArticleEdge] }),
    nodes: t.expose("nodes", { type: [ArticleType] }),
    pageInfo: t.expose("pageInfo", { type: PageInfoType }),
    totalCount: t.int({ resolve: (page) => page.totalCount() }),
  }),
});

builder.queryType({
  fields: (t) => ({
    article: t.field({
      description: "By exactly one of `id` and `slug`. A former slug finds the article too.",
      type: ArticleType,
      nullable: true,
      args: { id: t.arg.id(), slug: t.arg.string() },
      resolve: (_root, lookup, { articles }) => articles.find(lookup).then(orNull),
    }),
    articles: t.field({
      type: ArticleConnection,
      args: {
        first: t.arg.int(),
        after: t.arg.string(),
        last: t.arg.int(),
        before: t.arg.string(),
        filter: t.arg({ type: ArticleFilter }),
        orderBy: t.arg({ type: ArticleOrder, defaultValue: "CREATED_DESC" }),
      },
      resolve: async (_root, { filter, ...page }, { articles, budget }) => {
        budget.spendPage(page.first ?? page.last);
        return orThrow(await articles.list({ ...page, ...filter }));
      },
    }),
  }),
});

function orNull(result: Result<Article>): Article | null {
  return !result.ok && result.errors[0]?.code === "not_found" ? null : orThrow(result);
}

// A query has no payload to carry `userErrors`, so they travel in the error's extensions.
function orThrow<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  const extensions = { code: "BAD_USER_INPUT", userErrors: toUserErrors(result.errors) };
  throw new GraphQLError(describeErrors(result.errors), { extensions });
}
