import { join } from "node:path";
import { Columns, mapping } from "../../packages/api/src/transfer/columns.js";
import { importSources } from "../../packages/api/src/transfer/import.js";
import { findSources } from "../../packages/api/src/transfer/sources.js";
import { cast } from "../../packages/core/src/params/index.js";
import { newDesk } from "./databases.js";
import { scratch } from "./files.js";

/** Imports `paths` from a folder of these files, in this process. A rejection reads `file:line field message`. */
export async function importFiles(
  files,
  { paths = Object.keys(files), map = [], format = undefined, ...options } = {},
) {
  const folder = scratch(files);
  const { editor } = await newDesk();
  const { sources } = findSources(
    paths.map((path) => join(folder, path)),
    format,
  );
  const columns = new Columns(map.map((text) => cast(mapping, text).value));
  const [articles, rejected, notices] = [[], [], []];
  const notify = (message) => notices.push(message.replace(`${folder}/`, ""));
  for await (const { source, result } of importSources(editor, sources, { ...options, columns, notify })) {
    const place = source.replace(`${folder}/`, "");
    if (result.ok) articles.push({ ...result.value.article, id: undefined });
    else rejected.push(...result.errors.map(({ path, message }) => [place, ...path, message].join(" ")));
  }
  return { articles, titles: articles.map(({ title }) => title), rejected, notices };
}
