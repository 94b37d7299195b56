// Fastify and Mercurius with JIT, prepared raw SQL, and one commit a write.
import Fastify from "fastify";
import mercurius from "mercurius";
import slugify from "slugify";
import { openDatabase } from "./database.js";

const db = openDatabase();
const insert = db.prepare(
  "INSERT INTO articles (title, content, slug, published_at, created_at) VALUES (@title, @content, @slug, @publishedAt, @createdAt)",
);
const bySlug = db.prepare(
  "SELECT id, title, content, slug, published_at AS publishedAt, created_at AS createdAt FROM articles WHERE slug = ?",
);

const schema = `
  type Article { id: ID!, title: String!, content: String!, slug: String!, publishedAt: String, createdAt: String! }
  type UserError { field: [String!]!, code: String!, message: String! }
  type CreateArticlePayload { article: Article, userErrors: [UserError!]! }
  input CreateArticleInput { title: String!, content: String!, publishedAt: Float }
  type Query { article(slug: String!): Article }
  type Mutation { createArticle(input: CreateArticleInput!): CreateArticlePayload! }`;

const resolvers = {
  Query: { article: (_, { slug }) => bySlug.get(slug) },
  Mutation: {
    createArticle(_, { input }) {
      const title = input.title.trim();
      const article = {
        title,
        content: input.content,
        slug: slugify(title, { lower: true, strict: true }),
        publishedAt: new Date(input.publishedAt * 1000).toISOString(),
        createdAt: new Date().toISOString(),
      };
      return { article: { ...article, id: insert.run(article).lastInsertRowid }, userErrors: [] };
    },
  },
};

console.log(await Fastify().register(mercurius, { schema, resolvers, jit: 1 }).listen({ host: "127.0.0.1", port: 0 }));
