import { describe, expect, test } from "vitest";
import { contentFormats, toHtml, toPlainText } from "./index.js";

describe("toHtml", () => {
  test.each([
    ["markdown", "# A *b* ~~c~~", "<h1>A <em>b</em> <del>c</del></h1>\n"],
    ["markdown", "~a~ [~~b~~](c) *~d~*", '<p><del>a</del> <a href="c"><del>b</del></a> <em><del>d</del></em></p>\n'],
    ["markdown", "a ~~~b~~~ ~c~~", "<p>a ~~~b~~~ ~c~~</p>\n"],
    ["markdown", "10~20명, 30~40명 a~~b~~c", "<p>10~20명, 30~40명 a<del>b</del>c</p>\n"],
    ["markdown", "A <TITLE> or <svg>.\n\nB", "<p>A &lt;TITLE&gt; or &lt;svg&gt;.</p>\n<p>B</p>\n"],
    ["markdown", "a<script>b</script><svg/>c<script>d", "<p>ac&lt;script&gt;d</p>\n"],
    ["html", "a<nav>b</nav>c", "a\nb\nc"],
    ["markdown", "[a](img/b.png?x=1&y=2)", '<p><a href="img/b.png?x=1&amp;y=2">a</a></p>\n'],
    ["markdown", "```js\na < b\n```", '<pre><code class="language-js">a &lt; b\n</code></pre>\n'],
    ["markdown", "[a](javascript:alert(1))", "<p><a>a</a></p>\n"],
    ["html", "</div><b>*a*<p ", "<b>*a*</b>"],
    ["html", "a<script>b</script><!-- c --><blink>d</blink>", "ad"],
    ["wordpress", "a\nb\n\n<em>c</em> d\n<h2>e</h2>\nf", "<p>a<br>b</p>\n<p><em>c</em> d</p>\n<h2>e</h2><p>f</p>\n"],
    ["wordpress", "<!-- wp:paragraph -->\n<p>a<br>\nb</p>\n<!-- /wp:paragraph -->", "<p>a<br>b</p>"],
    ["wordpress", "<pre>a\n\nb</pre><ul>\n<li>c</li>\n</ul>", "<pre>a\n\nb</pre><ul><li>c</li></ul>"],
    ["wordpress", "<blockquote>a\r\n\r\nb</blockquote>", "<blockquote><p>a</p>\n<p>b</p>\n</blockquote>"],
    [
      "wordpress",
      '[caption id="a" width="1"]<img src="/a.png" /> A ferry[/caption]',
      '<figure><img src="/a.png"><figcaption>A ferry</figcaption></figure>',
    ],
    ["wordpress", '[gallery ids="1"][sic] [[gallery]] [video]', "<p>[sic] [gallery] [video]</p>\n"],
    [
      "wordpress",
      "[embed]https://a.example/b[/embed]",
      '<p><a href="https://a.example/b">https://a.example/b</a></p>\n',
    ],
  ])("%s: %j", (format, content, html) => expect(toHtml(content, format)).toBe(html));

  test("a table keeps its alignment", () => {
    expect(toHtml("a | b\n--: | -\n1 | 2", "markdown")).toContain('<td align="right">1</td>');
  });

  test.each([
    "<img src=x onerror=alert(1)>",
    '<a href="JaVaScRiPt:alert(1)">a</a>',
    '<a href=" java&#9;script&colon;alert(1)">a</a>',
    '<a href="&#1;javascript:alert(1)">a</a>',
    '<a href="data:text/html,alert(1)">a</a>',
    '<img src="data:image/svg+xml,alert(1)">',
    '<video poster="vbscript:alert(1)">',
    "<svg><script>alert(1)</script></svg>",
    '<iframe srcdoc="alert(1)"></iframe>',
    '<td style="background:url(alert(1))">',
    '<form action="alert(1)"><button formaction="alert(1)">',
    `<a title='"' onclick=alert(1)>`,
  ])("nothing runs in %s", (content) => {
    for (const format of contentFormats) expect(toHtml(`<div>${content}</div>`, format)).not.toContain("alert");
  });

  test("deep nesting loses no word, and little input cannot make much output", () => {
    expect(toPlainText(`${"<div>".repeat(5000)}deep${"</div>".repeat(5000)}after`, "html")).toBe("deep\nafter");
    expect(toHtml(`${"<b>".repeat(101)}a</b>b`, "html")).toBe(`${"<b>".repeat(101)}</b>a</b>b${"</b>".repeat(99)}`);
    const references = `[a]: /${"x".repeat(10_000)}\n\n${"[a] ".repeat(2000)}`;
    const cells = `${"a|".repeat(200)}\n${"-|".repeat(200)}\n${"a\n".repeat(200)}\n`;
    for (const content of [references, cells]) expect(toHtml(content).length).toBeLessThan(2 * content.length);
  });
});

describe("toPlainText", () => {
  test.each([
    ["markdown", "# A\n\n[b](http://c) **d**e\nf &amp; ![g](h)\n\n- i\n- j", "A\nb de f &\ni\nj"],
    ["html", "<style>a{}</style><td>b</td><td>c&nbsp;d<br>e</td>", "b\nc\u00a0d\ne"],
    ["html", "<ruby>東<rp>(</rp><rt>とう</rt><rp>)</rp>京<rt>きょう</ruby>へ", "東京へ"],
    ["markdown", "Set <textarea> or <xmp>.\n\n*More*", "Set <textarea> or <xmp>.\nMore"],
    ["wordpress", 'a\n\n[caption id="x"]<img src="y"> b[/caption]', "a\nb"],
  ])("%s: %j", (format, content, text) => expect(toPlainText(content, format)).toBe(text));

  test.each([
    ["one two three", 13, "one two three"],
    ["one two three", 12, "one two…"],
    ["one two three", 8, "one two…"],
    ["one two three", 7, "one…"],
    ["unbroken", 4, "unb…"],
    ["a 東京の天気です", 6, "a 東京の…"],
    ["😀😀😀", 3, "😀😀😀"],
    ["🇩🇪🇫🇷🇮🇹", 4, "🇩🇪…"],
    ["abe\u0301cd", 4, "ab…"],
    ["one", 1, "…"],
    ["one", 0, ""],
  ])("%j within %i", (content, length, text) => expect(toPlainText(content, "markdown", length)).toBe(text));
});
