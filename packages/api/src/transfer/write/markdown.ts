import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Field, StoredArticle } from "@copydesk/core/articles";
import { slugify } from "@copydesk/core/slug";
import { stringify } from "yaml";
import { KEEP_LINE_ENDINGS, MAX_FRONT_MATTER } from "../read/markdown.js";
import { storedValue } from "./shown.js";

// File systems allow 255 bytes, and a character can take four.
const MAX_NAME = { ascii: 200, unicode: 55 };
const NOTHING = /^(?:null|false|\[\]|\{\})$/;

/** Writes one Markdown file an article into a new or empty folder, and returns how many. */
export async function writeMarkdown(
  articles: AsyncIterable<StoredArticle>,
  fields: readonly Field[],
  folder: string,
): Promise<number> {
  mkdirSync(folder, { recursive: true });
  if (readdirSync(folder).length > 0) throw new Error(`The folder ${folder} is not empty. Name a new one with --out.`);
  let count = 0;
  for await (const article of articles) {
    writeNew(join(folder, nameOf(article)), `---\n${frontMatter(article, fields)}---\n${article.content}`);
    count++;
  }
  return count;
}

// The prefix keeps a slug such as index or con from meaning something to a generator or to Windows.
function nameOf({ slug, publishedAt }: StoredArticle): string {
  const maxLength = Buffer.byteLength(slug) === slug.length ? MAX_NAME.ascii : MAX_NAME.unicode;
  return `${publishedAt?.slice(0, 10) ?? "draft"}-${slugify(slug, { unicode: true, maxLength })}`;
}

function frontMatter(article: StoredArticle, fields: readonly Field[]): string {
  const { title, slug, publishedAt } = article;
  const values: Record<string, unknown> = { title, slug, ...(publishedAt ? { date: publishedAt } : { draft: true }) };
  for (const field of fields) {
    if (!field.writable || field.private || field.name === "content" || field.name === "publishedAt") continue;
    // The metadata stays under its own key, since it may well have a title or a date too.
    const value = storedValue(article, field);
    if (field.own ? value !== null : !NOTHING.test(JSON.stringify(value))) values[field.name] = value;
  }
  if (article.content.includes("\r")) values[KEEP_LINE_ENDINGS] = true;
  const yaml = stringify(values, {
    defaultStringType: "QUOTE_DOUBLE",
    defaultKeyType: "PLAIN",
    doubleQuotedAsJSON: true,
    blockQuote: false,
    aliasDuplicateObjects: false,
    compat: "yaml-1.1",
    lineWidth: 0,
  });
  // An import takes only so much YAML, but more JSON, which is YAML too.
  return yaml.length > MAX_FRONT_MATTER ? `${JSON.stringify(values)}\n` : yaml;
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
