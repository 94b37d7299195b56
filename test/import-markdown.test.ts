import { expect, test } from "vitest";
import { importFiles, post } from "./support/importing.js";

const one = async (name, text, options = {}) => {
  const { articles, rejected } = await importFiles({ [name]: text }, options);
  return articles[0] ?? rejected;
};

test.each([
  [
    "2020-3-4-Hello_World.md",
    post("title: Hi", "\n# Hi\n\n---\n"),
    { slug: "hello-world", publishedAt: "2020-03-04T00:00:00.000000Z", content: "\n# Hi\n\n---\n" },
  ],
  [
    "2020-03-04-trip/index.md",
    post("title: Hi\ndate: 2021-01-02 09:30:00 +0800"),
    { slug: "trip", publishedAt: "2021-01-02T01:30:00.000000Z" },
  ],
  ["about.markdown", post("Title: Hi"), { slug: "about", status: "DRAFT" }],
  ["2018-10-10T15:00:00Z-hello.md", post("title: Hi"), { slug: "hello", publishedAt: "2018-10-10T15:00:00.000000Z" }],
  [
    "a.md",
    post("title: Hi\ndate: 2020-01-01\npublishDate: 2099-01-01"),
    { status: "SCHEDULED", metadata: { date: "2020-01-01" } },
  ],
  ["a.md", post("title: Hi\npublished: 2020-01-01"), { publishedAt: "2020-01-01T00:00:00.000000Z" }],
  ["a.md", post("title: Hi\ntags: new york|food\ntaxonomies: { tag: [a] }"), { tags: ["new york", "food", "a"] }],
  ["a.md", '{\n  "title": "Hi",\n  "tags": ["a"]\n}\nText.', { title: "Hi", tags: ["a"], content: "Text." }],
  ["a.md", "\n# *Big* [day][1] &amp; `more` {#top}\n\n[1]: /x", { title: "Big day & more", slug: "a" }],
  ["a.md", "Big day\n===\nText.", { title: "Big day", content: "Big day\n===\nText." }],
  ["my_note.md", "Text.\n\n# Later", { title: "my_note" }],
  ["2020-03-04-éclair-DAY/index.md", post("title:", "#hashtag"), { title: "Éclair Day" }],
  ["2020-03-04-a.html", post("a: 1", "<h1>Big <i>day</i></h1>"), { title: "Big day", contentFormat: "html" }],
  ["a.md", "Note: prose\n---\nText.", { title: "a", content: "Note: prose\n---\nText." }],
  ["a.md", '{"title": "}"}\nText.\n}\n', { title: "}", content: "Text.\n}\n" }],
  ["a.md", "title: Hi\n\ntags:\n- a b\n---\nText.", { title: "Hi", tags: ["a b"], content: "Text." }],
  ["a.md", ';;;\n"title": "Hi"\n;;;\nText.', { title: "Hi", content: "Text." }],
  [
    "a.md",
    "Title: Birds: a\r\n    list\r\nTags: sea birds\r\nDate: 2020-01-01\r\nStatus: draft\r\n\r\n# Gulls\r\n\r\n---\r\n",
    { title: "Birds: a list", tags: ["sea birds"], status: "DRAFT", content: "# Gulls\n\n---\n" },
  ],
  [
    "a.md",
    post("tags: [a,\nb]\nlanguage: German"),
    { tags: ["a", "b"], locale: "de", metadata: { language: "German" } },
  ],
  ["a.md", post("language: python"), { locale: null }],
  ["admin.md", post("title: Hi"), { slug: "admin-2" }],
  ["2020-03-04.md", post("title: Hi there"), { slug: "hi-there" }],
  ["a.md", post("title: Hi\nslug: caf%C3%A9-100%"), { slug: "café-100" }],
  ["a.md", post("title: 1.10\nslug: 007\ntags: [1.10, true]"), { title: "1.10", slug: "007", tags: ["1.10", "true"] }],
  [
    "a.md",
    post("title: 2020-03-04\npubDate: 4 March 2020"),
    { title: "2020-03-04", publishedAt: "2020-03-04T00:00:00.000000Z" },
  ],
  [
    "a.md",
    post("title: Hi\ntags: a b\ncategory: New York, A\ncategories: [c]\ntag:"),
    { tags: ["a", "b", "New York", "c"] },
  ],
  ["a.md", post("title: Hi\nlocale: pt_BR\nbreaking: yes"), { locale: "pt-BR", breaking: true }],
  [
    "a.md",
    "+++\ntitle = 1.10\ndate = 2020-03-04T09:30:00.123456+01:00\n+++\nText.",
    { title: "1.10", publishedAt: "2020-03-04T08:30:00.123456Z" },
  ],
])("%#: %s", async (name, text, expected) => {
  expect(await one(name, text)).toMatchObject(expected);
});

