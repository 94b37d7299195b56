import type { Article, ArticleService } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { toHtml, toPlainText } from "@copydesk/core/text";
import { Budget } from "../http/budget.js";
import type { Reply } from "../http/exchange.js";
import { VERSION } from "../version.js";
import { digest, entityTag } from "./conditions.js";
import type { Route, Schema, Visit } from "./route.js";

const RENDERERS = { html: toHtml, plainText: toPlainText };

/** What a request wants to see of each article. */
export type View = {
  /** Whether that needs the content to be read. */
  content: boolean;
  /** The articles as they are answered. It throws before it renders more than one request may. */
  show(articles: readonly Article[]): Promise<object[]>;
  showOne(article: Article): Promise<object>;
  tag(article: Article): string;
};

/** `?fields=` and `?include=`. */
export type Views = {
  schema: Schema;
  /** The names in them that are dropped, as `["include", "author"]`. */
  unknown(query: Visit["query"]): string[][];
  /** A route's answer, which is given the view that the request asks for. */
  answer(respond: (visit: Visit, view: View) => Promise<Reply>): Route["answer"];
};

/** The views of one site's articles. */
export function defineViews({ fields, fingerprint }: ArticleService): Views {
  const stored = fields.map(({ name }) => name);
  const rendered = Object.keys(RENDERERS) as (keyof typeof RENDERERS)[];
  const choices = { fields: [...stored, ...rendered], include: rendered as string[] };
  const schema = p.object({
    fields: listOf(choices.fields, "The only fields to give. The others are then absent."),
    include: listOf(choices.include, "Renderings of the content to add."),
  });
  // Another release may render the same content otherwise.
  const site = digest(VERSION + fingerprint);

  const of = ({ call, query }: Visit): View => {
    const only = namesIn(query.fields).filter((name) => choices.fields.includes(name));
    const include = namesIn(query.include);
    const picked = only.length > 0 ? stored.filter((name) => only.includes(name)) : undefined;
    const added = rendered.filter((name) => only.includes(name) || include.includes(name));
    const one = async (article: Article, budget: Budget): Promise<object> => {
      const given: Record<string, unknown> = article;
      // A private field is no key of a reader's article, so it stays absent.
      const shown = picked ? Object.fromEntries(picked.map((name) => [name, given[name]])) : { ...given };
      const { content, contentFormat } = article;
      const texts = added.map((name) => budget.render(content.length, () => RENDERERS[name](content, contentFormat)));
      for (const [index, text] of (await Promise.all(texts)).entries()) shown[added[index] as string] = text;
      return shown;
    };
    return {
      content: !picked || picked.includes("content") || added.length > 0,
      async show(articles) {
        if (!picked && added.length === 0) return articles as Article[];
        const budget = new Budget(call);
        budget.admitRendering(added.length * articles.reduce((sum, { content }) => sum + content.length, 0));
        return Promise.all(articles.map((article) => one(article, budget)));
      },
      showOne: (article) => one(article, new Budget(call)),
      tag: (article) => entityTag(article, [site, call.articles.caller, picked, added, { ...article, content: "" }]),
    };
  };
  return {
    schema,
    unknown: (query) =>
      Object.entries(choices).flatMap(([key, known]) =>
        namesIn(query[key]).flatMap((name) => (known.includes(name) ? [] : [[key, name]])),
      ),
    answer: (respond) => (visit) => respond(visit, of(visit)),
  };
}

/** Shows the `article` of each node, and leaves the rest of it. */
export function showIn(view: View): (nodes: { article: Article }[]) => Promise<object[]> {
  return async (nodes) =>
    (await view.show(nodes.map(({ article }) => article))).map((article, index) => ({ ...nodes[index], article }));
}

// A list is written with commas, or as a repeated parameter.
function namesIn(input: unknown): string[] {
  return input === undefined ? [] : (String(input).match(/[^,\s]+/g) ?? []);
}

function listOf(choices: string[], description: string): p.OptionalParam<p.Param<unknown, string[]>, undefined> {
  const described = { type: "array", items: { type: "string", enum: choices }, description };
  return p.optional(p.custom((input) => p.ok(namesIn(input)), described));
}
