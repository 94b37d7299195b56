import { proseOf, titleOf } from "./prose.js";

export const slugOf = (n) => titleOf(n).toLowerCase().replaceAll(" ", "-");

const CREATE =
  "mutation ($input: CreateArticleInput!) { createArticle(input: $input) { article { id slug } userErrors { field code message } } }";
const READ = "query ($slug: String!) { article(slug: $slug) { id title content slug publishedAt createdAt } }";

/** Requests that create the articles from `from` on, each with what `more` gives besides. */
export function creates(from, more = () => undefined) {
  let n = from;
  return () => {
    const input = { title: titleOf(n), content: proseOf(n), publishedAt: 1_700_000_000 + n, ...more(n) };
    return { body: JSON.stringify({ query: CREATE, variables: { input } }), expected: `"slug":"${slugOf(n++)}"` };
  };
}

/** Requests that read the articles that `pick` numbers. */
export function reads(pick) {
  const made = new Map();
  return () => {
    const n = pick();
    if (made.has(n)) return made.get(n);
    const slug = slugOf(n);
    const request = {
      body: JSON.stringify({ query: READ, variables: { slug } }),
      expected: `${JSON.stringify(proseOf(n).slice(-20)).slice(1)},"slug":"${slug}"`,
    };
    if (made.size < 10_000) made.set(n, request);
    return request;
  };
}

/** The nth article as an import reads it. */
export function recordOf(n) {
  return { title: titleOf(n), content: proseOf(n), publishedAt: 1_600_000_000 + n, tags: [`topic${n % 50}`] };
}

/** Resolves when a Copydesk has indexed all that it has acknowledged, since a search waits for that. */
export async function indexed(port) {
  const query = new URLSearchParams({ query: '{ searchArticles(query: "zzzz") { totalCount } }' });
  const response = await fetch(`http://127.0.0.1:${port}/graphql?${query}`);
  const { errors } = await response.json();
  if (errors?.[0].message.includes("still being built")) return indexed(port);
  if (errors) throw new Error(`The search failed: ${errors[0].message}`);
}
