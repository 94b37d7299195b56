import { join } from "node:path";
import { importSources } from "../../packages/api/src/transfer/import.js";
import { Columns } from "../../packages/api/src/transfer/posts/columns.js";
import { findSources } from "../../packages/api/src/transfer/sources.js";
import { createArticles } from "../../packages/core/src/articles/index.js";
import { open } from "./databases.js";
import { scratch } from "./files.js";

/** A post with this front matter. */
export const post = (matter, content = "Text.\n") => `---\n${matter}\n---\n${content}`;

/** Imports `paths` from a folder of these files, in this process. A rejection reads `file:line field message`. */
export async function importFiles(
  files,
  { paths = Object.keys(files), map = [], format = undefined, config = {}, service = undefined, ...options } = {},
) {
  const folder = scratch(files);
  service ??= createArticles({ ...config, store: await open(":memory:") });
  const sources = findSources(
    paths.map((path) => join(folder, path)),
    format,
  );
  const [articles, rejected, notices, warnings, passedOver] = [[], [], [], [], []];
  const short = (text) => text.replace(`${folder}/`, "");
  const reading = {
    ...options,
    columns: new Columns(service, map),
    notify: (message) => notices.push(short(message)),
    warn: (source, message) => notices.push(short(`${source}: ${message}.`)),
  };
  let created = 0;
  for await (const reported of importSources(service.as("editor"), sources, reading)) {
    const place = short(reported.source);
    if ("passedOver" in reported) {
      passedOver.push(`${place} ${reported.passedOver}`);
      continue;
    }
    const { result } = reported;
    warnings.push(...reported.warnings.map((warning) => `${place} ${warning}`));
    if (result.ok) articles.push({ ...result.value.article, id: undefined });
    else rejected.push(...result.errors.map(({ path, message }) => [place, ...path, message].join(" ")));
    if (result.ok && result.value.created) created++;
  }
  const titles = articles.map(({ title }) => title);
  return { service, articles, titles, created, rejected, notices, warnings, passedOver };
}
