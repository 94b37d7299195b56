// Copydesk's own stack as its guides show it, untuned, with one commit a write.
import { createServer } from "node:http";
import SchemaBuilder from "@pothos/core";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { createYoga } from "graphql-yoga";
import slugify from "slugify";
import * as v from "valibot";
import { openDatabase } from "./database.js";

const db = drizzle(openDatabase());
const articles = sqliteTable("articles", {
  id: integer("id").primaryKey(),
  title: text("title"),
  content: text("content"),
  slug: text("slug"),
  publishedAt: text("published_at"),
  createdAt: text("created_at"),
});
const articleInput = v.object({
  title: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(300)),
  content: v.pipe(v.string(), v.nonEmpty()),
  publishedAt: v.pipe(
    v.number(),
    v.transform((seconds) => new Date(seconds * 1000).toISOString()),
  ),
});

const builder = new SchemaBuilder({});
const strings = (t, names) => Object.fromEntries(names.map((name) => [name, t.exposeString(name)]));
const Article = builder.objectRef("Article").implement({
  fields: (t) => ({ id: t.exposeID("id"), ...strings(t, ["title", "content", "slug", "publishedAt", "createdAt"]) }),
});
const UserError = builder.objectRef("UserError").implement({
  fields: (t) => ({ field: t.exposeStringList("field"), ...strings(t, ["code", "message"]) }),
});
const Payload = builder.objectRef("CreateArticlePayload").implement({
  fields: (t) => ({
    article: t.expose("article", { type: Article }),
    userErrors: t.expose("userErrors", { type: [UserError] }),
  }),
});
const Input = builder.inputType("CreateArticleInput", {
  fields: (t) => ({
    title: t.string({ required: true }),
    content: t.string({ required: true }),
    publishedAt: t.float(),
  }),
});

builder.queryType({
  fields: (t) => ({
    article: t.field({
      type: Article,
      args: { slug: t.arg.string({ required: true }) },
      resolve: (_, { slug }) => db.select().from(articles).where(eq(articles.slug, slug)).get(),
    }),
  }),
});
builder.mutationType({
  fields: (t) => ({
    createArticle: t.field({
      type: Payload,
      args: { input: t.arg({ type: Input, required: true }) },
      resolve(_, { input }) {
        const fields = v.parse(articleInput, input);
        const row = {
          ...fields,
          slug: slugify(fields.title, { lower: true, strict: true }),
          createdAt: new Date().toISOString(),
        };
        return { article: db.insert(articles).values(row).returning().get(), userErrors: [] };
      },
    }),
  }),
});

const server = createServer(createYoga({ schema: builder.toSchema() }));
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
