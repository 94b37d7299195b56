import { type Change, type ChangePage, changeTypes, type Revision, type RevisionPage } from "@copydesk/core/articles";
import type { Builder } from "./builder.js";
import { HANDS_ON, needsContent, WITHOUT_CONTENT } from "./content-needed.js";
import type { Parts } from "./parts.js";
import { orThrow, toPayload } from "./results.js";

/** An article's `revisions`, and `restoreRevision`. */
export function addRevisions(builder: Builder, { Article, PageInfo, UpdateArticlePayload }: Parts): void {
  const Revision = builder.objectRef<Revision>("Revision").implement({
    description: "`article` is the article as it was.",
    fields: (t) => ({
      version: t.exposeInt("version", WITHOUT_CONTENT),
      replacedAt: t.expose("replacedAt", { type: "DateTime", ...WITHOUT_CONTENT }),
      article: t.expose("article", { type: Article, ...HANDS_ON }),
    }),
  });
  const RevisionConnection = builder.objectRef<RevisionPage>("RevisionConnection").implement({
    fields: (t) => ({
      nodes: t.field({
        type: [Revision],
        ...HANDS_ON,
        // Most articles have few, so a list of articles is not charged a full page for each.
        resolve: ({ nodes }, _args, { budget }) => {
          budget.spendPage(nodes.length);
          return nodes;
        },
      }),
      pageInfo: t.expose("pageInfo", { type: PageInfo, ...WITHOUT_CONTENT }),
      totalCount: t.int({ resolve: (page) => page.totalCount(), ...WITHOUT_CONTENT }),
    }),
  });

  builder.objectField(Article, "revisions", (t) =>
    t.field({
      description: "Earlier versions, newest first. A reader gets none.",
      type: RevisionConnection,
      args: { first: t.arg.int(), after: t.arg.string() },
      ...WITHOUT_CONTENT,
      resolve: async ({ id }, page, { articles }, info) =>
        orThrow(await articles.revisions(id, page, { content: needsContent(info) })),
    }),
  );
  builder.mutationField("restoreRevision", (t) =>
    t.field({
      description: "An update with an earlier version's fields. The slug, the former paths and `publishedAt` stay.",
      type: UpdateArticlePayload,
      args: { id: t.arg.id({ required: true }), version: t.arg.int({ required: true }), expectedVersion: t.arg.int() },
      resolve: async (_root, { id, version, ...input }, { articles }) =>
        toPayload(await articles.restoreRevision(id, version, input)),
    }),
  );
}

/** The log. */
export function addChanges(builder: Builder, { PageInfo }: Parts): void {
  const ChangeType = builder.enumType("ChangeType", { values: changeTypes });
  const Change = builder.objectRef<Change>("Change").implement({
    fields: (t) => ({
      cursor: t.exposeString("cursor"),
      type: t.expose("type", { type: ChangeType }),
      articleId: t.exposeID("articleId"),
      slug: t.exposeString("slug"),
      version: t.exposeInt("version"),
      at: t.expose("at", { type: "DateTime" }),
    }),
  });
  const ChangeConnection = builder.objectRef<ChangePage>("ChangeConnection").implement({
    fields: (t) => ({
      nodes: t.expose("nodes", { type: [Change] }),
      pageInfo: t.expose("pageInfo", { type: PageInfo }),
    }),
  });

  builder.queryField("changes", (t) =>
    t.field({
      description: "The log of every write, oldest first. For editors.",
      type: ChangeConnection,
      args: { first: t.arg.int(), after: t.arg.string() },
      resolve: async (_root, page, { articles, budget }) => {
        budget.spendPage(page.first);
        return orThrow(await articles.changes(page));
      },
    }),
  );
  builder.subscriptionType({
    fields: (t) => ({
      change: t.field({
        description: "The log after a cursor, or from its end, and then each new entry. For editors.",
        type: Change,
        args: { after: t.arg.string() },
        subscribe: async (_root, input, { articles, signal }) => orThrow(await articles.follow(input, { signal })),
        resolve: (change) => orThrow(change),
      }),
    }),
  });
}
