import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as p from "../params/index.js";
import {
  type Article,
  type ArticleService,
  type ArticleStore,
  type CreateInput,
  createArticles,
  type ListInput,
  type StoredArticle,
  type UpdateInput,
} from "./index.js";

declare const store: ArticleStore;

const fields = {
  summary: p.optional(p.string()),
  pages: p.integer(),
  hero: p.optional(p.object({ url: p.string(), takenOn: p.optional(p.date()) })),
  extra: p.optional(p.json()),
  section: { schema: p.optional(p.oneOf(["news", "long-read"]), "news"), filter: true },
  legalNote: { schema: p.optional(p.string()), private: true },
} as const;

test("rules, the slug and results infer the fields", async () => {
  const service = createArticles({
    store,
    fields,
    rules: [
      (article) => {
        expectTypeOf(article.section).toEqualTypeOf<"news" | "long-read" | null>();
        expectTypeOf(article.hero).toEqualTypeOf<{ url: string | null; takenOn: string | null } | null>();
        expectTypeOf(article.extra).toEqualTypeOf<p.JsonValue>();
        return (
          article.publishedAt && !article.summary && { path: ["summary"], code: "required", message: "is required" }
        );
      },
      // @ts-expect-error There is no such field.
      (article) => !article.sumary && { message: "is required" },
    ],
    // @ts-expect-error A slug is never given a private field.
    slug: { from: (article) => [article.section, article.legalNote] },
  });
  const found = await service.as("reader").find({ slug: "a" });
  if (found.ok) expectTypeOf(found.value.pages).toEqualTypeOf<number | null>();
  expectTypeOf(service).toExtend<ArticleService>();
  expectTypeOf<Article["contentFormat"]>().toEqualTypeOf<"markdown" | "html" | "wordpress">();
});

test("the input types catch a misspelt or a missing key", () => {
  ({ title: "A", content: "B", pages: 3, tags: ["a"], publishedAt: "now" }) satisfies CreateInput<typeof fields>;
  // @ts-expect-error `pages` is required.
  ({ title: "A", content: "B" }) satisfies CreateInput<typeof fields>;
  // @ts-expect-error It is misspelt.
  ({ titel: "A" }) satisfies UpdateInput;
  ({ summary: null, expectedVersion: 2 }) satisfies UpdateInput<typeof fields>;
  ({ section: "news", tag: "a", locale: "de", first: 5 }) satisfies ListInput<typeof fields>;
  // @ts-expect-error `summary` is no filter.
  ({ summary: "A" }) satisfies ListInput<typeof fields>;
});

test("a store needs nothing that the first release did not ask of it", () => {
  type Needed<T> = { [K in keyof T]-?: undefined extends T[K] ? never : K }[keyof T];
  expectTypeOf<Needed<ArticleStore>>().toEqualTypeOf<
    | "insert"
    | "insertAll"
    | "update"
    | "delete"
    | "findById"
    | "findBySlug"
    | "list"
    | "count"
    | "scan"
    | "ping"
    | "close"
  >();
  expectTypeOf<Needed<StoredArticle>>().toEqualTypeOf<
    Exclude<keyof Article, "status" | "formerPaths" | "contentFormat">
  >();
});

test("null clears a field that Valibot makes optional", () => {
  const plain = { score: v.optional(v.number()), rank: v.number() };
  expectTypeOf<UpdateInput<typeof plain>["score"]>().toEqualTypeOf<number | null | undefined>();
  expectTypeOf<UpdateInput<typeof plain>["rank"]>().toEqualTypeOf<number | undefined>();
});
