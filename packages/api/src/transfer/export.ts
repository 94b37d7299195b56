import type { StoredArticle } from "@copydesk/core/articles";
import { stringify } from "csv-stringify/sync";

/** The version that marks each line of an export. */
export const EXPORT_FORMAT = 1;

// The order is part of the format: the same articles give the same bytes.
const KEYS = [
  "id",
  "title",
  "content",
  "breaking",
  "slug",
  "formerSlugs",
  "tags",
  "metadata",
  "locale",
  "publishedAt",
  "createdAt",
  "updatedAt",
  "version",
] as const satisfies (keyof StoredArticle)[];

// A spreadsheet may skip leading space, and may take a full-width sign for its ASCII twin.
const FORMULA = /^(?:\s*[=+@＝＋－＠-]|[\t\r\n])/;

/** One whole article a line. */
export async function* toJsonLines(articles: AsyncIterable<StoredArticle>): AsyncGenerator<string> {
  for await (const article of articles) {
    yield `${JSON.stringify({ copydesk: EXPORT_FORMAT, ...Object.fromEntries(KEYS.map((key) => [key, article[key]])) })}\n`;
  }
}

/** One article a row, for a spreadsheet. Text that would be a formula gets an apostrophe in front. */
export async function* toCsv(articles: AsyncIterable<StoredArticle>): AsyncGenerator<string> {
  // Without a byte-order mark, Excel does not take the file for UTF-8.
  yield `\ufeff${KEYS.join(",")}\r\n`;
  for await (const article of articles) {
    const cells = KEYS.map((key) => toCell(article[key])).map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell));
    // Quoting every cell keeps it whole where the locale's separator is a semicolon.
    yield stringify([cells], { quoted: true, record_delimiter: "windows" });
  }
}

function toCell(value: StoredArticle[keyof StoredArticle]): string {
  if (value === null) return "";
  if (!Array.isArray(value)) return typeof value === "object" ? JSON.stringify(value) : String(value);
  // A list is written plainly wherever an import would split it back into the same items.
  const plain = value.every((item) => !/,|^[[{]/.test(item)) && (value.length > 1 || !value[0]?.includes(" "));
  return plain ? value.join(", ") : JSON.stringify(value);
}
