import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";

/** What `--format` may name. */
export const importFormats = ["markdown", "md", "csv", "tsv", "json", "jsonl"] as const;

/** A family of formats that one reader takes. */
export type Reader = "markdown" | "csv" | "json";

/** A file to import, or `-`. With no `reader`, its content decides. */
export type Source = { path: string; reader: Reader | undefined };

const EXTENSIONS: Record<Reader, string[]> = {
  markdown: ["md", "markdown", "mdown", "mkd", "mkdn", "mdx"],
  csv: ["csv", "tsv", "tab"],
  json: ["json", "jsonl", "ndjson"],
};

/** The files that paths stand for, in a fixed order, and how many others were passed over. Throws on a missing path. */
export function findSources(paths: readonly string[], format?: string): { sources: Source[]; passedOver: number } {
  const forced = readerFor(format ?? "");
  const sources: Source[] = [];
  const visited = new Set<string>();
  let passedOver = 0;

  const add = (path: string, reader: Reader | undefined, wanted: boolean): void => {
    const listPage = reader === "markdown" && /^_index\./i.test(basename(path));
    if (wanted && !listPage) sources.push({ path, reader });
    else passedOver++;
  };
  const walk = (folder: string): void => {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of readdirSync(folder).sort()) {
      if (name.startsWith(".") || name === "node_modules") continue;
      const path = join(folder, name);
      const reader = readerFor(extname(name).slice(1));
      if (isFolder(path)) walk(path);
      else add(path, reader, reader === (forced ?? "markdown"));
    }
  };

  for (const path of paths) {
    const stats = path === "-" ? undefined : statSync(path, { throwIfNoEntry: false });
    if (!stats && path !== "-")
      throw new Error(`There is no file or folder ${path}. Check the path; - is standard input.`);
    if (stats?.isDirectory()) walk(path);
    else add(path, forced ?? readerFor(extname(path).slice(1)), true);
  }
  return { sources, passedOver };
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
