import { basename, extname, join } from "node:path";
import picomatch from "picomatch";
import { keyOf, type Layer, mappingsIn, textsIn } from "../posts/record.js";
import {
  attempt,
  below,
  type Data,
  Folder,
  folderIn,
  lowered,
  matcher,
  type Rule,
  type Site,
  unreadable,
} from "./folder.js";
import { hugoAddresses, zolaAddresses } from "./permalinks.js";

const CONFIG = /^(?:hugo|config|zola)\.(?:toml|ya?ml|json)$/;

/** The Hugo or Zola site whose config is in this folder, if there is one. */
export function hugoSite(folder: Folder): Site | undefined {
  const parts = ["_default", "production"].flatMap((part) =>
    folder.names.includes("config")
      ? new Folder(join(folder.path, "config", part))
          .find(/\.(?:toml|ya?ml|json)$/)
          .map((name) => `config/${part}/${name}`)
      : [],
  );
  const names = [
    ...folder.find(CONFIG),
    ...parts.filter((name) => /\/(?:hugo|config|cascade|module|languages|frontmatter|permalinks)\.\w+$/.test(name)),
  ];
  // Other programs have a config.json too.
  const ours = names.filter(
    (name) =>
      !/^config\.\w+$/.test(name) ||
      (name.endsWith(".toml") && folder.names.includes("content")) ||
      /^\W*(?:base_?url|ignoreFiles|ignored_content|cascade|contentDir)\b/im.test(folder.text(name) ?? ""),
  );
  const [from] = ours;
  if (!from) return undefined;
  const config: Data = {};
  for (const name of ours) {
    const data = folder.data(name);
    if (!data) return { generator: "hugo", rule: () => unreadable(name) };
    const key = basename(name, extname(name));
    Object.assign(config, lowered(CONFIG.test(basename(name)) || key in data ? data : { [key]: data }));
  }
  const isZola = "base_url" in config || "ignored_content" in config || from.startsWith("zola");
  return isZola
    ? { generator: "zola", rule: zolaRule(config, from, folder) }
    : { generator: "hugo", rule: hugoRule(config, from, folder) };
}

/** What the `_index` pages in a folder say of the posts below: Hugo's cascade, and a section that is a draft. */
export function sectionRules(folder: Folder): Rule[] {
  const names = folder.find(/^_index\..*(?:md|markdown|html?)$/i);
  return names.map((name) => {
    const from = join(basename(folder.path), name);
    const data = folder.data(name);
    if (!data) return () => unreadable(from);
    // A target's path starts at the content folder, which may not be known, so each folder above is tried.
    const starts = folder.path.split(/[\\/]/).map((_, index, all) =>
      all
        .slice(index + 1)
        .map((one) => `${one}/`)
        .join(""),
    );
    const cascade = cascadeOf(lowered(data).cascade, from, names.length > 1);
    const own = Object.entries(data).filter(([key]) =>
      /^(?:draft|expirydate|unpublishdate|publishdate|password)$/.test(keyOf(key)),
    );
    const section = { from, values: Object.fromEntries(own), binding: true };
    return (path) => ({ layers: [section, ...cascade(starts.map((start) => start + path))] });
  });
}

function zolaRule(config: Data, from: string, folder: Folder): Rule {
  const content = folder.existing("content");
  const ignores = matcher(textsIn(config.ignored_content), { anyDepth: true });
  return (whole) => {
    const path = below(content, whole);
    if (path === undefined) return { leftOut: "outside the site's content" };
    return [path, whole, basename(path)].some(ignores)
      ? { leftOut: `excluded by ${from}` }
      : { derive: zolaAddresses(config, path) };
  };
}

