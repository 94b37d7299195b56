import { basename, extname, join } from "node:path";
import type { Layer } from "../posts/record.js";
import { type Data, Folder, matcher, type Rule, type Site } from "./folder.js";

const CONFIG = /^(?:\.eleventy|eleventy\.config)\.[cm]?[jt]s$/;
const DATA_FILE = /^(.*?)(?:\.11tydata\.(?:json|ya?ml|[cm]?[jt]s)|\.json)$/;
const LITERAL = /\b(draft|published|permalink|eleventyExcludeFromCollections)["']?\s*[:=,]\s*(true|false)\b/g;

/** The Eleventy site whose config is in this folder, if there is one. */
export function eleventySite(folder: Folder): Site | undefined {
  const [name] = folder.find(CONFIG);
  if (!name) return undefined;
  const code = withoutComments(folder.text(name) ?? "");
  const added = matcher(Array.from(code.matchAll(/\bignores\.add\(\s*["'`]([^"'`]+)/g), ([, glob = ""]) => glob));
  const untracked = ignoreFile(/setUseGitIgnore\(\s*false/.test(code) ? "" : (folder.text(".gitignore") ?? ""));
  const global = { from: name, values: literalsIn((code.match(/addGlobalData\(.*/g) ?? []).join()) };
  return {
    generator: "eleventy",
    rule(path) {
      if (/(?:^|\/)_(?:includes|layouts|data|site)(?:\/|$)/.test(path))
        return { leftOut: "outside the site's content" };
      if (untracked(path)) return { leftOut: "excluded by .gitignore" };
      return added(path) ? { leftOut: `excluded by ${name}` } : { layers: [global] };
    },
  };
}

/** What Eleventy's files in a folder say of the posts below: data for one, for the folder or for all, and ignores. */
export function dataRules(folder: Folder): Rule[] {
  const own = basename(folder.path);
  const files = new Map<string, string[]>();
  // A folder's listing has x.11tydata.js before x.json, which is the order in which they count.
  for (const name of folder.find(DATA_FILE)) {
    const stem = DATA_FILE.exec(name)?.[1] ?? "";
    files.set(stem, [...(files.get(stem) ?? []), name]);
  }
  const layersOf = (stem: string): Layer[] =>
    (files.get(stem) ?? []).map((name) => ({ from: join(own, name), values: valuesIn(folder, name) }));
  const shared = [
    ...layersOf(own),
    ...(folder.names.includes("_data") ? globalsIn(new Folder(join(folder.path, "_data"))) : []),
  ];
  const ignores = ignoreFile(folder.text(".eleventyignore") ?? "");
  return [
    (path) =>
      ignores(path)
        ? { leftOut: "excluded by .eleventyignore" }
        : { layers: [...(path.includes("/") ? [] : layersOf(basename(path, extname(path)))), ...shared] },
  ];
}

// Each file there gives the key that it is named after.
function globalsIn(data: Folder): Layer[] {
  return data.find(/^(?:draft|permalink|eleventyExcludeFromCollections|eleventyComputed)\.\w+$/).map((name) => {
    const key = basename(name, extname(name));
    const flag = /^(?:export default|module\.exports =)?\s*(true|false);?\s*$/.exec(data.text(name) ?? "")?.[1];
    return { from: `_data/${name}`, values: { [key]: flag ?? valuesIn(data, name) } };
  });
}

// Code is never run, so only what it spells out is found. Where it may hide posts by more than a draft mark, it does.
function valuesIn(folder: Folder, name: string): Data {
  const data = /\.[cm]?[jt]s$/.test(name) ? undefined : folder.data(name);
  if (data) return data;
  const code = withoutComments(folder.text(name) ?? "");
  const mayHide =
    /eleventyExcludeFromCollections(?!["']?\s*:\s*false)|permalink[\s\S]{0,400}?(?:return|\?|:|=>|&&)\s*false/.test(
      code,
    );
  if (/(?:\.|\{\s*|,\s*)draft\b(?!["']?\s*:)/.test(code))
    return literalsIn((code.match(/\bdraft["']?\s*:\s*true/g) ?? []).join());
  return { ...literalsIn(code), ...(mayHide && { eleventyExcludeFromCollections: true }) };
}

function literalsIn(code: string): Data {
  return Object.fromEntries(Array.from(code.matchAll(LITERAL), ([, key, value]) => [key, value]));
}

function withoutComments(code: string): string {
  return code.replace(/^\s*(?:\/\/.*|\/\*[\s\S]*?\*\/)/gm, "");
}

// A line with no slash but a last one matches at any depth, as in Git.
function ignoreFile(text: string): (path: string) => boolean {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => /^[^#!]/.test(line));
  return matcher(lines.map((line) => (/\/./.test(line) ? line : `**/${line}`)));
}
