import { below, type Folder, folderIn, matcher, type Site } from "./folder.js";
import { pelicanAddresses } from "./permalinks.js";

const NAME = "pelicanconf.py";
const STRING = /(["'])((?:(?!\1).)*)\1/g;
const STATUS = /\bstatus["']?\s*[:=,]\s*["'](\w+)/i;

/** The Pelican site whose settings are in this folder, if there is one. They are Python, searched and never run. */
export function pelicanSite(folder: Folder): Site | undefined {
  if (!folder.names.includes(NAME)) return undefined;
  const code = [NAME, "publishconf.py"]
    .map((name) => folder.text(name) ?? "")
    .join("\n")
    .replace(/^\s*#.*/gm, "");
  // An assignment goes on over the lines that are indented or close a bracket.
  const assigned = (name: string): string[] =>
    code.match(new RegExp(String.raw`^${name}\s*\+?=.*(?:\n+[ \t\])}].*)*`, "gm")) ?? [];
  const texts = (name: string): string[] =>
    Array.from(assigned(name).join("\n").matchAll(STRING), ([, , text]) => folderIn(text));

  // It may be put together by code, of which only the pieces are seen.
  const content = texts("PATH").findLast((path) => folder.existing(path)) ?? "";
  const ignores = matcher(
    texts("IGNORE_FILES").flatMap((glob) => [glob, `**/${glob}`]),
    { anyDepth: true },
  );
  const excluded = [...texts("ARTICLE_EXCLUDES"), ...texts("PAGE_EXCLUDES")];
  const [articles, pages] = [texts("ARTICLE_PATHS"), texts("PAGE_PATHS")];
  if (pages.length === 0) pages.push("pages");
  const read = articles.length > 0 ? [...articles, ...pages] : [""];
  // Unlike a folder's name, an address keeps its last slash. One that code puts together is not known.
  const address = (name: string, usual: string): string =>
    /^\w+\s*=\s*(["'])([^"']*)\1\s*(?:#.*)?$/.exec(assigned(name).at(-1)?.trim() ?? `_="${usual}"`)?.[2] ?? "{";
  const [ofArticle, ofPage] = [address("ARTICLE_URL", "{slug}.html"), address("PAGE_URL", "pages/{slug}.html")];
  const byPath = Array.from(
    assigned("EXTRA_PATH_METADATA")
      .join()
      .matchAll(/["']([^"']+)["']\s*:\s*(\{[^{}]*\})/g),
    ([, path, values = ""]) => ({
      start: folderIn(path),
      status: STATUS.exec(values)?.[1],
    }),
  );
  const defaults = [
    ...byPath.sort((a, b) => b.start.length - a.start.length),
    {
      start: "",
      status: STATUS.exec(assigned("DEFAULT_METADATA").at(-1) ?? "")?.[1] ?? texts("DEFAULT_STATUS").at(-1),
    },
  ];

  return {
    generator: "pelican",
    rule(whole) {
      const path = below(content, whole);
      if (path === undefined) return { leftOut: "outside the site's content" };
      const isIn = (start: string): boolean => below(start, path) !== undefined;
      const leadsIn = read.some((start) => below(path, start) !== undefined);
      if (ignores(path) || excluded.some((start) => start && isIn(start)) || !(leadsIn || read.some(isIn)))
        return { leftOut: `excluded by ${NAME}` };
      return {
        derive: pelicanAddresses(pages.some(isIn) ? ofPage : ofArticle),
        layers: defaults.flatMap(({ start, status }) =>
          status && isIn(start) ? [{ from: NAME, values: { status } }] : [],
        ),
      };
    },
  };
}