test.each([
  ["a.md", "title: Hi\ndate: 2020-03-04\ndraft: true", { date: "2020-03-04" }],
  ["2020-03-04-a.md", "title: Hi\npublished: false", { date: "2020-03-04" }],
  ["a.md", "title: Hi\ndate: 2020-03-04\npost_status: auto-draft", { post_status: "auto-draft", date: "2020-03-04" }],
  ["_drafts/a.md", "title: Hi\npubDate: someday", { pubDate: "someday" }],
  ["a.md", "title: Hi\ndate: 2020-03-04\nstatus: private", { status: "private", date: "2020-03-04" }],
])("%s with %j is a draft that keeps its date", async (name, matter, expected) => {
  const { status, metadata } = await one(name, post(matter));
  expect({ status, metadata }).toEqual({ status: "DRAFT", metadata: expected });
});

test("nothing is dropped", async () => {
  const matter =
    "title: Hi\nid: 12345678901234567890\ncontent: teaser\npublishedAt: 2020-01-01\ndate: 2019-01-01\npublished: 2018-01-01\nimage: { w: 1, alt: ~ }\nmetadata: { kept: .inf }";
  expect((await one("a.md", post(matter))).metadata).toEqual({
    kept: ".inf",
    id: "12345678901234567890",
    content: "teaser",
    date: "2019-01-01",
    published: "2018-01-01",
    image: { w: 1, alt: null },
  });
  const zola =
    '+++\ntitle = "a = 1" # b = 2\nupdated = 2020-03-04\n[taxonomies]\ntags = ["a"]\nseries = ["s"]\n[extra]\nn = 1\n+++\nText.';
  const { title, tags, metadata } = await one("a.md", zola);
  expect([title, tags, metadata]).toEqual([
    "a = 1",
    ["a"],
    { updated: "2020-03-04", taxonomies: { series: ["s"] }, extra: { n: 1 } },
  ]);
});

test.each([
  [post("title: Hi", "\n"), "a.md:1 content is required"],
  ["title: a: b\ndate: 2020-01-01\n---\nText.", "a.md:1 has bad YAML"],
  ["---\ntitle: Hi\n", "a.md:1 has front matter with no closing ---"],
  [post("layout: post\ntitle: a: b"), "a.md:3 has bad YAML"],
  ["+++\na = 1\ntitle = \n+++\nText.", "a.md:3 has bad TOML"],
  ['+++\ntitle = "Hi"\ndate = 2023-02-30\n+++\nText.', "publishedAt is not a real date"],
  ["---js\n{ title: process.exit() }\n---\nText.", "code is never run"],
  [post("title: Hi\ndate: 2020-03-04 18:30:22 2020 -0800"), "publishedAt has no known time zone"],
  [post("title: Hi\ndate: 2020-03-04\npublished: FALSCH"), "published must be true or false"],
  [post("title: Hi\ndate: 202003040930"), "could be a date or Unix time"],
  ['+++\ntitle = "Hi"\n[published]\nat = 1\n+++\nText.', "published must be true or false"],
  [post("title: Hi\ndraft: perhaps"), "draft must be true or false"],
  [post("title: Hi\nloop: &a [*a]"), "metadata must be at most 16 levels deep"],
  [
    post(
      `title: Hi\na0: &a0 [x]\n${[1, 2, 3, 4, 5, 6].map((n) => `a${n}: &a${n} [${`*a${n - 1},`.repeat(9)}]`).join("\n")}`,
    ),
    "has bad YAML",
  ],
  [post(`title: Hi\na: ${"[".repeat(20_000)}`), "has bad YAML"],
])("%#: a bad post is reported", async (text, message) => {
  expect(await one("a.md", text)).toEqual([expect.stringContaining(message)]);
});

test("a YAML tag runs nothing", async () => {
  expect((await one("a.md", post('title: Hi\nrun: !!js/function "() => 1"'))).metadata).toEqual({ run: "() => 1" });
});

test("a tree is read in order, without list pages and other files", async () => {
  const names = [
    "b/post.md",
    "a/post.md",
    "_index.md",
    "a/_index.de.md",
    "a/cover.png",
    ".git/x.md",
    "node_modules/x.md",
    "data.csv",
  ];
  const { articles, rejected, passedOver } = await importFiles(
    Object.fromEntries(names.map((name) => [name, post(`title: ${name}`)])),
    { paths: ["."] },
  );
  expect([articles.map(({ title, slug }) => `${title} ${slug}`), rejected]).toEqual([
    ["a/post.md post", "b/post.md post-2"],
    [],
  ]);
  expect(passedOver).toHaveLength(names.length - 2);
});
