import { onTestFinished } from "vitest";
import { createApp } from "../../packages/api/src/server/app.js";
import { listen } from "../../packages/api/src/server/node-server.js";

export const FIELDS =
  "id title content breaking slug formerSlugs tags metadata locale status publishedAt createdAt updatedAt version";
export const ERRORS = "userErrors { field code message }";
export const CREATE = `mutation ($input: CreateArticleInput!) { createArticle(input: $input) { article { ${FIELDS} } ${ERRORS} } }`;
export const UPDATE = `mutation ($id: ID!, $input: UpdateArticleInput!) { updateArticle(id: $id, input: $input) { article { ${FIELDS} } ${ERRORS} } }`;
export const FIND = `query ($slug: String, $id: ID) { article(slug: $slug, id: $id) { ${FIELDS} } }`;

/** Serves in this process, on a free port, until the test ends. */
export async function listenOn(articles, { limits = undefined, maxConnections = undefined, ...options } = {}) {
  const logged = [];
  const logger = { info: (fields) => logged.push(fields), error: (fields) => logged.push(fields) };
  const server = await listen(createApp({ articles, logger, ...options }, limits), {
    host: "127.0.0.1",
    port: 0,
    requestTimeoutMs: 60_000,
    maxConnections,
  });
  onTestFinished(() => server.close());
  return { url: server.url, logged };
}

/** Sends JSON, follows no redirect, and parses the answer. */
export async function send(url, method = "GET", body = undefined, headers = {}) {
  const response = await fetch(url, {
    method,
    redirect: "manual",
    headers: { ...(body !== undefined && { "content-type": "application/json" }), ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  const text = await response.text();
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: text ? JSON.parse(text) : undefined,
  };
}

/** The body of a GraphQL response. */
export async function graphql(url, query, variables = {}, headers = {}) {
  return (await send(`${url}/graphql`, "POST", { query, variables }, headers)).body;
}

/** The payload of `createArticle`. Throws if there is none. */
export async function create(url, input) {
  const { data, errors } = await graphql(url, CREATE, { input: { content: "Text.", ...input } });
  if (errors) throw new Error(errors[0].message);
  return data.createArticle;
}

/** `count` calls at once. */
export function times(count, call) {
  return Promise.all(Array.from({ length: count }, (_, index) => call(index)));
}

/** The nth of many different titles that all give the slug `same`. */
export function sameSlugTitle(index) {
  return `Same${index.toString(2).replaceAll("0", "!").replaceAll("1", "?")}`;
}

/** Writes from `writers` loops until each fails once, and collects what was acknowledged. */
export function writeUntilFailure(url, writers = 16, limit = 2000) {
  const acknowledged = [];
  const done = times(writers, async (writer) => {
    for (let count = 0; count < limit; count++) {
      const title = `Write ${writer} ${count} ${crypto.randomUUID()}`;
      const payload = await create(url, { title, content: title.repeat(40), tags: ["a", "b"] }).catch(() => undefined);
      if (!payload) return;
      acknowledged.push(payload.article);
    }
  });
  return { acknowledged, done };
}