function hugoRule(config: Data, from: string, folder: Folder): Rule {
  const ignored = textsIn(config.ignorefiles).map((source) =>
    attempt(() => new RegExp(source.replace(/^\(\?i\)/, ""), "i")),
  );
  if (ignored.includes(undefined)) return () => unreadable(`ignoreFiles in ${from}`);
  const languages = Object.entries(lowered(config.languages)).map(
    ([code, language]) => ({ code, ...lowered(language) }) as Data,
  );
  const off = languages.filter(
    ({ code, disabled }) => disabled === true || textsIn(config.disablelanguages).includes(code as string),
  );
  const offCodes = [...textsIn(config.disablelanguages), ...textsIn(off.map(({ code }) => code))];
  const mounted = mappingsIn(lowered(config.module).mounts)
    .map(lowered)
    .filter(({ target }) => below("content", folderIn(target)) !== undefined);
  const folders = [
    ...languages.map(({ contentdir }) => contentdir),
    config.contentdir ?? (mounted.length > 0 ? "content" : folder.existing("content")),
  ];
  const mounts = [...mounted, ...textsIn(folders).map((source) => ({ source }) as Data)].map((mount) => {
    const files = textsIn(mount.files);
    const wanted = [...textsIn(mount.includefiles), ...files.filter((glob) => !glob.startsWith("! "))];
    const unwanted = [...textsIn(mount.excludefiles), ...files.flatMap((glob) => /^! (.*)/.exec(glob)?.[1] ?? [])];
    // In Hugo's globs, ** crosses slashes wherever it stands.
    const [includes, excludes] = [matcher(wanted, { anyDepth: true }), matcher(unwanted, { anyDepth: true })];
    const drops = (path: string): boolean =>
      excludes(path) || (wanted.length > 0 && extname(path) !== "" && !includes(path));
    return { source: folderIn(mount.source), drops };
  });
  const cascade = cascadeOf(config.cascade, from, false);
  const keys = (name: string): string[] => textsIn(lowered(config.frontmatter)[name]).map(keyOf);
  const dateKeys = { publish: keys("publishdate").filter((key) => key !== "date"), expiry: keys("expirydate") };

  return (whole) => {
    const mount = mounts.find(({ source }) => below(source, whole) !== undefined);
    const path = mount && below(mount.source, whole);
    if (!mount || path === undefined) return { leftOut: "outside the site's content" };
    if (mount.drops(path) || ignored.some((pattern) => pattern?.test(join(folder.path, whole))))
      return { leftOut: `excluded by ${from}` };
    const isOff =
      offCodes.includes(
        extname(basename(path, extname(path)))
          .slice(1)
          .toLowerCase(),
      ) ||
      off.some(({ contentdir }) => typeof contentdir === "string" && below(folderIn(contentdir), whole) !== undefined);
    if (isOff) return { hidden: `a disabled language in ${from}` };
    if (textsIn(config.disablekinds).includes("page")) return { hidden: `disableKinds in ${from}` };
    const language = languages.find(({ contentdir }) => contentdir && folderIn(contentdir) === mount.source);
    return {
      derive: hugoAddresses(config, path, textsIn(language?.code)[0]),
      layers: cascade([path]),
      dateKeys,
      hidden: basename(path).startsWith("#") ? "a name that starts with _, # or ~" : undefined,
    };
  };
}

// A target's language or environment is not known here. Such a cascade can hide a post, but not show one.
function cascadeOf(cascade: unknown, from: string, doubtful: boolean): (paths: string[]) => Layer[] {
  const sets = mappingsIn(cascade).map(({ target, _target, ...values }) => {
    const { path, kind, environment, ...rest } = lowered(target ?? _target);
    const fits = (glob: unknown, ...texts: string[]): boolean => typeof glob !== "string" || texts.some(globOf(glob));
    const layer = { from, values, doubtful: doubtful || path !== undefined || Object.keys(rest).length > 0 };
    const applies = (paths: string[]): boolean =>
      fits(kind, "page") && fits(environment, "production") && fits(path, ...paths.flatMap(logicalPaths));
    return { layer, applies };
  });
  return (paths) => sets.filter(({ applies }) => applies(paths)).map(({ layer }) => layer);
}

function globOf(glob: string): (path: string) => boolean {
  const matches = attempt(() => picomatch(glob, { bash: true, nocase: true, dot: true }));
  return (path) => !matches || matches(path) || matches(`/${path}`);
}

// Hugo has matched a page's path with its extension, and without.
function logicalPaths(path: string): string[] {
  return [path, path.replace(/(?:\/index)?(?:\.[a-z]{2})?\.\w+$/, "").replaceAll(" ", "-")];
}
