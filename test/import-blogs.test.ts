import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { kinds, newDatabase } from "./support/databases.js";
import { scratch } from "./support/files.js";
import { importFiles, post } from "./support/importing.js";
import { run, serve } from "./support/program.js";

const meta = (key, value) =>
  `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value>${value}</wp:meta_value></wp:postmeta>`;
function item(id, given = {}, more = "") {
  const fields = {
    title: `Post ${id}`,
    link: `https://example.com/2020/03/post-${id}/`,
    "content:encoded": "Text.",
    "wp:post_id": id,
    "wp:post_date": "2020-03-04 10:30:00",
    "wp:post_date_gmt": "2020-03-04 09:30:00",
    "wp:post_name": `post-${id}`,
    "wp:status": "publish",
    "wp:post_type": "post",
    ...given,
  };
  const cdata = (text) => `<![CDATA[${String(text).replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
  return `<item>${Object.entries(fields)
    .map(([name, text]) => `<${name}>${cdata(text)}</${name}>`)
    .join("")}${more}</item>\n`;
}
const wxr = (...items) => `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"><channel><title>Site</title>
<wp:author><wp:author_login>desk</wp:author_login><wp:author_email>secret@example.com</wp:author_email><wp:author_display_name>The Desk</wp:author_display_name></wp:author>
${items.join("")}</channel></rss>\n`;

const FULL = item(
  1,
  {
    title: "Caf\x08é &amp; <em>List<T></em>&#8217;s",
    link: "https://example.com/2020/03/caf%c3%a9/",
    "wp:post_name": "caf%c3%a9",
    "content:encoded": "One &amp; a[b[0]]>c\0\n\nTwo.",
    "dc:creator": "desk",
    "excerpt:encoded": "Short.",
  },
  `<category domain="category">Q&amp;amp;A time</category><category domain="post_tag">a, b</category><category domain="post_format">Aside</category>
${meta("_thumbnail_id", 9)}${meta("_wp_old_slug", "cafe")}${meta("_wp_old_date", "2019-12-31")}${meta("api_key", "secret")}
<wp:comment><wp:comment_author>secret</wp:comment_author><title>secret</title></wp:comment>`,
);
const IMAGE = item(9, { "wp:post_type": "attachment", "wp:attachment_url": "https://example.com/a.png" });

describe("WordPress", () => {
  test.each([
    ["as it is", (text) => text],
    [
      "after stray bytes",
      (text) => Buffer.concat([Buffer.from("\0\xff\n<b>Warning</b>: it's late\n", "latin1"), Buffer.from(text)]),
    ],
    ["in UTF-16", (text) => iconv.encode(text, "utf-16le", { addBOM: true })],
    ["in its declared encoding", (text) => iconv.encode(text.replace("UTF-8", "ISO-8859-1"), "latin1")],
    ["with CR LF", (text) => text.replaceAll("\n", "\r\n")],
  ])("a post goes in whole, %s", async (_, respell) => {
    const { service, ...report } = await importFiles({ upload: respell(wxr(FULL, IMAGE)) });
    expect(report).toMatchObject({ rejected: [], warnings: [], passedOver: [expect.stringContaining("attachment")] });
    expect(report.articles).toMatchObject([
      {
        title: "Café & List<T>’s",
        content: "One &amp; a[b[0]]>c\n\nTwo.",
        contentFormat: "wordpress",
        slug: "café",
        publishedAt: "2020-03-04T09:30:00.000000Z",
        tags: ["Q&A time", "a, b"],
        metadata: { author: "The Desk", excerpt: "Short.", featuredImage: "https://example.com/a.png" },
        formerPaths: ["/2020/03/caf%c3%a9/", "/?p=1", "/2020/03/cafe/", "/2019/12/caf%c3%a9/", "/2019/12/cafe/"],
      },
    ]);
    expect(JSON.stringify(report)).not.toContain("secret");
  });

  test("only what readers saw is public, and the rest is accounted for", async () => {
    const never = "0000-00-00 00:00:00";
    const { service, ...report } = await importFiles({
      "a.xml": wxr(
        item(1, { "wp:status": "future", "wp:post_date_gmt": "2099-01-01 00:00:00" }),
        item(2, { "wp:post_date_gmt": never, pubDate: "Mon, 30 Nov -0001 00:00:00 +0000", "wp:post_name": "admin" }),
        ...["draft", "pending", "private", "in-review"].map((status, index) =>
          item(3 + index, { "wp:status": status }),
        ),
        item(7, { "wp:post_password": "secret", "dc:creator": "secret@example.com" }),
        item(8, { "wp:post_date_gmt": never, "wp:post_date": never }),
        item(9, { "wp:status": "trash" }),
        item(10, { "wp:post_type": "page" }),
        item(11, { title: "" }),
        item(12, { "content:encoded": "" }),
        item(13, { "wp:post_date_gmt": "2020-02-30 00:00:00" }),
      ),
    });
    expect(report.articles.map(({ status }) => status)).toEqual(["SCHEDULED", "PUBLISHED", ...Array(6).fill("DRAFT")]);
    expect(report.articles[1]).toMatchObject({ slug: "admin-2", publishedAt: "2020-03-04T10:30:00.000000Z" });
    expect(report).toMatchObject({
      warnings: [expect.stringContaining("a.xml:11 was published but has no date")],
      passedOver: ["a.xml:12 trash", "a.xml:13 page"],
      rejected: [
        "a.xml:14 title is required",
        "a.xml:15 content is required",
        expect.stringContaining("not a real date"),
      ],
    });
    expect(JSON.stringify(report)).not.toContain("secret");
  });

  test("tags past the limit go to the metadata", async () => {
    const names = Array.from({ length: 52 }, (_, index) => `t${index}`);
    const tags = ["T0", ...names].map((name) => `<category domain="post_tag">${name}</category>`);
    expect(await importFiles({ "a.xml": wxr(item(1, {}, tags.join(""))) })).toMatchObject({
      articles: [{ tags: ["T0", ...names.slice(1, 50)], metadata: { moreTags: ["t50", "t51"] } }],
      warnings: [expect.stringContaining("metadata.moreTags")],
    });
  });

  test("a file that is cut anywhere gives the posts before the cut, and an error", async () => {
    const text = wxr(item(1), item(2, {}, meta("_thumbnail_id", 9)), item(3));
    const files = {};
    for (let end = text.indexOf("Post 3") - 22; end < text.lastIndexOf("</item>") + 6; end += 13)
      files[`${end}.xml`] = text.slice(0, end);
    const { titles, rejected } = await importFiles(files);
    expect(titles).toEqual(Object.keys(files).flatMap(() => ["Post 1", "Post 2"]));
    expect(rejected).toEqual(Object.keys(files).map((name) => expect.stringContaining(`${name}:6 is cut short`)));
  });

  test("no entity of a DTD is expanded, and no file is read for one", async () => {
    const path = join(scratch({ "mine.txt": "secret" }), "mine.txt");
    const dtd = `<!DOCTYPE rss [<!ENTITY a "secret"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "file://${path}">]>\n<rss`;
    const text = wxr(item(1).replace("<![CDATA[Text.]]>", '&b; &c; <a href="/x">&lt;</a>')).replace("<rss", dtd);
    expect((await importFiles({ "a.xml": text })).articles).toMatchObject([{ content: '&b; &c; <a href="/x"><</a>' }]);
  });

  test.each([
    [wxr(item(2, { "content:encoded": "x".repeat(9e6) }), item(1)), "a.xml:4 is over the limit"],
    [Buffer.from(wxr(item(2, { title: "\xff" }), item(1)), "latin1"), "a.xml:4 has bytes that are not valid"],
    [wxr(item(1), "<a>".repeat(300)), "a.xml:5 has elements nested"],
    [wxr(item(1), item(2).replace("</item>", ""), item(3)), "a.xml:5 has an item here that is not closed"],
    [wxr(item(1), "<item><title>News</title></item>"), "a.xml:5 is a feed"],
  ])("%#: a bad item is reported", async (text, message) => {
    expect(await importFiles({ "a.xml": text })).toMatchObject({
      titles: ["Post 1"],
      rejected: [expect.stringContaining(message)],
    });
  });
});

const ghostPost = (id, given = {}) => ({
  id: `${id}`,
  title: `Post ${id}`,
  slug: `post-${id}`,
  html: "<p>Text.</p>",
  type: "post",
  status: "published",
  visibility: "public",
  published_at: "2020-03-04 09:30:00",
  ...given,
});
const ghost = (data) => JSON.stringify({ db: [{ meta: { exported_on: 1, version: "5.0.0" }, data }] });

test("a WordPress post that a plugin kept for members is a draft", async () => {
  const access = (who) =>
    `<wp:postmeta><wp:meta_key>_jetpack_newsletter_access</wp:meta_key><wp:meta_value>${who}</wp:meta_value></wp:postmeta>`;
  const text = wxr(
    item(1, {}, access("everybody")),
    item(2, { "content:encoded": "A [private] remark." }),
    item(3, {}, access("paid_subscribers")),
    item(4, { "content:encoded": "Free. <!-- wp:jetpack/paywall /--> Paid." }),
    item(5, { "content:encoded": '[passster password="sesame"]Ours.[/passster]' }),
  );
  const { articles } = await importFiles({ "a.xml": text });
  expect(articles.map(({ status }) => status)).toEqual(["PUBLISHED", "PUBLISHED", "DRAFT", "DRAFT", "DRAFT"]);
});

describe("Ghost", () => {
  test("posts go in with their tags and authors, and only public ones are published", async () => {
    const text = ghost({
      api_keys: [{ secret: "secret" }],
      members: [{ email: "secret@example.com" }],
      settings: [{ key: "mailgun_api_key", value: "secret" }],
      users: [{ id: "u", name: "The Desk", email: "secret@example.com", password: "secret" }],
      tags: ["New York", "food", "#layout"].map((name, id) => ({ id, name })),
      posts_tags: [0, 1, 2].map((id) => ({ post_id: "1", tag_id: id, sort_order: -id })),
      posts_authors: [{ post_id: "1", author_id: "u" }],
      posts_meta: [{ id: "m", post_id: "5", email_only: 1 }],
      posts: [
        ghostPost(1, { html: '<img src="__GHOST_URL__/a.png">', custom_excerpt: "Short.", uuid: "secret" }),
        ghostPost(2, { status: "scheduled", published_at: "2099-01-01T00:00:00.000Z" }),
        ghostPost(3, { visibility: "paid" }),
        ghostPost(4, { status: "sent" }),
        ghostPost(5),
        ghostPost(6, { html: "<!--kg-gated-block:begin nonMember:false -->Text." }),
        ghostPost(7, { type: "page" }),
        ghostPost(8, { html: null, lexical: '{"text":"Text."}' }),
      ],
    });
    const { service, ...report } = await importFiles(
      { "a.json": text },
      { config: { settings: { timezone: "Asia/Tokyo" } } },
    );
    expect(report.articles.map(({ status }) => status)).toEqual(["PUBLISHED", "SCHEDULED", ...Array(4).fill("DRAFT")]);
    expect(report.articles[0]).toMatchObject({
      content: '<img src="/a.png">',
      contentFormat: "html",
      publishedAt: "2020-03-04T09:30:00.000000Z",
      tags: ["food", "New York"],
      metadata: { authors: ["The Desk"], internalTags: ["#layout"], excerpt: "Short." },
      formerPaths: ["/post-1/"],
    });
    expect(report).toMatchObject({
      passedOver: ["a.json:post 7 (post-7) page"],
      rejected: [expect.stringContaining("a.json:post 8 (post-8) has its text only in")],
    });
    expect(JSON.stringify(report)).not.toContain("secret");
  });

  test("the first versions' export goes in too", async () => {
    const old = {
      id: 1,
      title: "Old",
      slug: "old",
      markdown: "*Text.*",
      status: "published",
      page: 0,
      author_id: 1,
      language: "en_US",
      published_at: 1583314200000,
    };
    const data = {
      posts: [old, { ...old, id: 2, page: 1 }],
      users: [{ id: 1, name: "Desk" }],
      settings: [{ key: "permalinks", value: "/:year/:month/:day/:slug/" }],
    };
    expect(
      (await importFiles({ upload: JSON.stringify({ meta: { version: "003" }, data }, null, 2) })).articles,
    ).toMatchObject([
      {
        content: "*Text.*",
        contentFormat: "markdown",
        locale: "en-US",
        publishedAt: "2020-03-04T09:30:00.000000Z",
        metadata: { authors: ["Desk"] },
        formerPaths: ["/old/", "/2020/03/04/old/"],
      },
    ]);
  });

  test("a dated address has the day in the site's zone too", async () => {
    const settings = [
      { key: "permalinks", value: "/:year/:month/:day/:slug/" },
      { key: "activeTimezone", value: "Pacific/Honolulu" },
    ];
    const { articles } = await importFiles({ "a.json": ghost({ settings, posts: [ghostPost(1)] }) });
    expect(articles[0].formerPaths).toEqual(["/post-1/", "/2020/03/04/post-1/", "/2020/03/03/post-1/"]);
  });

  test("a post with no HTML is read from the editor's format", async () => {
    const lexical = (...children) => ({ html: null, lexical: JSON.stringify({ root: { type: "root", children } }) });
    const mobiledoc = (cards, ...sections) => ({
      html: null,
      mobiledoc: JSON.stringify({
        markups: [["a", ["href", "/x"]], ["em"]],
        atoms: [["soft-return", ""]],
        cards,
        sections,
      }),
    });
    const link = {
      type: "link",
      url: "__GHOST_URL__/x",
      children: [{ type: "extended-text", text: "a<b", format: 3 }],
    };
    const email = { type: "email", html: "<p>For subscribers.</p>" };
    const posts = [
      lexical({ type: "paragraph", children: [link] }, email, { type: "image", src: "/a.png", caption: "A" }),
      mobiledoc(
        [["markdown", { markdown: "*c*" }]],
        [
          1,
          "h2",
          [
            [0, [0, 1], 1, "a"],
            [0, [], 1, "b"],
            [1, [], 0, 0],
          ],
        ],
        [3, "ul", [[[0, [], 0, "item"]]]],
        [10, 0],
      ),
      { ...lexical({ type: "product" }), plaintext: "Plain." },
      lexical({ type: "product" }),
      mobiledoc([["email", email]], [10, 0]),
      lexical({ type: "html", html: "Paid.", visibility: { web: { nonMember: false } } }),
    ];
    const report = await importFiles({ "a.json": ghost({ posts: posts.map((one, id) => ghostPost(id, one)) }) });
    expect(report.articles.map(({ content }) => content.replaceAll("\n", ""))).toEqual([
      '<p><a href="/x"><em><strong>a&lt;b</strong></em></a></p><figure><img src="/a.png" alt=""><figcaption>A</figcaption></figure>',
      '<h2><a href="/x"><em>a</em>b</a><br></h2><ul><li>item</li></ul><p><em>c</em></p>',
      "Plain.",
    ]);
    expect(report).toMatchObject({
      warnings: [expect.stringContaining("only its plain text")],
      rejected: ['"product"', "content is required", "not all readers"].map((cause) => expect.stringContaining(cause)),
    });
  });

  test("a site behind a password gives drafts", async () => {
    const text = ghost({ posts: [ghostPost(1)], settings: [{ key: "is_private", value: "true" }] });
    expect((await importFiles({ "a.json": text })).articles).toMatchObject([{ status: "DRAFT" }]);
  });

  test("a broken or oversized file is refused, and not quoted", async () => {
    const cwd = scratch({
      "a.json": ghost({ settings: ["secret"] }).replace('"secret"', "secret"),
      "b.json": ghost({ posts: [] }),
    });
    truncateSync(join(cwd, "b.json"), 2 ** 28 + 1);
    expect((await run(["import", "a.json", "b.json"], { cwd })).stdout).toMatch(
      /^a.json:1: is cut short or is not valid JSON, so no post was read\nb.json:1: is over the limit of 256 MiB/,
    );
  });
});

test.each(kinds)("on %s, each old address of a published post finds it, and has a redirect", async (kind) => {
  const database = await newDatabase(kind);
  const cwd = scratch({
    "site/_config.yml": "permalink: pretty",
    "site/_posts/2020-03-04-Release_2.0.md": post("redirect_from: [/news/ü 100%, /a/:b, /blog/release-2-0/]"),
  });
  const copydesk = (args, input = undefined) => run([...args, "--database", database], { cwd, input });
  const piped = await copydesk(["import", "-", "--json"], wxr(FULL, item(2, { "wp:status": "draft" }), IMAGE));
  expect(JSON.parse(piped.stdout)).toEqual({
    created: 2,
    unchanged: 0,
    rejected: [],
    passedOver: { attachment: 1 },
    warnings: [],
  });
  expect((await copydesk(["import", "site"])).stdout).toBe(
    "1 created, 0 unchanged, 0 rejected. Passed over: other file (1).\n",
  );

  const { url } = await serve(database, [], { env: { COPYDESK_TOKEN: "t".repeat(32) } });
  const find = async (path) =>
    JSON.stringify(await (await fetch(new URL(`/articles?${new URLSearchParams({ path })}`, url))).json());
  for (const path of ["/2020/03/café", "/?p=1", "/2020/03/cafe/"]) expect(await find(path)).toContain('"slug":"café"');
  expect(await find("/2020/03/04/Release_2.0/index.html")).toContain('"slug":"release-2-0"');
  expect(await find("/?p=2")).not.toContain("slug");

  const { stderr } = await copydesk(["export", "--format", "redirects", "--to", "/blog/:slug", "--out", "_redirects"]);
  expect(readFileSync(join(cwd, "_redirects"), "utf8").split("\n")).toEqual([
    ...["2020/03/caf%C3%A9", "2020/03/cafe", "2019/12/caf%C3%A9", "2019/12/cafe"].map(
      (path) => `/${path}/ /blog/caf%C3%A9 301`,
    ),
    "/news/%C3%BC%20100%25 /blog/release-2-0 301",
    "/2020/03/04/Release_2.0/ /blog/release-2-0 301",
    "",
  ]);
  expect(stderr).toMatch(/^\/\?p=1 \(café\) is left out: .*\n\/a\/:b \(release-2-0\) is left out: .*\n$/);
});
