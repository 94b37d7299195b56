import { isMapping, type Layer, mappingsIn, textsIn } from "../posts/record.js";
import { below, type Data, type Folder, folderIn, matcher, type Site, unreadable } from "./folder.js";

const MACHINERY = /^(?:_(?:includes|layouts|plugins|sass|data)|gemfiles|vendor\/(?:bundle|cache|gems|ruby))(?:\/|$)/;

/** The Jekyll site whose config is in this folder, if there is one. */
export function jekyllSite(folder: Folder): Site | undefined {
  const [name] = folder.find(/^_config\.(?:ya?ml|toml)$/);
  if (!name) return undefined;
  const config = folder.data(name);
  if (!config) return { generator: "jekyll", rule: () => unreadable(name) };
  const [source, collections] = [folderIn(config.source), folderIn(config.collections_dir)];
  const included = textsIn(config.include).map((entry) => folderIn(entry));
  const exclusions = textsIn(config.exclude).filter((entry) => !included.includes(folderIn(entry)));
  const excludes = matcher(exclusions, { anyDepth: true });
  const written = Object.entries(isMapping(config.collections) ? config.collections : {})
    .filter(([, collection]) => isMapping(collection) && collection.output === true)
    .map(([label]) => `_${label}`);
  const layersFor = defaultsOf(config, name);

  return {
    generator: "jekyll",
    rule(whole) {
      const path = below(source, whole);
      if (
        path === undefined ||
        MACHINERY.test(path) ||
        below(folderIn(config.destination, "_site"), whole) !== undefined
      ) {
        return { leftOut: "outside the site's content" };
      }
      // Jekyll also takes an entry for the start of a name.
      if (
        excludes(path) ||
        exclusions.some((entry) => folderIn(entry) && path.startsWith(entry.replace(/^\.?\//, "")))
      ) {
        return { leftOut: `excluded by ${name}` };
      }
      const inner = below(collections, path) ?? path;
      const segments = inner.split("/");
      const special = segments.find(
        (segment) => /^[_#~]/.test(segment) && !["_posts", ...written, ...included].includes(segment),
      );
      const isPost = segments.includes("_posts");
      const layers = layersFor([path, inner], isPost ? "posts" : (/^_([^/]+)\//.exec(inner)?.[1] ?? "pages"));
      if (special) return { layers, hidden: special === "_drafts" ? undefined : "a name that starts with _, # or ~" };
      if (!isPost) return { layers };
      if (!/^\d{2,4}-\d\d?-\d\d?-/.test(segments.at(-1) ?? "")) return { hidden: "a name with no date in _posts" };
      if (inner === path && below(collections, path) === undefined) return { hidden: `collections_dir in ${name}` };

      const posts = isMapping(config.collections) ? mappingsIn(config.collections.posts) : [];
      const [permalink = "date"] = textsIn(
        [...layers.map(({ values }) => values), ...posts, config].map((one) => one.permalink),
      );
      const base = folderIn(config.baseurl) && `/${folderIn(config.baseurl)}`;
      const inherited = layers.map(({ values }) => values.categories ?? values.category).find(Boolean);
      const categories = [...segments.slice(0, segments.indexOf("_posts")), ...textsIn(inherited)];
      return { layers, jekyll: { permalink, base, categories }, timeZone: textsIn(config.timezone)[0] ?? "UTC" };
    },
  };
}

// The longest path counts first, then a scope that names a type, then the later one.
function defaultsOf(config: Data, from: string): (paths: string[], type: string) => Layer[] {
  const sets = mappingsIn(config.defaults).flatMap(({ scope, values }) => {
    const { path, type } = isMapping(scope) ? scope : ({} as Data);
    const start = folderIn(path);
    return isMapping(values) ? [{ start, matches: matcher([start]), type, layer: { from, values } }] : [];
  });
  const weight = ({ start, type }: (typeof sets)[number]): number => start.length * 2 + (type ? 1 : 0);
  sets.reverse().sort((a, b) => weight(b) - weight(a));
  return (paths, kind) =>
    sets
      .filter(({ type }) => !type || type === kind || `${type}s` === kind)
      .filter(({ start, matches }) => paths.some((path) => path.startsWith(start) || matches(path)))
      .map(({ layer }) => layer);
}
