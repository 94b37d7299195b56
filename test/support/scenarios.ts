import timestamps from "../cases/timestamps.json";

// One story, told in order. A step is [action, ...arguments, expected]; an article is named by its slug.

const create = (title, fields, expected) => ["create", { title, content: "Text.", ...fields }, expected];
const refused = (...errors) => ({
  errors: errors.map((error) => ({ field: error.split(" ")[0].split("."), code: error.split(" ")[1] })),
});
const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });

export const scenarios = [
  create(
    "  Cafe\u0301 \n au  lait ",
    { content: " a\r\n\tb " },
    { title: "Café au lait", slug: "cafe-au-lait", content: " a\r\n\tb ", status: "DRAFT", version: 1, metadata: {} },
  ),
  create("Café au lait", {}, refused("title TAKEN")),
  create("Café au lait!", {}, { slug: "cafe-au-lait-2" }),
  create("Top 10", {}, { slug: "top-10" }),
  create("Top 10!", {}, { slug: "top-10-2" }),
  create("Top", {}, { slug: "top" }),
  create("Top!", {}, { slug: "top-2" }),
  create("Storm", { breaking: true }, { slug: "breaking-storm" }),
  create("Breaking: flood", { breaking: true }, { slug: "breaking-flood" }),
  create("Admin", {}, { slug: "admin-2" }),
  create("Schöne Grüße", { locale: "DE-at" }, { slug: "schoene-gruesse", locale: "de-AT" }),
  create("Привет, мир", { slugStyle: "UNICODE" }, { slug: "привет-мир" }),
  create("word ".repeat(40), {}, { slug: Array(16).fill("word").join("-") }),
  create("Given", { slug: " Release-3.0 " }, { slug: "release-3-0" }),
  create("Given again", { slug: "release 3 0" }, refused("slug TAKEN")),
  create("Top", { slug: "top" }, refused("title TAKEN", "slug TAKEN")),
  create("Reserved", { slug: "Feed" }, refused("slug RESERVED")),
  create("Long slug", { slug: "a".repeat(201) }, refused("slug TOO_LONG")),
  create(
    "Tagged",
    { tags: [" New  York ", "Straße", "new york", "STRASSE"], metadata: { z: 1, a: [null] } },
    { tags: ["New York", "Straße"], metadata: { z: 1, a: [null] } },
  ),

  create(" \u200b", {}, refused("title REQUIRED")),
  create("a\0b", {}, refused("title INVALID")),
  create("Surrogate", { content: "\ud800" }, refused("content INVALID")),
  create("é".repeat(500_000), {}, refused("title TOO_LONG")),
  create("a".repeat(301), {}, refused("title TOO_LONG")),
  create("👨‍👩‍👧".repeat(112), {}, refused("title TOO_LONG")),
  create("Too much", { content: `${"a".repeat(1024 * 1024 - 1)}é` }, refused("content TOO_LONG")),
  create("Many tags", { tags: Array.from({ length: 51 }, (_, index) => `t${index}`) }, refused("tags TOO_LONG")),
  create("Deep", { metadata: nested(17) }, refused("metadata TOO_LONG")),
  create(
    "",
    {
      content: " ",
      slug: "?!",
      tags: ["a", "b".repeat(101)],
      metadata: [],
      locale: "no such",
      publishedAt: "2023-02-30",
    },
    refused(
      "title REQUIRED",
      "content REQUIRED",
      "slug INVALID",
      "tags.1 TOO_LONG",
      "metadata INVALID",
      "locale INVALID",
      "publishedAt INVALID",
    ),
  ),
  ...timestamps.article.map(({ stored, error, ...fields }, index) =>
    create(`Time ${index}`, fields, error ? refused(`publishedAt ${error}`) : { publishedAt: stored }),
  ),

  ["find", "Release-3.0", { slug: "release-3-0" }],
  ["find", "привет-мир", { title: "Привет, мир" }],
  ["find", "time-2", { status: "SCHEDULED" }],
  ["find", "no\0such", null],

  ["update", "tagged", {}, { version: 1 }],
  ["update", "tagged", { title: " Tagged ", metadata: { a: [null], z: 1 } }, { version: 1 }],
  [
    "update",
    "tagged",
    { title: "Retitled", publishedAt: "2024-01-01", locale: "fr" },
    { slug: "tagged", status: "PUBLISHED", version: 2, tags: ["New York", "Straße"] },
  ],
  ["list", { tag: "strasse" }, { slugs: ["tagged"] }],
  [
    "update",
    "tagged",
    { tags: null, metadata: null, locale: null, publishedAt: null },
    { tags: [], locale: null, status: "DRAFT", version: 3 },
  ],
  ["list", { tag: "strasse" }, { slugs: [] }],
  ["update", "tagged", { title: null, content: " " }, refused("title REQUIRED", "content REQUIRED")],
  ["update", "tagged", { title: "Top" }, refused("title TAKEN")],
  ["update", "tagged", { content: "New.", expectedVersion: 2 }, refused("expectedVersion STALE")],
  ["update", "tagged", { regenerateSlug: true, expectedVersion: 3 }, { slug: "retitled", formerSlugs: ["tagged"] }],
  ["update", "retitled", { regenerateSlug: true }, { slug: "retitled", version: 4 }],
  ["find", "tagged", { slug: "retitled" }],
  create("Tagged", {}, { slug: "tagged-2" }),
  ["update", "tagged-2", { slug: "tagged" }, refused("slug TAKEN")],
  ["update", "retitled", { slug: "tagged" }, { slug: "tagged", formerSlugs: ["retitled"] }],
  ["delete", "tagged", { expectedVersion: 1 }, refused("expectedVersion STALE")],
  ["delete", "tagged", {}, null],
  ["find", "retitled", null],
  create("Retitled", {}, { slug: "retitled" }),

  ["list", { breaking: true }, { slugs: ["breaking-flood", "breaking-storm"] }],
  ["list", { status: "SCHEDULED", orderBy: "PUBLISHED_DESC" }, { slugs: ["time-11", "time-2"] }],
  [
    "list",
    { publishedFrom: 1672563600000, publishedBefore: "2024-02-01", timeUnit: "MILLISECOND" },
    { slugs: ["time-1", "time-0"] },
  ],
  ["list", { first: 101 }, refused("first OUT_OF_RANGE")],
  ["list", { first: 1, last: 1 }, refused("last INVALID")],
  ["list", { after: "nonsense" }, refused("after INVALID")],
  ["list", { publishedFrom: "soon" }, refused("publishedFrom INVALID")],
];
