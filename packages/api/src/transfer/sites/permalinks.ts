import { posix } from "node:path";
import { isIndex } from "../posts/post-name.js";
import { type Derive, isMapping, mappingsIn, textsIn } from "../posts/record.js";
import { type Data, folderIn, lowered } from "./folder.js";

/** How Hugo made the address of the file at `path` in its content. `code` is the language of that folder. */
export function hugoAddresses(config: Data, path: string, code: string | undefined): Derive {
  const usual = textsIn(config.defaultcontentlanguage)[0]?.toLowerCase() ?? "en";
  const { folder, file, language = code ?? usual } = partsOf(path, [usual, ...Object.keys(lowered(config.languages))]);
  const settings = { ...config, ...lowered(lowered(config.languages)[language]) };
  const [section = ""] = folder.split("/");
  const patterns = lowered(settings.permalinks);
  const [pattern = `${folder}/:slugorcontentbasename/`] = textsIn([
    lowered(patterns.page)[section.toLowerCase()],
    patterns[section.toLowerCase()],
  ]);
  const base = baseOf(settings.baseurl);
  const prefix = language !== usual || config.defaultcontentlanguageinsubdir === true ? `${base}/${language}` : base;
  const slugsByName = textsIn(lowered(config.frontmatter).date).includes(":filename");
  const urlized = (text: string): string => {
    const kept = text.replace(/[^\p{L}\p{M}\p{N}\s./_+~@:-]/gu, "").replace(/\s*-\s*|\s+/g, "-");
    return config.disablepathtolower === true ? kept : kept.toLowerCase();
  };

  return ({ slug: given, name, title, texts }) => {
    const slug = given ?? (slugsByName ? name : undefined);
    const words = { section, sections: folder, title, slug: slug ?? title, filename: file, contentbasename: file };
    const own = filled(pattern, { ...words, slugorfilename: slug ?? file, slugorcontentbasename: slug ?? file });
    const ended = own.replace(/\/$/, config.uglyurls === true ? ".html" : "/");
    // The list form chooses a pattern by matchers.
    const derived = Array.isArray(settings.permalinks) ? undefined : `${prefix}/${urlized(ended)}`;
    const stated = [...texts("url"), ...texts("aliases")].filter((one) => !/^[a-z]+:\/\/|\/:/i.test(one));
    return [
      ...(texts("url").length > 0 ? [] : [derived]),
      ...stated.map((one) =>
        one.startsWith("/") || texts("url").includes(one)
          ? `${one.startsWith("/") ? base : prefix}/${one}`
          : posix.join("/", prefix, urlized(folder), one),
      ),
    ];
  };
}

/** How Zola made the address of the file at `path` in its content. */
export function zolaAddresses(config: Data, path: string): Derive {
  const { folder, file, language } = partsOf(path, Object.keys(lowered(config.languages)));
  const base = baseOf(config.base_url);
  const slugifies = (mappingsIn(config.slugify)[0]?.paths ?? "on") === "on";
  return ({ slug, texts }) => {
    const name = slug ?? file.replace(/^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?\s*[-_]/, "");
    const last = slugifies
      ? ascii(name)
          ?.replace(/[^a-z\d]+/g, "-")
          .replace(/^-|-$/g, "")
      : name;
    const [own = last && posix.join(language ?? "", folder, last)] = texts("path");
    return [own && `${base}/${own}/`, ...texts("aliases").map((alias) => `${base}/${alias}`)];
  };
}

/** How Hexo made the address of the file at `path` in its `_posts`. A pattern may name any key of a post. */
export function hexoAddresses(config: Data, path: string): Derive {
  const [pattern = ":year/:month/:day/:title/"] = textsIn(config.permalink);
  const base = `/${folderIn(config.root) || baseOf(config.url)}`;
  const defaults = isMapping(config.permalink_defaults) ? config.permalink_defaults : {};
  const whole = path.replace(/\.\w+$/, "");
  const isDated = /^:year.:(?:i_)?month.:(?:i_)?day.:title/.test(String(config.new_post_name));
  const title = isDated ? whole.replace(/^\d{4}.\d\d?.\d\d?./, "") : whole;
  return ({ texts }) => {
    const categories = [...texts("categories"), ...texts("category")].map((one) => one.replace(/[\s\p{P}]+/gu, "-"));
    const category = categories.join("/") || (textsIn(config.default_category)[0] ?? "uncategorized");
    const keys = Array.from(pattern.matchAll(/:(\w+)/g), ([, key = ""]) => [key, texts(key)[0] ?? defaults[key]]);
    const own = filled(pattern, { ...Object.fromEntries(keys), title, name: posix.basename(title), category });
    return [`${base}/${texts("permalink")[0] ?? own}`];
  };
}

/** How Pelican made an article's address from `ARTICLE_URL`. */
export function pelicanAddresses(pattern: string): Derive {
  const parts: Record<string, string> = { "%Y": ":year", "%m": ":month", "%d": ":day", "%y": ":short_year" };
  const dated = pattern.replace(/\{date:([^}]*)\}/g, (_, format: string) =>
    format.replace(/%./g, (part) => parts[part] ?? "{date}"),
  );
  return ({ slug, title, texts }) => {
    if (texts("url").length > 0) return [];
    const last =
      slug ??
      ascii(title)
        ?.replace(/[^\w\s-]/g, "")
        .trim()
        .replace(/[-\s]+/g, "-");
    const [own = last && dated.replaceAll("{slug}", () => last)] = texts("save_as");
    return [own?.includes("{") ? undefined : own];
  };
}

// What the file is called, less its language; for an index.md, what its folder is.
function partsOf(path: string, languages: string[]): { folder: string; file: string; language?: string | undefined } {
  const { dir, name } = posix.parse(path);
  const language = languages.find((code) => name.toLowerCase().endsWith(`.${code}`));
  const whole = isIndex(path) ? `/${dir}` : `/${dir}/${language ? name.slice(0, -language.length - 1) : name}`;
  return { folder: folderIn(posix.dirname(whole)), file: posix.basename(whole), language };
}

function baseOf(url: unknown): string {
  return folderIn(textsIn(url)[0]?.replace(/^(?:https?:)?\/\/[^/]*/, ""));
}

// The date's placeholders are left for later.
function filled(pattern: string, words: Data): string {
  return pattern.replace(/:(\w+)(?![\w[])/g, (placeholder, key: string) =>
    typeof words[key] === "string" ? words[key].replace(/[:?#]/g, "") : placeholder,
  );
}

// Each generator spells other scripts in Latin letters by a table of its own, so those are not guessed.
function ascii(text: string): string | undefined {
  const plain = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return /[^\P{L}a-z]/u.test(plain) ? undefined : plain;
}
