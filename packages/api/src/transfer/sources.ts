import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { readPostName } from "./posts/post-name.js";
import type { Reader } from "./read/recognize.js";

/** What `--format` may name. */
export const importFormats = ["markdown", "md", "csv", "tsv", "json", "jsonl", "wordpress", "ghost"] as const;

/** A file to import, or `-`. Unless its reader is `forced`, its content has a say. */
export type Source = {
  path: string;
  /** The file or folder that the user named. */
  given: string;
  reader: Reader | undefined;
  forced: boolean;
  /** Why it is not read at all. */
  passedOver?: string;
};

const EXTENSIONS: Record<Reader, string[]> = {
  markdown: ["md", "markdown", "mdown", "mkd", "mkdn", "mkdown", "mdx"],
  csv: ["csv", "tsv", "tab"],
  json: ["json", "jsonl", "ndjson"],
  wordpress: ["xml", "wxr", "wordpress"],
  ghost: ["ghost"],
};
const OTHER_MARKUP = /\.(?:rst|textile|org|a(?:scii)?doc|rmd|ipynb)$/i;

/** The files that paths stand for, in a fixed order. Throws on a missing path. */
export function findSources(paths: readonly string[], format?: string): Source[] {
  const forced = readerFor(format ?? "");
  const sources: Source[] = [];
  const visited = new Set<string>();

  const add = (source: Source): void => {
    const listPage = source.reader === "markdown" && /^_index\./i.test(basename(source.path));
    sources.push(listPage ? { ...source, passedOver: "list page" } : source);
  };
  const walk = (folder: string, given: string): void => {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of readdirSync(folder).sort()) {
      const path = join(folder, name);
      const reader = forced ?? "markdown";
      const source = { path, given, reader, forced: true };
      if (name.startsWith(".") || name === "node_modules") add({ ...source, passedOver: "hidden file or folder" });
      else if (isFolder(path)) walk(path, given);
      else if (isFor(reader, path)) add(source);
      else
        add({
          ...source,
          reader: undefined,
          passedOver: OTHER_MARKUP.test(name) ? "markup that is not read" : "other file",
        });
    }
  };

  for (const path of paths) {
    const stats = path === "-" ? undefined : statSync(path, { throwIfNoEntry: false });
    if (!stats && path !== "-")
      throw new Error(`There is no file or folder ${path}. Check the path; - is standard input.`);
    if (stats?.isDirectory()) walk(path, path);
    else add({ path, given: path, reader: forced ?? readerFor(extname(path).slice(1)), forced: forced !== undefined });
  }
  return sources;
}

// Of a site's many HTML files, only those that are named or placed like posts may be some.
function isFor(reader: Reader, path: string): boolean {
  if (readerFor(extname(path).slice(1)) === (reader === "ghost" ? "json" : reader)) return true;
  if (reader !== "markdown" || !/\.html?$/i.test(path)) return false;
  return readPostName(path).date !== undefined || /(?:^|[\\/])_(?:posts|drafts)[\\/]/.test(path);
}

function readerFor(extension: string): Reader | undefined {
  return (Object.keys(EXTENSIONS) as Reader[]).find((reader) => EXTENSIONS[reader].includes(extension.toLowerCase()));
}

// A link that leads nowhere is taken for a file, and reported when it cannot be read.
function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
