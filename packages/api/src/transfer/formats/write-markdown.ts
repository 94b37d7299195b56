import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { StoredArticle } from "@copydesk/core/articles";
import { slugify } from "@copydesk/core/slug";
import { stringify } from "yaml";
import { KEEP_LINE_ENDINGS, MAX_FRONT_MATTER } from "./read-markdown.js";

// File systems allow 255 bytes, and a character can take four.
const MAX_NAME = { ascii: 200, unicode: 55 };

/** Writes one Markdown file an article into a new or empty folder, and returns how many. */
export async function writeMarkdown(articles: AsyncIterable<StoredArticle>, folder: string): Promise<number> {
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length > 0) throw new Error(`The folder ${folder} is not empty. Name a new one with --out.`);
  let count = 0;
  for await (const article of articles) {
    writeNew(join(folder, nameOf(article)), `---\n${frontMatter(article)}---\n${article.content}`);
    count++;
  }
  return count;
}

// The prefix keeps a slug such as index or con from meaning something to a generator or to Windows.
function nameOf({ slug, publishedAt }: StoredArticle): string {
  const maxLength = Buffer.byteLength(slug) === slug.length ? MAX_NAME.ascii : MAX_NAME.unicode;
  return `${publishedAt?.slice(0, 10) ?? "draft"}-${slugify(slug, { unicode: true, maxLength })}`;
}

function frontMatter({ title, slug, publishedAt, breaking, tags, locale, metadata, content }: StoredArticle): string {
  const fields = {
    title,
    slug,
    ...(publishedAt ? { date: publishedAt } : { draft: true }),
    ...(breaking && { breaking }),
    ...(tags.length > 0 && { tags }),
    ...(locale && { locale }),
    // Under a key of its own, since metadata may well have a title or a date too.
    ...(Object.keys(metadata).length > 0 && { metadata }),
    ...(content.includes("\r") && { [KEEP_LINE_ENDINGS]: true }),
  };
  const yaml = stringify(fields, {
    defaultStringType: "QUOTE_DOUBLE",
    defaultKeyType: "PLAIN",
    doubleQuotedAsJSON: true,
    blockQuote: false,
    aliasDuplicateObjects: false,
    compat: "yaml-1.1",
    lineWidth: 0,
  });
  // Indenting can swell deep metadata past what an import takes. JSON is YAML too.
  return yaml.length > MAX_FRONT_MATTER ? `${JSON.stringify(fields)}\n` : yaml;
}

function writeNew(stem: string, text: string): void {
  for (let copy = 1; ; copy++) {
    try {
      // An exclusive create neither overwrites a file nor follows a link.
      writeFileSync(`${stem}${copy > 1 ? `_${copy}` : ""}.md`, text, { flag: "wx" });
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}
