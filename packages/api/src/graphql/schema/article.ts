import type { Article } from "@copydesk/core/articles";
import { builder } from "./builder.js";
import { ArticleStatus } from "./enums.js";

/** The `Article` type. */
export const ArticleType = builder.objectRef<Article>("Article").implement({
  fields: (t) => ({
    id: t.exposeID("id"),
    title: t.exposeString("title"),
    content: t.string({ resolve: ({ content }, _args, { budget }) => budget.spendText(content) }),
    breaking: t.exposeBoolean("breaking"),
    slug: t.exposeString("slug"),
    formerSlugs: t.exposeStringList("formerSlugs"),
    tags: t.exposeStringList("tags"),
    metadata: t.expose("metadata", { type: "JSONObject" }),
    locale: t.exposeString("locale", { nullable: true }),
    status: t.expose("status", { type: ArticleStatus }),
    publishedAt: t.expose("publishedAt", { type: "DateTime", nullable: true }),
    createdAt: t.expose("createdAt", { type: "DateTime" }),
    updatedAt: t.expose("updatedAt", { type: "DateTime" }),
    version: t.exposeInt("version"),
  }),
});
