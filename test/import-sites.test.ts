import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { must } from "./support/databases.js";
import { root } from "./support/files.js";
import { importFiles, post } from "./support/importing.js";

const { cases } = JSON.parse(readFileSync(join(root, "test/cases/import.json"), "utf8"));

test.each(cases.map((one) => [one.name, one]))("%s", async (_, { files, flags = [], want, paths = [], nowhere }) => {
  const { service, ...report } = await importFiles(files, { paths: ["."], permalink: flags[1] });
  expect(report).toMatchObject({ articles: want, rejected: [] });
  for (const path of paths) expect(must(await service.as("reader").find({ path })).title).toBe(want[0].title);
  if (nowhere) expect(JSON.stringify(report)).not.toContain(nowhere);
});

test.each([
  "status: hidden",
  "Status: skip",
  "published:",
  "published: no",
  "Draft: true\ndraft: false",
  "unpublishdate: 2020-02-01",
  "expiry_date: someday",
  "pubdate: someday",
  "build: { render: never }",
  "_build: { list: false }",
  "render: false",
  "permalink: false",
  "eleventyExcludeFromCollections: true",
  "eleventyComputed: { permalink: false }",
  "hidden: true",
  "encrypt: true",
  "enc_pwd: 1234",
  "visibility: members",
  "save_as: ''",
  "params: { password: 1234 }",
  "redirect_to: https://example.com/moved",
])("a post with %j is a draft", async (matter) => {
  const { articles } = await importFiles({ "a.md": post(`title: A\ndate: 2020-01-01\n${matter}`) });
  expect(articles).toMatchObject([{ status: "DRAFT", metadata: { date: "2020-01-01" } }]);
});

test.each([
  "status: published",
  "hide: [toc]",
  "build: { list: local }",
  "password: ''",
  "expiryDate: 2099-01-01",
  "pubdate: 2019-01-01",
  "redirect_from: /old",
])("a post with %j is published", async (matter) => {
  const { articles } = await importFiles({ "a.md": post(`title: A\ndate: 2020-01-01\n${matter}`) });
  expect(articles).toMatchObject([{ publishedAt: "2020-01-01T00:00:00.000000Z" }]);
});

test("text behind a shortcode's password makes a draft, unless the shortcode is only quoted", async () => {
  const { articles, warnings } = await importFiles({
    "2020-01-01-a.md": post("title: A", '{{% hugo-encryptor "sesame" %}}Ours.{{% /hugo-encryptor %}}'),
    "2020-01-01-b.md": post("title: B", '{{%/* hugo-encryptor "sesame" */%}}'),
  });
  expect(articles.map(({ status }) => status)).toEqual(["DRAFT", "PUBLISHED"]);
  expect(warnings).toEqual(['2020-01-01-a.md:1 has text behind "hugo-encryptor", so it is a draft']);
});

