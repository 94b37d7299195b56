import { type Article, type ArticlePage, articleOrders, type Checked, type Result } from "@copydesk/core/articles";
import { toUserErrors } from "@copydesk/core/params";
import type { Builder } from "./builder.js";
import { HANDS_ON, needsContent, WITHOUT_CONTENT } from "./content-needed.js";
import type { Parts } from "./parts.js";
import { orThrow } from "./results.js";

/** `article`, `articles` and `checkArticle`. */
export function addQueries(builder: Builder, parts: Parts): void {
  const { Article, PageInfo, UserError } = parts;
  const ArticleOrder = builder.enumType("ArticleOrder", { values: articleOrders });
  const ArticleEdge = builder.objectRef<ArticlePage["edges"][number]>("ArticleEdge").implement({
    fields: (t) => ({
      cursor: t.exposeString("cursor", WITHOUT_CONTENT),
      node: t.expose("node", { type: Article, ...HANDS_ON }),
    }),
  });
  const ArticleConnection = builder.objectRef<ArticlePage>("ArticleConnection").implement({
    fields: (t) => ({
      edges: t.expose("edges", { type: [ArticleEdge], ...HANDS_ON }),
      nodes: t.expose("nodes", { type: [Article], ...HANDS_ON }),
      pageInfo: t.expose("pageInfo", { type: PageInfo, ...WITHOUT_CONTENT }),
      totalCount: t.int({ resolve: (page) => page.totalCount(), ...WITHOUT_CONTENT }),
    }),
  });
  const CheckArticlePayload = builder.objectRef<Checked>("CheckArticlePayload").implement({
    description: "`article` is the article as it would be stored, if it would be.",
    fields: (t) => ({
      article: t.expose("article", { type: Article, nullable: true }),
      slug: t.exposeString("slug", { nullable: true }),
      html: t.string({
        nullable: true,
        resolve: (checked, _args, { budget }) => budget.render(checked.contentLength, () => checked.html),
      }),
      userErrors: t.field({ type: [UserError], resolve: ({ errors }) => toUserErrors(errors) }),
    }),
  });

  builder.queryType({
    fields: (t) => ({
      article: t.field({
        description: "By exactly one of `id`, `slug` and `path`, a former path. A former slug finds the article too.",
        type: Article,
        nullable: true,
        args: { id: t.arg.id(), slug: t.arg.string(), path: t.arg.string() },
        resolve: (_root, lookup, { articles }) => articles.find(lookup).then(orNull),
      }),
      articles: t.field({
        type: ArticleConnection,
        args: {
          first: t.arg.int(),
          after: t.arg.string(),
          last: t.arg.int(),
          before: t.arg.string(),
          filter: t.arg({ type: parts.ArticleFilter }),
          orderBy: t.arg({ type: ArticleOrder, defaultValue: "CREATED_DESC" }),
        },
        resolve: async (_root, { filter, ...page }, { articles, budget }, info) => {
          budget.spendPage(page.first ?? page.last);
          return orThrow(await articles.list({ ...page, ...filter }, { content: needsContent(info) }));
        },
      }),
      checkArticle: t.field({
        description: "A create without `id`, else an update. For editors. Nothing is stored.",
        type: CheckArticlePayload,
        args: { id: t.arg.id(), input: t.arg({ type: parts.UpdateArticleInput, required: true }) },
        resolve: (_root, { id, input }, { articles }) => articles.check(id, input),
      }),
    }),
  });
}

function orNull(result: Result<Article>): Article | null {
  return !result.ok && result.errors[0]?.code === "not_found" ? null : orThrow(result);
}
