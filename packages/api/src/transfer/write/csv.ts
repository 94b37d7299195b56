import type { Field, StoredArticle } from "@copydesk/core/articles";
import { stringify } from "csv-stringify/sync";
import { guarded, toCell } from "../posts/cells.js";
import { FIRST_KEYS } from "./json-lines.js";
import { storedValue } from "./shown.js";

/** One article a row, for a spreadsheet. Text that would be a formula gets an apostrophe in front. */
export async function* toCsv(articles: AsyncIterable<StoredArticle>, fields: readonly Field[]): AsyncGenerator<string> {
  const columns = [
    ...FIRST_KEYS.flatMap((key) => fields.filter(({ name }) => name === key)),
    ...fields.filter((field) => field.writable && !field.private && !FIRST_KEYS.includes(field.name)),
  ];
  // Without a byte-order mark, Excel does not take the file for UTF-8.
  yield `\ufeff${columns.map(({ name }) => name).join(",")}\r\n`;
  for await (const article of articles) {
    const cells = columns.map((field) => guarded(cellOf(storedValue(article, field), field)));
    // Quoting every cell keeps it whole where the locale's separator is a semicolon.
    yield stringify([cells], { quoted: true, record_delimiter: "windows" });
  }
}

// A built-in list is written plainly wherever an import would split it back into the same items.
function cellOf(value: unknown, { own, type }: Field): string {
  if (own || !Array.isArray(value)) return toCell(value, type);
  const plain = value.every((item) => !/,|^[[{]/.test(item)) && (value.length > 1 || !/[ |]/.test(value[0] ?? ""));
  return plain ? value.join(", ") : JSON.stringify(value);
}
