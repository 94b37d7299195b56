import type { SearchHit, SearchPage, SnippetPart, TagCount } from "@copydesk/core/articles";
import { type GraphQLResolveInfo, Kind, type SelectionSetNode } from "graphql";
import type { Builder } from "./builder.js";
import { HANDS_ON, needsContent, WITHOUT_CONTENT } from "./content-needed.js";
import type { Parts } from "./parts.js";
import { orThrow } from "./results.js";

function asksForSnippet({ fieldNodes, fragments }: GraphQLResolveInfo): boolean {
  const asks = (set: SelectionSetNode | undefined): boolean =>
    (set?.selections ?? []).some((selection) => {
      if (selection.kind === Kind.FRAGMENT_SPREAD) return asks(fragments[selection.name.value]?.selectionSet);
      if (selection.kind === Kind.INLINE_FRAGMENT || selection.name.value === "nodes")
        return asks(selection.selectionSet);
      return selection.name.value === "snippet";
    });
  return fieldNodes.some(({ selectionSet }) => asks(selectionSet));
}

/** `searchArticles` and `tags`. */
export function addSearch(builder: Builder, { Article, ArticleFilter, PageInfo }: Parts): void {
  const SnippetPart = builder.objectRef<SnippetPart>("SnippetPart").implement({
    fields: (t) => ({ text: t.exposeString("text"), match: t.exposeBoolean("match") }),
  });
  const SearchHit = builder.objectRef<SearchHit>("SearchHit").implement({
    fields: (t) => ({
      article: t.expose("article", { type: Article, ...HANDS_ON }),
      score: t.exposeFloat("score", WITHOUT_CONTENT),
      snippet: t.expose("snippet", { type: [SnippetPart], ...WITHOUT_CONTENT }),
    }),
  });
  const SearchConnection = builder.objectRef<SearchPage>("SearchConnection").implement({
    fields: (t) => ({
      nodes: t.expose("nodes", { type: [SearchHit], ...HANDS_ON }),
      pageInfo: t.expose("pageInfo", { type: PageInfo, ...WITHOUT_CONTENT }),
      totalCount: t.int({ resolve: (page) => page.totalCount(), ...WITHOUT_CONTENT }),
    }),
  });
  const TagCount = builder.objectRef<TagCount>("TagCount").implement({
    fields: (t) => ({ name: t.exposeString("name"), count: t.exposeInt("count") }),
  });

  builder.queryFields((t) => ({
    searchArticles: t.field({
      description: 'Best first. Any word may match, `"a phrase"` must, and `-word` must not.',
      type: SearchConnection,
      args: {
        query: t.arg.string({ required: true }),
        prefix: t.arg.boolean({ description: "Completes the last word." }),
        filter: t.arg({ type: ArticleFilter }),
        first: t.arg.int(),
        after: t.arg.string(),
      },
      resolve: async (_root, { filter, ...input }, { articles, budget }, info) => {
        budget.spendPage(input.first);
        const options = { content: needsContent(info), snippet: asksForSnippet(info) };
        return orThrow(await articles.search({ ...input, ...filter }, options));
      },
    }),
    tags: t.field({
      description: "With how many articles have each, commonest first.",
      type: [TagCount],
      args: { first: t.arg.int() },
      resolve: async (_root, input, { articles }) => orThrow(await articles.tags(input)),
    }),
  }));
}
