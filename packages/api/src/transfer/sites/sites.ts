import { basename, dirname, resolve } from "node:path";
import { isIndex } from "../posts/post-name.js";
import { dataRules, eleventySite } from "./eleventy.js";
import { Folder, type Rule, type Site, type Verdict } from "./folder.js";
import { hexoSite } from "./hexo.js";
import { hugoSite, sectionRules } from "./hugo.js";
import { jekyllSite } from "./jekyll.js";
import { pelicanSite } from "./pelican.js";

type Level = { folder: Folder; site: Site | undefined; rules: Rule[]; isBundle: boolean; hasDated: boolean };

const DATED = /^\d{2,4}-\d\d?-\d\d?-/;

/** What the folders around posts say of them: a generator's config, section pages, data files and names. */
export class Sites {
  readonly #levels = new Map<string, Level>();

  /** The verdict on a file at or below `given`, the path that the user named. */
  judge(file: string, given: string): Verdict {
    const [path, top] = [resolve(file), resolve(given)];
    const levels = this.#above(path, top);
    // A site's config is the farthest layer of its folder, and the nearest folder counts first.
    const verdicts = levels.flatMap(({ folder, rules, site }) =>
      [...rules, ...(site ? [site.rule] : [])].map((rule) => rule(folder.to(path))),
    );
    const verdict: Verdict = Object.assign({}, ...verdicts.toReversed());
    verdict.layers = verdicts.flatMap(({ layers = [] }) => layers);
    verdict.leftOut = verdicts.find(({ leftOut }) => leftOut)?.leftOut;
    verdict.hidden = verdicts.find(({ hidden }) => hidden)?.hidden ?? byNames(path, top, levels);
    if (!verdict.hidden && !levels.some(({ site }) => site)) Object.assign(verdict, bareJekyll(path, levels));
    return verdict;
  }

  // A config may stand above the folder that was named, but not outside its repository.
  #above(path: string, top: string): Level[] {
    const levels: Level[] = [];
    for (let folder = dirname(path); ; folder = dirname(folder)) {
      const level = this.#levels.get(folder) ?? read(new Folder(folder));
      this.#levels.set(folder, level);
      levels.push(level);
      const isLast = folder.length <= top.length && (level.site || level.folder.names.includes(".git"));
      if (isLast || folder === dirname(folder)) return levels;
    }
  }
}

function read(folder: Folder): Level {
  return {
    folder,
    site: hugoSite(folder) ?? eleventySite(folder) ?? pelicanSite(folder) ?? hexoSite(folder) ?? jekyllSite(folder),
    rules: [...sectionRules(folder), ...dataRules(folder)],
    isBundle: folder.find(/^index\.(?:[\w-]+\.)?(?:md|markdown)$/).length > 0 && folder.find(/^_index\./).length === 0,
    hasDated: folder.find(DATED).length > 0,
  };
}

// Jekyll needs no config. Posts that were copied out of their site have no layouts beside them, and no known address.
function bareJekyll(path: string, levels: Level[]): Verdict {
  const root = levels.find(({ folder }) => folder.names.includes("_layouts"));
  const segments = root?.folder.to(path).split("/") ?? [];
  if (!segments.includes("_posts")) return {};
  const categories = segments.slice(0, segments.indexOf("_posts"));
  return { jekyll: { permalink: "date", base: "", categories }, timeZone: "UTC" };
}

// What names alone say. With no config to tell the generator, whatever one of them hides is hidden.
function byNames(path: string, top: string, levels: Level[]): string | undefined {
  const root = levels.find(({ site }) => site);
  const generator = root?.site?.generator;
  if (generator && generator !== "hugo") return undefined;
  const posts = levels.find(({ folder }) => basename(folder.path) === "_posts");
  const start = root?.folder.path ?? top;
  const inner = levels.filter(({ folder }) => folder.path.length > start.length);

  // Hugo makes no page of the other files in a folder that has an index.md.
  const bundles = inner.filter(({ folder, isBundle }) => isBundle && basename(folder.path) !== "content");
  const isResource = bundles.some((bundle) => bundle !== levels[0] || !isIndex(path));
  if (isResource && (generator || !posts)) return "the index.md of their folder, which makes them its resources";
  if (generator) return undefined;

  const named = levels.filter(
    (level) => inner.includes(level) || level.folder.path.length > (posts?.folder.path.length ?? Infinity),
  );
  const names = [path, ...named.map(({ folder }) => folder.path)].map((one) => basename(one));
  if (names.some((name) => /^[_#~](?!(?:posts|drafts)$)/.test(name))) return "a name that starts with _, # or ~";
  // Hexo's posts are in source/_posts, and need no date.
  const isJekylls = posts?.hasDated && basename(dirname(posts.folder.path)) !== "source";
  return isJekylls && !names.some((name) => DATED.test(name)) ? "a name with no date in _posts" : undefined;
}
