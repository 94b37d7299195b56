const WORDS =
  "harbour council storm market school bridge festival railway museum election garden library weather budget island theatre".split(
    " ",
  );

/** One kilobyte. */
const CONTENT = "The ferry leaves at nine, and the market opens an hour later on. ".repeat(16).slice(0, 1024);

/** The nth title. Its first words scatter it over the indexes, as real titles are. */
function titleOf(n) {
  const scattered = Math.imul(n, 0x9e3779b1) >>> 0;
  const words = [28, 24, 20, 16].map((shift) => WORDS[(scattered >>> shift) & 15]);
  return `${words.join(" ").replace(/^./, (first) => first.toUpperCase())} report ${n}`;
}

/** The nth of a series of titles, which all land on the same few pages of an index. */
export const serialTitleOf = (n) => `Daily report ${n}`;

export const slugOf = (n, title = titleOf) => title(n).toLowerCase().replaceAll(" ", "-");

const CREATE =
  "mutation ($input: CreateArticleInput!) { createArticle(input: $input) { article { id slug } userErrors { field code message } } }";
const READ = "query ($slug: String!) { article(slug: $slug) { id title content slug publishedAt createdAt } }";

/** Requests that create the articles from `from` on. */
export function creates(from, title = titleOf) {
  let n = from;
  return () => {
    const input = { title: title(n), content: CONTENT, publishedAt: 1_700_000_000 + n };
    return {
      body: JSON.stringify({ query: CREATE, variables: { input } }),
      expected: `"slug":"${slugOf(n++, title)}"`,
    };
  };
}

/** Requests that read the articles that `pick` numbers. */
export function reads(pick) {
  return () => {
    const slug = slugOf(pick());
    return {
      body: JSON.stringify({ query: READ, variables: { slug } }),
      expected: `${CONTENT.slice(-20)}","slug":"${slug}"`,
    };
  };
}

/** The nth article as an import reads it. */
export function recordOf(n) {
  return { title: titleOf(n), content: CONTENT, publishedAt: 1_600_000_000 + n, tags: [`topic${n % 50}`] };
}
