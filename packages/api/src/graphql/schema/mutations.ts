import type { Builder } from "./builder.js";
import type { Parts } from "./parts.js";
import { type Payload, toPayload } from "./results.js";

/** `createArticle`, `updateArticle` and `deleteArticle`. */
export function addMutations(builder: Builder, parts: Parts): void {
  const DeleteArticlePayload = builder.objectRef<Payload>("DeleteArticlePayload").implement({
    fields: (t) => ({
      deletedId: t.id({ nullable: true, resolve: ({ article }) => article?.id }),
      userErrors: t.expose("userErrors", { type: [parts.UserError] }),
    }),
  });

  builder.mutationType({
    fields: (t) => ({
      createArticle: t.field({
        type: parts.CreateArticlePayload,
        args: { input: t.arg({ type: parts.CreateArticleInput, required: true }) },
        resolve: async (_root, { input }, { articles }) => toPayload(await articles.create(input)),
      }),
      updateArticle: t.field({
        type: parts.UpdateArticlePayload,
        args: { id: t.arg.id({ required: true }), input: t.arg({ type: parts.UpdateArticleInput, required: true }) },
        resolve: async (_root, { id, input }, { articles }) => toPayload(await articles.update(id, input)),
      }),
      deleteArticle: t.field({
        type: DeleteArticlePayload,
        args: { id: t.arg.id({ required: true }), expectedVersion: t.arg.int() },
        resolve: async (_root, { id, ...input }, { articles }) => toPayload(await articles.delete(id, input)),
      }),
    }),
  });
}
