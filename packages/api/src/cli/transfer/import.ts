import { describeArticles } from "@copydesk/core/internal";
import { importSources } from "../../transfer/import.js";
import { Columns } from "../../transfer/posts/columns.js";
import type { SourceReading } from "../../transfer/read-source.js";
import { findSources } from "../../transfer/sources.js";
import { isEncoding } from "../../transfer/text/decode.js";
import { readDesk } from "../desk.js";
import { importFlags } from "./flags.js";
import { ImportReport } from "./report.js";
import { openScratchCopy } from "./scratch-copy.js";

/** Imports files and reports on them. The exit status is 1 if any record was rejected. */
export async function runImport(paths: string[], given: Record<string, unknown>): Promise<void> {
  const { map = [], format, dryRun = false, json = false, ...flags } = importFlags.read(given);
  const desk = await readDesk(given);
  if (flags.encoding && !isEncoding(flags.encoding)) {
    throw new Error("--encoding must be the name of an encoding, such as utf-8, windows-1251 or shift_jis.");
  }
  const columns = new Columns(describeArticles(desk.config), map);
  const sources = findSources(paths, format);
  const report = new ImportReport({ json, dryRun });
  const reading: SourceReading = {
    ...flags,
    columns,
    timeZone: desk.settings.timezone,
    warn: (source, message) => report.warn(source, message),
    notify: (message) => report.notify(message),
    progress: (source, read, size) => report.progress(source, read, size),
  };

  const store = dryRun ? await openScratchCopy(desk) : await desk.openStore();
  try {
    const service = desk.bind(store);
    await desk.prepare(service);
    try {
      for await (const reported of importSources(service.as("editor"), sources, reading)) report.add(reported);
    } catch (error) {
      report.notify(`The import stopped after ${report.counts()}. Run it again to finish it.`);
      throw error;
    }
  } finally {
    await store.close();
  }

  for (const column of columns.lacking()) report.notify(`No record had "${column}", which --map names.`);
  if (sources.every(({ passedOver }) => passedOver))
    report.notify("No file to import was found. In a folder, only Markdown is read unless --format says otherwise.");
  report.finish();
  process.exitCode = report.rejected > 0 ? 1 : 0;
}
