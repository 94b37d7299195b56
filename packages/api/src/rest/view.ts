import type { Article, ArticleService, Result } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { toHtml, toPlainText } from "@copydesk/core/text";
import { Budget } from "../http/budget.js";
import type { Reply } from "../http/exchange.js";
import { VERSION } from "../version.js";
import { digest, entityTag } from "./conditions.js";
import { refusal } from "./replies.js";
import type { Route, Schema, Visit } from "./route.js";

const RENDERERS = { html: toHtml, plainText: toPlainText };

/** What a request wants to see of each article. */
export type View = {
  /** Whether that needs the content to be read. */
  content: boolean;
  /** The articles as they are answered. It throws before it renders more than one request may. */
  show(articles: readonly Article[]): object[];
  tag(article: Article): string;
};

/** `?fields=` and `?include=`. */
export type Views = {
  schema: Schema;
  /** A route's answer, which is given the view that the request asks for. */
  answer(respond: (visit: Visit, view: View) => Promise<Reply>): Route["answer"];
};

/** The views of one site's articles. */
export function defineViews({ fields, fingerprint }: ArticleService): Views {
  const stored = fields.map(({ name }) => name);
  const rendered = Object.keys(RENDERERS) as (keyof typeof RENDERERS)[];
  const schema = p.object({
    fields: names([...stored, ...rendered], "The only fields to give. The others are then absent."),
    include: names(rendered, "Renderings of the content to add."),
  });
  // Another release may render the same content otherwise.
  const site = digest(VERSION + fingerprint);

  const of = ({ call, query }: Visit): Result<View> => {
    const asked =
      "fields" in query || "include" in query ? p.cast(schema, query) : p.ok<p.InferOutput<typeof schema>>({});
    if (!asked.ok) return asked;
    const { fields: only, include } = asked.value;
    const picked = only && stored.filter((name) => only.includes(name));
    const added = rendered.filter((name) => only?.includes(name) || include?.includes(name));
    const one = (article: Article): object => {
      const given: Record<string, unknown> = article;
      // A private field is no key of a reader's article, so it stays absent.
      const shown = picked ? Object.fromEntries(picked.map((name) => [name, given[name]])) : { ...given };
      for (const name of added) shown[name] = RENDERERS[name](article.content, article.contentFormat);
      return shown;
    };
    return p.ok({
      content: !picked || picked.includes("content") || added.length > 0,
      show(articles) {
        if (!picked && added.length === 0) return articles as Article[];
        new Budget().spendRendering(added.length * articles.reduce((sum, { content }) => sum + content.length, 0));
        return articles.map(one);
      },
      tag: (article) => entityTag(article, [site, call.articles.caller, picked, added, { ...article, content: "" }]),
    });
  };
  return {
    schema,
    answer: (respond) => (visit) => {
      const view = of(visit);
      return view.ok ? respond(visit, view.value) : refusal(view);
    },
  };
}

/** Shows the `article` of each node, and leaves the rest of it. */
export function showIn(view: View): (nodes: { article: Article }[]) => object[] {
  return (nodes) =>
    view.show(nodes.map(({ article }) => article)).map((article, index) => ({ ...nodes[index], article }));
}

// A list is written with commas, or as a repeated parameter.
function names(
  choices: readonly string[],
  description: string,
): p.OptionalParam<p.Param<unknown, string[]>, undefined> {
  const list = p.array(p.oneOf(choices));
  const read = (input: unknown): Result<string[]> =>
    p.cast(
      list,
      String(input)
        .split(",")
        .map((name) => name.trim())
        .filter(Boolean),
    );
  return p.optional(p.custom(read, { type: "array", items: { type: "string", enum: choices }, description }));
}
