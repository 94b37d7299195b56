import { type ArticleStore, createArticles } from "@copydesk/core/articles";
import { Columns } from "../transfer/columns.js";
import { importSources } from "../transfer/import.js";
import { findSources } from "../transfer/sources.js";
import { isEncoding } from "../transfer/text/decode.js";
import { ImportReport } from "./import-report.js";
import { openStore } from "./open-store.js";
import { openScratchCopy } from "./scratch-copy.js";
import { ruleSettings } from "./settings.js";
import { importFlags } from "./transfer-flags.js";

/** Imports files and reports on them. The exit status is 1 if any record was rejected. */
export async function runImport(paths: string[], given: Record<string, unknown>): Promise<void> {
  const { map = [], format, dryRun = false, json = false, ...reading } = importFlags.read(given);
  const settings = ruleSettings.read(given);
  if (reading.encoding && !isEncoding(reading.encoding)) {
    throw new Error("--encoding must be the name of an encoding, such as utf-8, windows-1251 or shift_jis.");
  }
  const { sources, passedOver } = findSources(paths, format);
  const columns = new Columns(map);
  const report = new ImportReport({ json, dryRun });

  const store: ArticleStore = dryRun ? await openScratchCopy(given) : await openStore(given);
  try {
    const articles = createArticles({ store, settings }).as("editor");
    const notify = (message: string): void => report.notify(message);
    for await (const reported of importSources(articles, sources, { ...reading, columns, notify }))
      report.add(reported);
  } catch (error) {
    report.notify(`The import stopped after ${report.counts()}. Run it again to finish it.`);
    throw error;
  } finally {
    await store.close();
  }

  for (const column of columns.lacking()) report.notify(`No record had "${column}", which --map names.`);
  if (sources.length === 0)
    report.notify("No file to import was found. In a folder, only Markdown is read unless --format says otherwise.");
  report.finish(passedOver);
  process.exitCode = report.rejected > 0 ? 1 : 0;
}
