import { createHandler } from "@copydesk/api";
import * as p from "@copydesk/core/params";
import { buildClientSchema, execute, GraphQLError, getIntrospectionQuery, subscribe } from "graphql";
import { expect, onTestFinished, test, vi } from "vitest";
import { newDesk } from "./support/databases.js";
import { dice, generate, rootFields } from "./support/operations.js";

// The operations come from the schema, so a new field is covered with no edit here.

const WARM_UP = 12;
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

const fields = {
  summary: p.optional(p.string({ squish: true })),
  views: p.optional(p.integer()),
  links: p.optional(p.array(p.object({ label: p.string(), rank: p.optional(p.integer({ min: 0, max: 9 })) }))),
  section: { schema: p.optional(p.oneOf(["news", "one", "two"]), "news"), filter: true },
  note: { schema: p.optional(p.string()), private: true },
};
const graphql = (builder, { Article }) => {
  builder.objectField(Article, "echo", (t) =>
    t.string({
      nullable: true,
      args: { words: t.arg.stringList(), times: t.arg.int({ defaultValue: 2 }) },
      async resolve({ breaking }, args, _context, { path }) {
        if (breaking) throw new GraphQLError("Not for breaking news.");
        return JSON.stringify([args, path.key]);
      },
    }),
  );
};

const useGraphqlJs = {
  onExecute: ({ setExecuteFn }) => setExecuteFn(execute),
  onSubscribe: ({ setSubscribeFn }) =>
    setSubscribeFn((args) => subscribe({ ...args, contextValue: { ...args.contextValue, signal: ending.signal } })),
};
let ending = new AbortController();

/** A server on a database of its own. Ids and cursors differ between sides, so each is shown as its rank. */
async function side(kind, options = {}) {
  const desk = await newDesk(kind, {}, { fields });
  const faults = [];
  const logger = { info() {}, error: (fault) => faults.push(fault) };
  const handle = createHandler({ articles: desk.service, tokens: ["token"], logger, graphql, ...options });
  const ranks = new Map();
  const cursors = [];
  let articles = [];
  const rank = (text) => ranks.get(text) ?? ranks.set(text, `<${ranks.size}>`).get(text);
  const plain = (text) => {
    for (const [, cursor] of text.matchAll(/[cC]ursor":"([^"]+)"/g))
      if (!cursors.includes(cursor)) cursors.push(cursor);
    return cursors
      .reduce((so, cursor) => (cursor.length > 12 ? so.replaceAll(cursor, rank(cursor)) : so), text)
      .replace(UUID, rank);
  };
  const post = (body, editor, accept = "application/graphql-response+json") => {
    const headers = { "content-type": "application/json", accept, "x-request-id": "same" };
    if (editor) headers.authorization = "Bearer token";
    return handle(new Request("http://localhost/graphql", { method: "POST", headers, body: JSON.stringify(body) }));
  };
  return {
    ...desk,
    post,
    faults,
    known: (name) =>
      name === "after" || name === "before"
        ? cursors.slice(-4)
        : ["id", "slug", "version"].includes(name)
          ? articles.map((article) => article[name])
          : [],
    async stored() {
      articles = [];
      for await (const article of desk.store.scan()) articles.push(article);
      return plain(JSON.stringify(articles));
    },
    async ask(body, editor) {
      const response = await post(body, editor);
      return { status: response.status, text: plain(await response.text()) };
    },
    async firstEvent(body, editor, title) {
      const response = await post(body, editor, "text/event-stream");
      await desk.add(title);
      let text = "";
      for await (const part of response.body.pipeThrough(new TextDecoderStream())) {
        text += part;
        if (/data: .*\n\n|^:\n\n:\n\n/.test(text)) break;
      }
      ending.abort();
      ending = new AbortController();
      return { status: response.status, text: plain(/data: (.*)/.exec(text)?.[1] ?? text) };
    },
  };
}

test.each([
  ["sqlite", 1000, 16],
  ["postgres", 2000, 6],
])("on %s, a first run and a hot one answer and store what graphql-js does", async (kind, firstSeed, rounds) => {
  const sides = [await side(kind, { plugins: [useGraphqlJs] }), await side(kind), await side(kind)];
  const [reference, cold, hot] = sides;
  const schema = buildClientSchema((await (await cold.post({ query: getIntrospectionQuery() })).json()).data);
  for (const one of sides) {
    await one.add("One", { publishedAt: "2024-01-01", tags: ["one", "two"], metadata: { a: 1 }, locale: "de" });
    await one.add("Two", { publishedAt: "2024-02-01", breaking: true });
    await one.add("Draft");
    await one.stored();
  }

  let seed = firstSeed;
  // A random slug must come out the same on each side.
  const random = vi.spyOn(crypto, "getRandomValues").mockImplementation((bytes) => {
    const { draw } = dice(seed);
    for (const index of bytes.keys()) bytes[index] = draw() * 256;
    return bytes;
  });
  onTestFinished(() => random.mockRestore());

  const answered = new Set();
  const statuses = new Set();
  const states = new Set();
  for (let round = 0; round < rounds; round++) {
    for (const root of rootFields(schema)) {
      const streams = root[0] === "subscription";
      if (streams && round >= 4) continue;
      seed++;
      const made = new Map(sides.map((one) => [one, generate(schema, root, seed, one.known)]));
      // A reader's runs store nothing.
      const { variableSets, ...warming } = made.get(hot);
      for (let run = 0; run < WARM_UP; run++) {
        await (await hot.post({ ...warming, variables: variableSets[run % 3] }, false)).text();
      }
      for (const set of variableSets.keys()) {
        const editor = set > 0 || round % 3 > 0;
        const seen = [];
        for (const one of sides) {
          const { query, operationName, variableSets } = made.get(one);
          const fresh = one === cold ? `\n# ${seed} ${set}` : "";
          const body = { query: query + fresh, operationName, variables: variableSets[set] };
          one.clock.now = new Date(Date.UTC(2024, 5, 1, 12, 0, seed, set)).toISOString();
          const answer = await (streams ? one.firstEvent(body, editor, `Event ${seed} ${set}`) : one.ask(body, editor));
          seen.push({ ...answer, stored: root[0] === "query" ? undefined : await one.stored() });
        }
        const about = `seed ${seed}: ${made.get(reference).query} ${JSON.stringify(variableSets[set])}`;
        expect(seen[1], `cold, ${about}`).toEqual(seen[0]);
        expect(seen[2], `hot, ${about}`).toEqual(seen[0]);
        expect(cold.faults, about).toEqual([]);
        if (seen[0].text.startsWith('{"data"')) answered.add(root[1].name);
        statuses.add(seen[0].status);
        states.add(seen[0].stored);
      }
    }
  }

  // The operations reached every field, were often stored, and were sometimes refused.
  expect([...answered].sort()).toEqual(
    rootFields(schema)
      .map(([, { name }]) => name)
      .sort(),
  );
  expect(states.size).toBeGreaterThan(rounds);
  expect([...statuses].sort()).toEqual([200, 400, 401]);
});
