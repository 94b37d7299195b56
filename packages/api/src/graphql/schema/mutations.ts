import type { Article, Result } from "@copydesk/core/articles";
import { toUserErrors, type UserError } from "@copydesk/core/params";
import { ArticleType } from "./article.js";
import { builder } from "./builder.js";
import { SlugStyle, TimeUnit, UserErrorCode } from "./enums.js";

type Payload = { article: Article | null; userErrors: UserError[] };

const UserErrorType = builder.objectRef<UserError>("UserError").implement({
  fields: (t) => ({
    field: t.exposeStringList("field", {
      description: 'The path inside the input, without `input` itself: `["tags", "2"]`.',
    }),
    code: t.expose("code", { type: UserErrorCode }),
    message: t.exposeString("message"),
  }),
});

const CreateArticleInput = builder.inputType("CreateArticleInput", {
  fields: (t) => ({
    title: t.string({ required: true }),
    content: t.string({ required: true }),
    breaking: t.boolean(),
    slug: t.string(),
    slugStyle: t.field({ type: SlugStyle }),
    tags: t.stringList(),
    metadata: t.field({ type: "JSONObject" }),
    locale: t.string(),
    publishedAt: t.field({ type: "Timestamp" }),
    timeUnit: t.field({ type: TimeUnit }),
  }),
});

const UpdateArticleInput = builder.inputType("UpdateArticleInput", {
  description: "An absent field keeps its value. `null` clears a field that may be empty.",
  fields: (t) => ({
    title: t.string(),
    content: t.string(),
    breaking: t.boolean(),
    slug: t.string(),
    slugStyle: t.field({ type: SlugStyle }),
    regenerateSlug: t.boolean(),
    tags: t.stringList(),
    metadata: t.field({ type: "JSONObject" }),
    locale: t.string(),
    publishedAt: t.field({ type: "Timestamp" }),
    timeUnit: t.field({ type: TimeUnit }),
    expectedVersion: t.int(),
  }),
});

function articlePayload(name: string) {
  return builder.objectRef<Payload>(name).implement({
    fields: (t) => ({
      article: t.expose("article", { type: ArticleType, nullable: true }),
      userErrors: t.expose("userErrors", { type: [UserErrorType] }),
    }),
  });
}

const CreateArticlePayload = articlePayload("CreateArticlePayload");
const UpdateArticlePayload = articlePayload("UpdateArticlePayload");
const DeleteArticlePayload = builder.objectRef<Payload>("DeleteArticlePayload").implement({
  fields: (t) => ({
    deletedId: t.id({ nullable: true, resolve: ({ article }) => article?.id }),
    userErrors: t.expose("userErrors", { type: [UserErrorType] }),
  }),
});

builder.mutationType({
  fields: (t) => ({
    createArticle: t.field({
      type: CreateArticlePayload,
      args: { input: t.arg({ type: CreateArticleInput, required: true }) },
      resolve: async (_root, { input }, { articles }) => toPayload(await articles.create(input)),
    }),
    updateArticle: t.field({
      type: UpdateArticlePayload,
      args: { id: t.arg.id({ required: true }), input: t.arg({ type: UpdateArticleInput, required: true }) },
      resolve: async (_root, { id, input }, { articles }) => toPayload(await articles.update(id, input)),
    }),
    deleteArticle: t.field({
      type: DeleteArticlePayload,
      args: { id: t.arg.id({ required: true }), expectedVersion: t.arg.int() },
      resolve: async (_root, { id, ...input }, { articles }) => toPayload(await articles.delete(id, input)),
    }),
  }),
});

function toPayload(result: Result<Article>): Payload {
  return result.ok
    ? { article: result.value, userErrors: [] }
    : { article: null, userErrors: toUserErrors(result.errors) };
}
