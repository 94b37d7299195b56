import { createWriteStream, openSync, rmSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { toCsv } from "../../transfer/write/csv.js";
import { toJsonLines } from "../../transfer/write/json-lines.js";
import { writeMarkdown } from "../../transfer/write/markdown.js";
import { toRedirects } from "../../transfer/write/redirects.js";
import { countingLeftOut } from "../../transfer/write/shown.js";
import { readDesk } from "../desk.js";
import { counted, printable } from "../terminal.js";
import { exportFlags } from "./flags.js";

/** Streams every article from one snapshot, or the redirects to the published ones. */
export async function runExport(given: Record<string, unknown>): Promise<void> {
  const { format, out, to, revisions = false } = exportFlags.read(given);
  const desk = await readDesk(given);
  if (format === "markdown" && out === undefined)
    throw new Error("--format markdown writes files. Name a folder with --out.");
  if (format === "redirects" && to === undefined)
    throw new Error("--format redirects needs the new address of an article, such as --to '/blog/:slug'.");
  if (format !== "redirects" && to !== undefined) throw new Error("--to is for --format redirects.");
  if (format !== "jsonl" && revisions) throw new Error("--revisions is for --format jsonl, which alone can hold them.");

  const warn = (message: string): void => console.error(printable(message));
  const write = (text: AsyncIterable<string>): Promise<void> =>
    out === undefined ? pipeline(text, process.stdout, { end: false }) : writeNewFile(text, out);
  const store = await desk.openStore({ create: false });
  try {
    const service = desk.bind(store);
    if (to !== undefined) return await write(toRedirects(service.as("reader"), to, warn));
    const articles = service.as("editor").export({ revisions });
    if (format === "jsonl") return await write(toJsonLines(articles));

    const leftOut = new Map<string, number>();
    const shown = countingLeftOut(articles, service.fields, leftOut);
    if (format === "csv" || out === undefined) await write(toCsv(shown, service.fields));
    else
      console.log(printable(`Wrote ${counted(await writeMarkdown(shown, service.fields, out), "article")} to ${out}.`));
    const values = Array.from(leftOut, ([field, count]) => `${counted(count, "value")} of ${field}`);
    if (values.length > 0) warn(`Left out: ${values.join(", ")}. --format jsonl keeps everything.`);
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (code === "EPIPE") return;
    throw syscall
      ? new Error(
          `Cannot write the export: ${code === "EEXIST" ? `${out} exists already. Choose another name` : message}.`,
        )
      : error;
  } finally {
    await store.close();
  }
}

async function writeNewFile(text: AsyncIterable<string>, path: string): Promise<void> {
  const fd = openSync(path, "wx");
  try {
    await pipeline(text, createWriteStream(path, { fd, flush: true }));
  } catch (error) {
    // Half an export would pass for a whole one.
    rmSync(path, { force: true });
    throw error;
  }
}
