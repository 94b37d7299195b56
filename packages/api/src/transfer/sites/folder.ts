import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join, relative, sep } from "node:path";
import picomatch from "picomatch";
import { type Entry, isMapping, type Origin } from "../posts/record.js";
import { readToml, readYaml } from "../read/front-matter.js";
import { MAX_FRONT_MATTER, readPost } from "../read/markdown.js";
import { unixLines } from "../text/lines.js";

/** What a site's files say of one post. A file that is `leftOut` is no part of the site, for that reason. */
export type Verdict = Origin & { leftOut?: string | undefined };

/** What one folder says of the files below it. It gets their paths from that folder on, with forward slashes. */
export type Rule = (path: string) => Verdict;

/** A site whose config is in a folder. */
export type Site = { generator: "jekyll" | "hexo" | "hugo" | "zola" | "eleventy" | "pelican"; rule: Rule };

/** Keys and values from a config, a data file or front matter. */
export type Data = Record<string, unknown>;

/** A folder whose files are read as data or searched as text, and never run. */
export class Folder {
  readonly path: string;
  readonly names: string[];

  constructor(path: string) {
    this.path = path;
    this.names = attempt(() => readdirSync(path).sort()) ?? [];
  }

  /** The names in it that match. */
  find(pattern: RegExp): string[] {
    return this.names.filter((name) => pattern.test(name));
  }

  /** The folder below this one that a config names, or "" if it is not there, and the posts must then be here. */
  existing(name: string): string {
    return existsSync(join(this.path, name)) ? name : "";
  }

  /** The way from here to a path, with forward slashes. */
  to(path: string): string {
    return relative(this.path, path).split(sep).join("/");
  }

  /** A file's text, if it can be read. What matters in it is ASCII, so only UTF-16 needs telling apart. */
  text(name: string): string | undefined {
    const path = join(this.path, name);
    const stats = attempt(() => statSync(path));
    const bytes = stats?.isFile() && stats.size <= 4 * MAX_FRONT_MATTER ? attempt(() => readFileSync(path)) : undefined;
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes?.toString("hex", 0, 2) ?? ""];
    return bytes && unixLines(new TextDecoder(encoding).decode(bytes));
  }

  /** The data in a YAML, JSON or TOML file, or in a page's front matter, if it can be read. */
  data(name: string): Data | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const isData = /^\.(?:ya?ml|json|toml)$/.test(extname(name));
    const read = !isData
      ? readPost(text)
      : name.endsWith(".toml")
        ? readToml(text)
        : readYaml(text.replace(/\n---\s*$/, ""));
    return "entries" in read
      ? Object.fromEntries(read.entries.map(({ name, value }: Entry) => [name, value]))
      : undefined;
  }
}

/** The verdict on whatever stands under a file that might have hidden it. */
export function unreadable(name: string): Verdict {
  return { hidden: `${name}, which cannot be read` };
}

/** A folder's name from a config, without `./` and slashes at its ends. */
export function folderIn(value: unknown, fallback = ""): string {
  return typeof value === "string" ? value.replace(/^\.?\/|^\.$|\/+$/g, "") : fallback;
}

/** The rest of a path below a folder, if it is there. */
export function below(folder: string, path: string): string | undefined {
  if (folder === "") return path;
  return `${path}/`.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

/** Tells whether a path, or a folder above it, matches one of these globs. With `anyDepth`, `*` crosses slashes. */
export function matcher(globs: string[], { anyDepth = false } = {}): (path: string) => boolean {
  const patterns = globs.map((glob) => folderIn(glob)).filter(Boolean);
  const tests = patterns.flatMap(
    (glob) => attempt(() => picomatch(glob, { dot: true, nocase: true, nonegate: true, bash: anyDepth })) ?? [],
  );
  return (path) => {
    const segments = path.split("/");
    return tests.some((test) => segments.some((_, index) => test(segments.slice(0, index + 1).join("/"))));
  };
}

/** A mapping with its keys in lower case, as Hugo reads them. Anything else has none. */
export function lowered(value: unknown): Data {
  return Object.fromEntries(
    Object.entries(isMapping(value) ? value : {}).map(([key, item]) => [key.toLowerCase(), item]),
  );
}

/** What a function gives, unless it throws. */
export function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
