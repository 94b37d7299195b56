import { type Options, parse } from "csv-parse/sync";
import { isExportHeader, unguarded } from "../posts/cells.js";
import type { Columns } from "../posts/columns.js";
import { type Decoded, type Entry, keyOf } from "../posts/record.js";
import { BrokenFile } from "../text/broken-file.js";
import { BAD_BYTES } from "../text/decode.js";
import { TOO_LONG, unixLines, withUnixLines } from "../text/lines.js";
import { peek } from "../text/peek.js";
import { rowsOf } from "./csv-rows.js";

const DELIMITERS = [",", ";", "\t", "|"];
const HEAD_LINES = 50;

/** The records of CSV or TSV. The header is the first row that has a title and a content column. */
export async function* readCsv(
  source: AsyncIterable<string>,
  { columns, warn }: { columns: Columns; warn(message: string): void },
): AsyncGenerator<Decoded> {
  const { head, whole } = await peek(source, 64 * 1024);
  const start = head.join("");
  const lines = unixLines(start).split("\n", HEAD_LINES);
  if (lines.every((line) => line.trim() === "")) return;
  const { delimiter, headerLine, ours } = findHeader(lines, columns);
  // Our export ends its rows with CR LF and leaves the line endings in a cell as they are stored.
  const exact = ours && start.startsWith(`${lines[0]}\r\n`);
  // A file typed as "a, b, c" shows it in its header. Elsewhere a cell's spaces are its own.
  const padded = !lines[headerLine - 1]
    ?.split(delimiter)
    .slice(1)
    .some((name) => /^\S/.test(name));
  let names: string[] | undefined;
  let warned = false;

  for await (const { line, text } of rowsOf(exact ? whole : withUnixLines(whole), delimiter, headerLine)) {
    const cells = text === undefined ? undefined : cellsOf(text, delimiter, padded);
    if (!names) {
      names = checkedNames(cells, columns, line);
    } else if (text === undefined) {
      yield { line, fault: TOO_LONG, code: "too_long" };
    } else if (!text.isWellFormed()) {
      yield { line, fault: BAD_BYTES };
    } else if (!cells) {
      yield { line, fault: 'has a quote inside a quoted cell; write it twice ("")' };
    } else if (cells.slice(names.length).some(isFilled)) {
      yield {
        line,
        fault: `has ${cells.length} cells and the header ${names.length}; put quotes around a cell that holds the separator`,
      };
    } else if (cells.some(isFilled) && !repeats(cells, names)) {
      if (cells.length < names.length && !warned) {
        warn(`line ${line} is the first with fewer cells than the header. The missing ones are read as empty`);
        warned = true;
      }
      if (delimiter === "\t" && cells.some((cell) => /\n[^\t\n]*\t/.test(cell))) {
        warn(
          `line ${line} has a quoted cell with lines that look like rows. If they are, its opening quote is a stray one`,
        );
      }
      const entries = toEntries(cells, names);
      if (!ours) yield { line, size: text.length, entries };
      else yield { line, size: text.length, entries: entries.map(unguarded), origin: { guarded: entries } };
    }
  }
}

function findHeader(lines: string[], columns: Columns): { delimiter: string; headerLine: number; ours: boolean } {
  for (const [index, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const names = cellsOf(line, delimiter) ?? line.split(delimiter);
      if (columns.suffice(names)) return { delimiter, headerLine: index + 1, ours: isExportHeader(names) };
    }
  }
  const first = lines
    .flatMap((line) => DELIMITERS.map((delimiter) => cellsOf(line, delimiter) ?? []))
    .find((names) => names.filter(isFilled).length > 1);
  const seen = first ? ` Its first row has: ${first.join(", ").slice(0, 200)}.` : "";
  throw new BrokenFile(
    `has no header with a title and a content column.${seen} Name them with --map title=COLUMN --map content=COLUMN`,
  );
}

function checkedNames(cells: string[] | undefined, columns: Columns, line: number): string[] {
  if (!cells) throw new BrokenFile("has a header that cannot be read", line);
  const names = cells.map((cell) => cell.trim());
  const [lacking] = columns.lacking(names);
  if (lacking)
    throw new BrokenFile(
      `has no column "${lacking}", which --map names. It has: ${names.join(", ").slice(0, 200)}`,
      line,
    );
  return names;
}

function cellsOf(row: string, delimiter: string, padded = false): string[] | undefined {
  const bare = row.split(delimiter).map((cell) => (padded ? cell.trim() : cell));
  if (!bare.some((cell) => cell.trimStart().startsWith('"'))) return bare;
  const plainTabs = delimiter === "\t" && !row.includes("\n");
  // Trimming is for spaces around the quotes.
  return (
    (padded ? undefined : parsed(row, { delimiter })) ??
    parsed(row, { delimiter, trim: true }) ??
    mixed(row, delimiter) ??
    (plainTabs ? bare : undefined)
  );
}

// Quoted cells beside a bare one that has a quote in it, such as 12" vinyl.
function mixed(row: string, delimiter: string): string[] | undefined {
  const cells = parsed(row, { delimiter, relax_quotes: true });
  const mangled = (cell: string): boolean =>
    cell.trimStart().startsWith('"') && !row.includes(`"${cell.replaceAll('"', '""')}"`);
  return cells?.some(mangled) ? undefined : cells;
}

function parsed(row: string, options: Pick<Options, "delimiter" | "trim" | "relax_quotes">): string[] | undefined {
  try {
    return parse(row, { ...options, record_delimiter: "\n" })[0];
  } catch {
    return undefined;
  }
}

// Files that were joined end to end have their header again.
function repeats(cells: string[], names: string[]): boolean {
  return names.every((name, index) => (cells[index]?.length ?? 0) < 200 && keyOf(cells[index] ?? "") === keyOf(name));
}

function toEntries(cells: string[], names: string[]): Entry[] {
  return cells.flatMap((value, index) =>
    isFilled(value) ? [{ name: names[index] || `column ${index + 1}`, value, cell: true }] : [],
  );
}

function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}
