import { createHash } from "node:crypto";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { BatchHttpLink } from "@apollo/client/link/batch-http";
import { SetContextLink } from "@apollo/client/link/context";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { relayStylePagination } from "@apollo/client/utilities";
import { expect, test } from "vitest";
import { served } from "./support/graphql.js";

const TITLE = gql`query Title($slug: String) { article(slug: $slug) { id title } }`;
const EDIT = gql`mutation Edit($id: ID!, $title: String, $tags: [String!]) {
  updateArticle(id: $id, input: { title: $title, tags: $tags }) { article { id title tags } } }`;
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const clientOf = (link, cache = new InMemoryCache()) => new ApolloClient({ link, cache });
const titleBy = async (client, slug) =>
  (await client.query({ query: TITLE, variables: { slug }, fetchPolicy: "no-cache" })).data.article?.title;

/** Link options that note each request's method, whether it has a query, and its status. */
function watched(uri) {
  const seen = [];
  const watch = async (url, init) => {
    const response = await fetch(url, init);
    seen.push(`${init.method} ${/query=|"query"/.test(url + init.body) ? "query" : "hash"} ${response.status}`);
    return response;
  };
  return { seen, http: { uri, fetch: watch } };
}

test("the auth link reads with no token, and writes with one", async () => {
  const { endpoint, add } = await served({ tokens: ["token"] });
  const { id } = await add("One", { publishedAt: "2024-01-01", tags: ["kept"] });
  await add("Draft");
  const as = (token) =>
    clientOf(
      new SetContextLink(() => ({ headers: { authorization: token ? `Bearer ${token}` : "" } })).concat(
        new HttpLink({ uri: endpoint }),
      ),
    );
  expect([await titleBy(as(), "one"), await titleBy(as(), "draft")]).toEqual(["One", undefined]);
  const edit = { mutation: EDIT, variables: { id, title: "New" } };
  await expect(as().mutate(edit)).rejects.toMatchObject({ errors: [{ extensions: { code: "UNAUTHENTICATED" } }] });
  expect((await as("token").mutate(edit)).data.updateArticle.article).toMatchObject({ title: "New", tags: ["kept"] });
});

test.each([
  [false, ["POST hash 404", "POST query 200", "POST hash 200"]],
  [true, ["GET hash 404", "POST query 200", "GET hash 200"]],
])(
  "the persisted-query link sends a query once, with useGETForHashedQueries %s",
  async (useGETForHashedQueries, requests) => {
    const { endpoint, add } = await served();
    const { id } = await add("One");
    const { seen, http } = watched(endpoint);
    const client = clientOf(new PersistedQueryLink({ sha256, useGETForHashedQueries }).concat(new HttpLink(http)));
    expect([await titleBy(client, "one"), await titleBy(client, "one")]).toEqual(["One", "One"]);
    expect(seen).toEqual(requests);
    for (const title of ["Two", "Three"]) {
      expect((await client.mutate({ mutation: EDIT, variables: { id, title } })).data.updateArticle.article.title).toBe(
        title,
      );
    }
  },
);

test("the batch link gets many answers in one request, behind the persisted-query link too", async () => {
  const { endpoint, add } = await served();
  const titles = [..."abcdefghijkl"];
  for (const title of titles) await add(title);
  const { seen, http } = watched(endpoint);
  for (const link of [new BatchHttpLink(http), new PersistedQueryLink({ sha256 }).concat(new BatchHttpLink(http))]) {
    const client = clientOf(link);
    expect(await Promise.all(titles.map((slug) => titleBy(client, slug)))).toEqual(titles);
  }
  expect(seen.slice(0, 3)).toEqual(["POST query 200", "POST query 200", "POST hash 200"]);
});

test("Relay-style paging joins the pages' edges", async () => {
  const { endpoint, add } = await served();
  for (const title of "abcde") await add(title);
  const fields = { articles: relayStylePagination(["filter", "orderBy"]) };
  const client = clientOf(new HttpLink({ uri: endpoint }), new InMemoryCache({ typePolicies: { Query: { fields } } }));
  const query = gql`query Page($after: String) {
    articles(first: 2, after: $after) { edges { cursor node { id title } } pageInfo { hasNextPage endCursor } } }`;
  let { articles } = (await client.query({ query })).data;
  while (articles.pageInfo.hasNextPage) {
    await client.query({ query, variables: { after: articles.pageInfo.endCursor }, fetchPolicy: "network-only" });
    ({ articles } = client.readQuery({ query }));
  }
  expect(articles.edges.map(({ node }) => node.title).join("")).toBe("edcba");
});