// Each post is given as what must become of it, and then any front matter of its own.
const SITES = {
  Jekyll: {
    "_config.yml": `exclude: [notes, "*secret*"]
collections: { talks: { output: true }, ideas: {} }
defaults:
  - { scope: { path: _posts/team/open }, values: { published: true } }
  - { scope: { path: _posts/team }, values: { published: false } }
  - { scope: { type: pages }, values: { published: false } }`,
    "_posts/2020-01-01-a.md": "public",
    "_posts/undated.md": "draft",
    "_posts/_2020-01-01-a.md": "draft",
    "_posts/2020-01-01-a-secret.md": "absent",
    "_posts/team/2020-01-01-b.md": "draft",
    "_posts/team/2020-01-01-c.md": "public published: true",
    "_posts/team/open/2020-01-01-d.md": "public",
    "_drafts/e.html": "draft",
    "_talks/f.md": "public",
    "_ideas/g.md": "draft",
    "_old/_posts/2020-01-01-h.md": "draft",
    "about.md": "draft",
    "notes/i.md": "absent",
    "_includes/j.md": "absent",
    "vendor/bundle/gem/_posts/2020-01-01-k.md": "absent",
  },
  Hugo: {
    "hugo.toml": `ignoreFiles = ['\\.wip\\.md$']
disableLanguages = ["fr"]
[frontmatter]
expiryDate = ["until"]
[[cascade]]
draft = true
[cascade.target]
path = "/team/**"
[[module.mounts]]
source = "content"
target = "content"
excludeFiles = "old/**"`,
    "content/a.md": "public",
    "content/a.fr.md": "draft",
    "content/b.wip.md": "absent",
    "content/c.md": "draft until: 2020-02-01",
    "content/team/deep/d.md": "draft",
    "content/team/e.md": "public draft: false",
    "content/old/f.md": "absent",
    "content/trip/index.md": "public",
    "content/trip/index.de.md": "public",
    "content/trip/packing.md": "draft",
    "content/parts/_index.md": post("cascade:\n  - { build: { render: never }, _target: { path: /parts/x* } }"),
    "content/parts/x1.md": "draft",
    "content/parts/y1.md": "public",
    "content/broken/_index.md": post("cascade: a: b"),
    "content/broken/g.md": "draft",
    "archetypes/default.md": "absent",
    "themes/plain/exampleSite/hugo.toml": "",
    "themes/plain/exampleSite/content/h.md": "absent",
  },
  Zola: {
    "config.toml": 'base_url = "/"\nignored_content = ["*.tmp.md", "**/scraps"]',
    "content/a.md": "public",
    "content/deep/b.tmp.md": "absent",
    "content/scraps/c.md": "absent",
    "content/plans/_index.md": "+++\ndraft = true\n+++\n",
    "content/plans/deep/d.md": "draft draft: false",
    "content/list/_index.md": "+++\nrender = false\n+++\n",
    "content/list/e.md": "public",
  },
  Eleventy: {
    "eleventy.config.js": 'export default (config) => { config.ignores.add("src/scraps/**"); throw new Error(); }',
    ".eleventyignore": "# notes\nsrc/notes/",
    ".gitignore": "local",
    "src/src.11tydata.js":
      "export default { eleventyComputed: { permalink: (data) => data.draft ? false : data.permalink } };",
    "src/a.md": "public",
    "src/b.md": "draft",
    "src/b.11tydata.json": '{ "draft": true }',
    "src/parts/parts.json": '{\n\t"permalink": false\n}',
    "src/parts/deep/c.md": "draft",
    "src/parts/d.md": "public permalink: /d/",
    "src/code/code.11tydata.cjs": "module.exports = { permalink: () => (process.env.CI ? false : '/x/') };",
    "src/code/e.md": "draft",
    "src/notes/f.md": "absent",
    "src/scraps/g.md": "absent",
    "src/local/h.md": "absent",
    "src/_includes/i.md": "absent",
  },
  Hexo: {
    "_config.yml": "skip_render: _posts/raw/**\nencrypt: { tags: [{ name: diary, password: x }] }",
    "source/_posts/a.md": "public",
    "source/_posts/2020-01-01-b.md": "public",
    "source/_posts/_c.md": "draft",
    "source/_posts/d.md": "draft tags: [diary]",
    "source/_posts/raw/e.md": "absent",
    "source/_drafts/f.md": "draft",
    "scaffolds/post.md": "absent",
  },
  Pelican: {
    "pelicanconf.py": `PATH = "content"

TIMEZONE = "Europe/Rome"
IGNORE_FILES = ["*.wip.md"]
# ARTICLE_EXCLUDES = ["open"]
ARTICLE_EXCLUDES = [
    "old",
]
DEFAULT_METADATA = {
    'status': 'draft',
}
EXTRA_PATH_METADATA = {"open": {"status": "published"}}`,
    "content/a.md": "draft",
    "content/b.md": "public status: published",
    "content/open/c.md": "public",
    "content/open/d.wip.md": "absent",
    "content/old/e.md": "absent",
  },
  "another program's config": { "config.json": '{\n"baseUrl": "/" }', "posts/a.md": "public" },
  "no config": {
    "_posts/2020-01-01-a.md": "public",
    "_posts/undated.md": "draft",
    "_posts/_old/2020-01-01-b.md": "draft",
    "source/_posts/2020-01-01-c.md": "public",
    "source/_posts/d.md": "public",
    "index.md": "public",
    "e.md": "public",
    "trip/index.md": "public",
    "trip/packing.md": "draft",
  },
};

const FATE = /^(public|draft|absent)(?: (.*))?$/;
const filesOf = (site) =>
  Object.fromEntries(
    Object.entries(site).map(([name, text]) => {
      const [, fate, matter = ""] = FATE.exec(text) ?? [];
      return [name, fate ? post(`title: ${name}\ndate: 2020-01-01\n${matter}`) : text];
    }),
  );

