import { expectTypeOf, test } from "vitest";
import type { Article, CreateInput, FieldsOf, ListInput, UpdateInput } from "./index.js";
import { createArticles, createHandler, defineConfig, openSqliteStore, p } from "./index.js";

const config = defineConfig({
  settings: { port: 8080, timezone: "UTC", token: process.env.TOKEN },
  fields: {
    rating: p.optional(p.integer()),
    hero: p.optional(p.object({ url: p.string() })),
    section: { schema: p.optional(p.oneOf(["news", "review"]), "news"), filter: true },
    note: { schema: p.optional(p.string()), private: true },
  },
  rules: [
    (article) => {
      expectTypeOf(article.rating).toEqualTypeOf<number | null>();
      expectTypeOf(article.note).toEqualTypeOf<string | null>();
      return article.rating === 0 && { path: ["rating"], code: "invalid", message: "is harsh" };
    },
  ],
  slug: {
    from(article) {
      expectTypeOf(article).not.toHaveProperty("note");
      expectTypeOf(article.section).toEqualTypeOf<"news" | "review" | null>();
      return [article.section, article.title];
    },
  },
  graphql(builder, { Article }) {
    builder.objectField(Article, "picture", (t) =>
      t.string({
        resolve(article) {
          expectTypeOf(article.hero).toEqualTypeOf<{ url: string | null } | null>();
          return article.hero?.url ?? "";
        },
      }),
    );
  },
});
type Fields = FieldsOf<typeof config>;

test("the library takes a config whole, and infers its fields", async () => {
  const articles = createArticles({ store: await openSqliteStore(":memory:"), ...config });
  createHandler({ articles, ...config });
  const found = await articles.as("editor").find({ slug: "one" });
  if (found.ok) expectTypeOf(found.value).toEqualTypeOf<Article<Fields>>();
  expectTypeOf<CreateInput<Fields>>().toHaveProperty("rating");
  expectTypeOf<UpdateInput<Fields>>().toHaveProperty("hero");
  expectTypeOf<ListInput<Fields>>().toHaveProperty("section");
  expectTypeOf<ListInput<Fields>>().not.toHaveProperty("rating");
});

test("a misspelt key does not compile", () => {
  const fields = { rating: p.integer() };
  // @ts-expect-error
  defineConfig({ feilds: fields });
  // @ts-expect-error
  defineConfig({ settings: { timeZone: "UTC" } });
  // @ts-expect-error
  defineConfig({ fields, rules: [(article) => article.ratign && { message: "is wrong" }] });
  // @ts-expect-error
  defineConfig({ fields, slug: { from: ["ratign"] } });
  // @ts-expect-error
  ({ title: "A", content: "B", ratign: 1 }) satisfies CreateInput<Fields>;
});
