import { mappingsIn, textsIn } from "../posts/record.js";
import { below, type Folder, folderIn, matcher, type Site, unreadable } from "./folder.js";
import { hexoAddresses } from "./permalinks.js";

const NAME = "_config.yml";

/** The Hexo site whose config is in this folder, if there is one. Jekyll's config has the same name. */
export function hexoSite(folder: Folder): Site | undefined {
  if (!folder.names.includes(NAME)) return undefined;
  const config = folder.data(NAME);
  const hasItsKeys = ["source_dir", "skip_render", "new_post_name", "render_drafts"].some(
    (key) => key in (config ?? {}),
  );
  if (!hasItsKeys && (config?.source || !folder.existing("source/_posts"))) return undefined;
  if (!config) return { generator: "hexo", rule: () => unreadable(NAME) };

  const source = folder.existing(folderIn(config.source_dir, "source"));
  const skips = matcher([...textsIn(config.skip_render), ...textsIn(config.exclude)]);
  const ignores = matcher(textsIn(config.ignore));
  // hexo-blog-encrypt
  const lockedTags = textsIn(mappingsIn(mappingsIn(config.encrypt)[0]?.tags).map(({ name }) => name));
  return {
    generator: "hexo",
    rule(whole) {
      const path = below(source, whole);
      if (path === undefined) return { leftOut: "outside the site's content" };
      if (skips(path) || ignores(whole) || ignores(path)) return { leftOut: `excluded by ${NAME}` };
      const special = /(?:^|\/)_/.test(path.replace(/^_(?:posts|drafts)/, ""));
      const inPosts = below("_posts", path);
      const derive = inPosts ? hexoAddresses(config, inPosts) : undefined;
      return { derive, lockedTags, hidden: special ? "a name that starts with _, # or ~" : undefined };
    },
  };
}
