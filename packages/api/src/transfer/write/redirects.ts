import type { Article, Articles } from "@copydesk/core/articles";
import { pathKey } from "@copydesk/core/internal";
import * as p from "@copydesk/core/params";

// Cloudflare's limits. Netlify's are wider.
const MAX_LINE = 1000;
const MAX_RULES = 2000;
const PLACEHOLDER = /:(slug|id)\b/g;

/** Casts the pattern of `--to`. */
export const targetPattern: p.Param<unknown, string> = p.custom((input) => {
  const pattern = String(input);
  const rest = pattern.replace(PLACEHOLDER, "");
  if (rest !== pattern && /^(?:\/(?!\/)|https?:\/\/)\S*$/.test(pattern) && !/:[a-z]|[*\p{Cc}]/iu.test(rest))
    return p.ok(pattern);
  return p.fail("invalid", "must be a path or a URL with :slug or :id and no other placeholder, such as /blog/:slug");
});

/** A `_redirects` file that leads each former path of what a reader sees to the address that `pattern` gives. */
export async function* toRedirects(
  reader: Articles,
  pattern: string,
  warn: (message: string) => void,
): AsyncGenerator<string> {
  let rules = 0;
  for await (const article of published(reader)) {
    const to = encoded(pattern).replace(PLACEHOLDER, (_, key: "slug" | "id") => encodeURIComponent(article[key]));
    // An address that stays needs no rule, and one would loop.
    for (const path of article.formerPaths.filter((path) => pathKey(path) !== pathKey(to))) {
      const line = `${encoded(path)} ${to} 301\n`;
      const fault = whyUnsayable(path, line);
      if (fault) warn(`${path} (${article.slug}) is left out: ${fault}.`);
      else rules++;
      if (!fault) yield line;
    }
  }
  if (rules > MAX_RULES) warn(`There are ${rules} redirects, and Cloudflare reads only ${MAX_RULES}.`);
}

async function* published(reader: Articles): AsyncGenerator<Article> {
  for (let after: string | null = null, more = true; more; ) {
    const page = await reader.list({ first: 100, after, orderBy: "CREATED_ASC" }, { content: false });
    if (!page.ok) throw new Error(`Cannot list the articles: ${p.describeErrors(page.errors)}`);
    yield* page.value.nodes;
    [after, more] = [page.value.pageInfo.endCursor, page.value.pageInfo.hasNextPage];
  }
}

function whyUnsayable(path: string, line: string): string | undefined {
  if (path.includes("?")) return "a rule cannot match a query";
  // Escaping would not help, since a browser sends these as they are.
  if (/\*|:[a-z]|\/:/i.test(path)) return "* and : would match other paths too";
  return line.length > MAX_LINE ? `a rule may have ${MAX_LINE} characters` : undefined;
}

// As a browser sends it. What is escaped already stays so, in capitals.
function encoded(path: string): string {
  return path.replace(/%[0-9a-f]{2}|[^\w\-.~!$&'()*+,;=:@/?#[\]|]/giu, (found) =>
    found.length === 3 ? found.toUpperCase() : encodeURIComponent(found),
  );
}
