import { createArticles } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import { newDesk } from "./databases.js";
import { listenOn, send } from "./http.js";

export const fields = {
  summary: p.optional(p.string({ squish: true, max: 20 })),
  rating: p.optional(p.integer({ min: 1, max: 5 })),
  hero: p.optional(p.object({ url: p.string({ format: "url" }), alt: p.string() })),
  links: p.optional(p.array(p.object({ href: p.string(), until: p.optional(p.dateTime()) }))),
  extra: p.optional(p.json()),
  section: { schema: p.optional(p.oneOf(["news", "long-read"]), "news"), filter: true },
  isbn: { schema: p.optional(p.string({ trim: true })), unique: true },
  legalNote: { schema: p.optional(p.string()), private: true, description: "For the desk only" },
};

/** A served site with own fields. `edit` sends the token, and `read` does not. */
export async function newsroom(kind = "sqlite", options = {}) {
  const { store } = await newDesk(kind);
  const serve = async (config) => {
    const { url } = await listenOn(createArticles({ store, ...config }), { tokens: ["token"], ...options });
    const edit = (method, path, body = undefined, headers = {}) =>
      send(url + path, method, body, { authorization: "Bearer token", ...headers });
    const add = async (title, input = {}) =>
      (await edit("POST", "/articles", { title, content: "Some *text*.", publishedAt: "2024-01-01", ...input })).body;
    return { url, edit, add, read: (path, headers = {}) => send(url + path, "GET", undefined, headers) };
  };
  return { store, serve, ...(await serve({ fields })) };
}
