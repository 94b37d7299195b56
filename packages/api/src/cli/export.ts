import { createWriteStream, openSync, rmSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createArticles } from "@copydesk/core/articles";
import { toCsv, toJsonLines } from "../transfer/export.js";
import { writeMarkdown } from "../transfer/formats/write-markdown.js";
import { openStore } from "./open-store.js";
import { counted, printable } from "./terminal.js";
import { exportFlags } from "./transfer-flags.js";

/** Streams every article from one snapshot. */
export async function runExport(given: Record<string, unknown>): Promise<void> {
  const { format, out } = exportFlags.read(given);
  if (format === "markdown" && out === undefined)
    throw new Error("--format markdown writes files. Name a folder with --out.");
  const store = await openStore(given, { create: false });
  try {
    const articles = createArticles({ store }).as("editor").export();
    const text = format === "csv" ? toCsv : toJsonLines;
    if (out === undefined) await pipeline(text(articles), process.stdout, { end: false });
    else if (format !== "markdown") await writeNewFile(text(articles), out);
    else console.log(printable(`Wrote ${counted(await writeMarkdown(articles, out), "article")} to ${out}.`));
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
