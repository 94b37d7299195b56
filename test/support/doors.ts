import { toUserErrors } from "@copydesk/core/params";
import { CREATE, ERRORS, FIELDS, FIND, graphql, listenOn, send, UPDATE } from "./http.js";

// Each door answers with an article, `{ errors }`, `{ slugs }` for a list, or null for nothing.

function core({ editor }) {
  const unwrap = (result, pick = (value) => value) =>
    result.ok ? pick(result.value) : { errors: toUserErrors(result.errors) };
  return {
    create: async (input) => unwrap(await editor.create(input)),
    update: async ({ id }, input) => unwrap(await editor.update(id, input)),
    delete: async ({ id }, input) => unwrap(await editor.delete(id, input), () => null),
    find: async (slug) => (await editor.find({ slug })).value ?? null,
    list: async (input) => unwrap(await editor.list(input), ({ nodes }) => ({ slugs: nodes.map(({ slug }) => slug) })),
  };
}

/** Selects these fields, and all that is in them. */
function selectionOf(fields) {
  const inside = (type) => (type.item ? inside(type.item) : type.members ? `{ ${selectionOf(type.members)} }` : "");
  return fields.map(({ name, type }) => `${name} ${inside(type)}`).join(" ");
}

async function viaGraphql({ service }) {
  const { url } = await listenOn(service);
  const whole = (query) => query.replace(FIELDS, selectionOf(service.fields));
  const mutate = async (query, variables) => {
    const [{ article = null, userErrors }] = Object.values((await graphql(url, whole(query), variables)).data);
    return userErrors.length > 0 ? { errors: userErrors } : article;
  };
  return {
    create: (input) => mutate(CREATE, { input }),
    update: ({ id }, input) => mutate(UPDATE, { id, input }),
    delete: ({ id }, input) =>
      mutate(
        `mutation ($id: ID!, $expectedVersion: Int) { deleteArticle(id: $id, expectedVersion: $expectedVersion) { ${ERRORS} } }`,
        { id, ...input },
      ),
    find: async (slug) => (await graphql(url, whole(FIND), { slug })).data.article,
    async list({ first, last, after, orderBy, ...filter }) {
      const query = `query ($first: Int, $last: Int, $after: String, $orderBy: ArticleOrder, $filter: ArticleFilter) {
        articles(first: $first, last: $last, after: $after, orderBy: $orderBy, filter: $filter) { nodes { slug } } }`;
      const { data, errors } = await graphql(url, query, { first, last, after, orderBy, filter });
      return errors
        ? { errors: errors[0].extensions.userErrors }
        : { slugs: data.articles.nodes.map(({ slug }) => slug) };
    },
  };
}

async function viaRest({ service }) {
  const { url } = await listenOn(service);
  const at = (slug) => `${url}/articles/${encodeURIComponent(slug)}`;
  const unwrap = ({ status, body = null }) => (status >= 400 ? { errors: body.errors } : body);
  return {
    create: async (input) => unwrap(await send(`${url}/articles`, "POST", input)),
    update: async ({ slug }, input) => unwrap(await send(at(slug), "PATCH", input)),
    delete: async ({ slug }, input) => unwrap(await send(`${at(slug)}?${new URLSearchParams(input)}`, "DELETE")),
    find: (slug) => fetch(at(slug)).then((response) => (response.ok ? response.json() : null)),
    async list(input) {
      const page = unwrap(await send(`${url}/articles?${new URLSearchParams(input)}`));
      return page.nodes ? { slugs: page.nodes.map(({ slug }) => slug) } : page;
    },
  };
}

export const doors = { core, graphql: viaGraphql, rest: viaRest };