test.each(Object.entries(SITES))("%s: what the site hid stays hidden, and nothing else", async (_, site) => {
  const { articles, rejected, passedOver } = await importFiles(filesOf(site), { paths: ["."] });
  const fates = Object.fromEntries([
    ...passedOver.map((line) => [line.split(":")[0], "absent"]),
    ...articles.map(({ title, status }) => [title, status === "DRAFT" ? "draft" : "public"]),
  ]);
  const wanted = Object.entries(site).flatMap(([name, text]) => (FATE.test(text) ? [[name, text.split(" ")[0]]] : []));
  expect({ rejected, fates }).toMatchObject({ rejected: [], fates: Object.fromEntries(wanted) });
});

test("a config above what is named counts, and what is named is never passed over", async () => {
  const paths = ["content/team", "content/old", "content/b.wip.md"];
  const { articles } = await importFiles(filesOf(SITES.Hugo), { paths });
  expect(articles.map(({ status }) => status)).toEqual(["DRAFT", "PUBLISHED", "DRAFT", "DRAFT"]);
});

describe("old addresses", () => {
  const pathsOf = async (files, options = {}) =>
    (await importFiles(files, { paths: ["."], ...options })).articles.map(({ formerPaths }) => formerPaths);

  test("come from the front matter, which keeps them too", async () => {
    const matter = "title: A\nurl: https://example.com/a/?x#y\nalias: old.html\nredirect_from: [../b, /blog/?p=1]";
    expect((await importFiles({ "a.md": post(matter) })).articles).toMatchObject([
      { formerPaths: ["/a/", "/old.html", "/b"], metadata: { alias: "old.html" } },
    ]);
  });

  test("come from Jekyll's config, for the day as written and in the site's zone", async () => {
    const files = {
      "_config.yml": "baseurl: /blog\ntimezone: Asia/Tokyo",
      "news/_posts/2020-03-04-Big Day_2.0.md": post("category: Web Design\ndate: 2020-03-05 20:00 -0800"),
      "_posts/2020-03-04-b.md": post("permalink: /:year/:title/"),
    };
    expect(await pathsOf(files)).toEqual([
      ["/2020/b/", "/blog/2020/b/"],
      ["05", "06"].map((day) => `/blog/news/web design/2020/03/${day}/Big-Day_2.0.html`),
    ]);
  });

  test.each([
    ["ordinal", "/web design/2020/064/a.html"],
    ["weekdate", "/web design/2020/W10/Wed/a.html"],
    ["/:slugified_categories/:short_month/:long_month/:hour:minute/:title", "/web-design/Mar/March/0930/a"],
  ])("come from Jekyll's permalink %s", async (style, path) => {
    const matter = "category: Web Design\ndate: 2020-03-04 09:30";
    const files = { "_config.yml": `permalink: ${style}`, "_posts/2020-03-04-a.md": post(matter) };
    expect(await pathsOf(files)).toEqual([[path]]);
  });

  test("come from Jekyll's default, in a site that has layouts and no config", async () => {
    const files = { "_posts/2020-03-04-a.md": post("title: A") };
    expect(await pathsOf({ ...files, "_layouts/post.html": "" })).toEqual([["/2020/03/04/a.html"]]);
    expect(await pathsOf(files)).toEqual([[]]);
  });

  // Each post is given as its front matter and its paths.
  test.each([
    [
      "hugo.yaml",
      "baseURL: https://example.com/sub/\npermalinks: { news: /:year/:slug/ }\nlanguages: { en: {}, de: {} }",
      {
        "content/news/a.md": ["title: What's New? A - B", "/sub/2020/whats-new-a-b/"],
        "content/news/b.md": ["slug: own", "/sub/2020/own/"],
        "content/posts/2020-03-04-My Day.de.md": ["", "/sub/de/posts/2020-03-04-my-day/"],
        "content/posts/c/index.md": ["aliases: [old]", "/old", "/sub/posts/c/", "/sub/posts/old"],
        "content/posts/d.md": ["draft: true"],
        "content/posts/e.md": ["url: /e", "/e", "/sub/e"],
      },
    ],
    [
      "config.toml",
      'base_url = "https://example.com"',
      {
        "content/blog/2020-03-04-Été 2.0.md": ["", "/blog/ete-2-0/"],
        "content/blog/b.md": ["path: 2020/B", "/2020/B/"],
      },
    ],
    [
      "_config.yml",
      "source_dir: source\nroot: /blog/\npermalink: :category/:year/:abbrlink/:title.html",
      {
        "source/_posts/trips/A.md": ["abbrlink: 0123\ncategories: [Far East]", "/blog/Far-East/2020/0123/trips/A.html"],
      },
    ],
    [
      "pelicanconf.py",
      'ARTICLE_URL = "posts/{date:%Y}/{slug}/"',
      {
        "a.md": ["title: What's new?", "/posts/2020/whats-new/"],
        "b.md": ["save_as: old/b.html", "/old/b.html"],
        "pages/c.md": ["", "/pages/c.html"],
      },
    ],
  ])("come from %s", async (name, config, posts) => {
    const files = Object.entries(posts).map(([path, [matter]]) => [path, post(`date: 2020-03-04\n${matter}`)]);
    expect(await pathsOf({ [name]: config, ...Object.fromEntries(files) })).toEqual(
      Object.values(posts).map(([, ...paths]) => paths),
    );
  });

  test.each([
    ["hugo.yaml", "permalinks: { posts: '/:06/:title/' }"],
    ["hugo.yaml", "permalinks: [{ pattern: /:slug/ }]"],
    ["config.toml", 'base_url = "/"'],
    ["pelicanconf.py", "ARTICLE_URL = PREFIX + '{slug}'"],
  ])("are not guessed from %s with %s", async (name, config) => {
    const files = { [name]: config, "content/posts/Привет.md": post("date: 2020-03-04") };
    expect(await importFiles(files, { paths: ["."] })).toMatchObject({
      articles: [{ formerPaths: [] }],
      warnings: [expect.stringContaining("cannot be worked out")],
    });
  });

  test("--permalink takes the name as it was spelt, and the date as it was written", async () => {
    const files = {
      "2020-3-4-Why_C#.md": post("slug: why"),
      "b.md": post("date: 2021-01-01T00:30:00+02:00"),
      "c.md": "Text.",
    };
    expect(await pathsOf(files, { permalink: ":year/:month/:day/:name.html" })).toEqual([
      ["/2020/03/04/Why_C%23.html"],
      ["/2021/01/01/b.html"],
      [],
    ]);
  });

  test("one that is taken or cannot be worked out is a warning", async () => {
    const files = { "a.md": post("url: /same"), "b.md": post("url: /same/"), "c.md": post("permalink: '/{{ x }}/'") };
    expect(await importFiles(files)).toMatchObject({
      created: 3,
      warnings: [expect.stringMatching(/^b.md:1 .*\/same\//), expect.stringMatching(/^c.md:1 .*cannot be worked out/)],
    });
  });
});

test("what a converter left of commenters and authors is not copied", async () => {
  const matter =
    "author: { name: Desk, email: desk@example.com }\nauthor_email: desk@example.com\ncomments: [{ by: x }]";
  const files = {
    "a.md": post(matter),
    "b.md": post("password: *sesame"),
    "c.csv": "title,content,date,post_password\nC,Text.,2020-01-01,sesame",
  };
  const { service, ...report } = await importFiles(files);
  expect(report.articles).toMatchObject([{ metadata: { author: { name: "Desk" } } }, { status: "DRAFT" }]);
  expect(JSON.stringify(report)).not.toMatch(/sesame|example\.com|"by"/);
});

test("a stored post is unchanged, gains its old addresses, and is warned of", async () => {
  const { service } = await importFiles({});
  const stored = { a: { url: "/a" }, b: { password: "sesame" }, c: {}, d: {}, e: {} };
  for (const [title, metadata] of Object.entries(stored)) {
    must(await service.as("editor").create({ title, content: "Text.\n", publishedAt: "2020-01-01", metadata }));
  }
  const files = {
    "a.md": post("date: 2021-01-01\nurl: /a\ntags: new"),
    "b.md": post("password: sesame"),
    "c.md": post("date: 2020-01-01\npubdate: 2099-01-01"),
    "d.md": post("title: d"),
    "e.md": post("date: never\nurl: /e"),
    ".eleventyignore": "d.md",
  };
  const { articles, created, warnings } = await importFiles(files, { paths: ["."], service });
  expect([created, articles.map(({ version }) => version)]).toEqual([0, [2, 1, 1, 1, 2]]);
  expect(articles[0]).toMatchObject({ formerPaths: ["/a"], tags: [], publishedAt: "2020-01-01T00:00:00.000000Z" });
  expect(warnings).toEqual([
    expect.stringContaining("b.md:1 is public as b, but its source is hidden by a password"),
    "b.md:1 is stored as b with a password in its metadata. Remove it",
    expect.stringContaining("c.md:1 is public as c, but its source is hidden by a date still to come"),
    expect.stringContaining("d.md:1 is public as d, but its source is hidden by being excluded by .eleventyignore"),
  ]);
});
