import { decodeHTMLStrict } from "entities";
import type { Decoded, Origin } from "../posts/record.js";
import { BrokenFile } from "../text/broken-file.js";
import { BAD_BYTES } from "../text/decode.js";
import { TOO_LONG, withUnixLines } from "../text/lines.js";
import { type Element, itemsOf } from "./wxr-elements.js";

const INLINE_TAG = /<\/?(?:a|abbr|b|cite|code|del|em|i|ins|mark|q|s|small|span|strike|strong|su[bp]|u)(?:\s[^<>]*)?>/gi;
const TAXONOMIES = new Set([undefined, "category", "post_tag", "tag"]);

/** How a WordPress export is read. `again` gives its text once more; `notify` hears what belongs to no article. */
export type WordPressReading = { again(): AsyncIterable<string>; notify(message: string): void };

/** The posts of a WordPress export. Only named fields are taken, so no password, address or commenter is. */
export async function* readWordPress(
  source: AsyncIterable<string>,
  { again, notify }: WordPressReading,
): AsyncGenerator<Decoded> {
  const authors = new Map<string, string>();
  let images: Map<string, string> | undefined;
  const unread = { comments: 0, "custom fields": 0, "terms of other taxonomies": 0 };

  for await (const { line, size, element } of itemsOf(withUnixLines(source))) {
    if (!element) {
      yield { line, fault: TOO_LONG, code: "too_long" };
      continue;
    }
    if (/^wp:(?:wp_)?author$/.test(element.name)) {
      authors.set(copied(field(element, "wp:author_login")), copied(field(element, "wp:author_display_name")));
    }
    if (element.name !== "item") continue;
    if (!element.children.some(({ name }) => name.startsWith("wp:"))) {
      throw new BrokenFile("is a feed, not a WordPress export. Make one under Tools, Export", line);
    }
    const type = field(element, "wp:post_type") || "post";
    const status = field(element, "wp:status");
    if (type !== "post" || status === "trash" || status === "auto-draft") {
      yield { line, passedOver: copied(type === "post" ? status : type.slice(0, 40)) };
      continue;
    }

    // An image is often exported after the post that features it, so they are all looked up beforehand.
    const [imageId] = metaValues(element, "_thumbnail_id");
    if (imageId) images ??= await attachmentsOf(again());
    const featuredImage = imageId && images?.get(imageId);
    const login = field(element, "dc:creator");
    const terms = named(element, "category");
    const tags = terms.filter(({ attributes }) => TAXONOMIES.has(attributes.domain));
    const values = {
      title: plain(field(element, "title")),
      content: named(element, "content:encoded")[0]?.text.replaceAll("\0", "") ?? "",
      tags: tags.map(({ text }) => plain(text)),
      // A login, and with it the name that WordPress shows by default, is often an e-mail address.
      author: [authors.get(login), login].map((name) => plain(name ?? "")).find((name) => name && !/\S@\S/.test(name)),
      excerpt: field(element, "excerpt:encoded").replaceAll("\0", "") || undefined,
      featuredImage: featuredImage || undefined,
      featuredImageId: featuredImage ? undefined : imageId,
    };
    unread.comments += named(element, "wp:comment").length;
    unread["custom fields"] += named(element, "wp:postmeta").filter((meta) =>
      /^[^_]/.test(field(meta, "wp:meta_key")),
    ).length;
    unread["terms of other taxonomies"] += terms.length - tags.length;

    const entries = Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [{ name, value }]));
    const isWhole = Object.values(values).every((value) => String(value).isWellFormed());
    yield isWhole ? copied({ line, size, entries, origin: originOf(element, status) }) : { line, fault: BAD_BYTES };
  }
  const left = Object.entries(unread).flatMap(([what, count]) => (count > 0 ? [`${what} (${count})`] : []));
  if (left.length > 0) notify(`not imported from its posts: ${left.join(", ")}`);
}

function originOf(item: Element, status: string): Origin {
  const isPublic = status === "publish" || status === "future";
  const locked = named(item, "wp:post_password").some(({ text }) => text.trim() !== "");
  // Jetpack, and with it WordPress.com, and the Members plugin leave the status as it is.
  const forMembers = [...metaValues(item, "_jetpack_newsletter_access"), ...metaValues(item, "_members_access_role")];
  const gate = forMembers.some((who) => who !== "everybody") ? "being for members" : undefined;
  // WordPress writes 0000-00-00 for no date, and in pubDate the year -0001.
  const [utc, sent, local] = ["wp:post_date_gmt", "pubDate", "wp:post_date"]
    .map((name) => field(item, name))
    .map((date) => (/^0000-|-0001|01 Jan 1970 00:00:00/.test(date) ? "" : date));
  const date = utc ? `${utc}Z` : sent || local || undefined;
  return {
    name: field(item, "wp:post_name"),
    date,
    contentFormat: "wordpress",
    hidden: locked ? "a password" : isPublic ? gate : `the status "${status.slice(0, 40)}"`,
    paths: pathsOf(item),
    spareTags: true,
    warnings: isPublic && !date ? ["was published but has no date, so it is a draft"] : [],
  };
}

// WordPress finds a post under each slug and each date that it ever had.
function pathsOf(item: Element): string[] {
  const [link, id] = [field(item, "link"), field(item, "wp:post_id")];
  const [before, after] = around(link, field(item, "wp:post_name"));
  const renamed = metaValues(item, "_wp_old_slug").map((slug) => (before ? before + slug + after : `/${slug}/`));
  const redated = metaValues(item, "_wp_old_date").flatMap((date) =>
    [link, ...renamed].map((path) =>
      path.replace(/(?<=\/)\d{4}(?:\/\d\d){1,2}(?=\/)/, (old) => date.replaceAll("-", "/").slice(0, old.length)),
    ),
  );
  return [link, /^\d+$/.test(id) ? `/?p=${id}` : "", ...renamed, ...redated].filter(Boolean);
}

// The link, cut around the last segment that spells the slug, whether or not either is percent-encoded.
function around(link: string, slug: string): [before?: string, after?: string] {
  for (const spelling of slug.isWellFormed() && slug ? [slug, encodeURI(slug)] : []) {
    const index = link.toLowerCase().lastIndexOf(spelling.toLowerCase());
    if (index > link.indexOf("/", 8)) return [link.slice(0, index), link.slice(index + spelling.length)];
  }
  return [];
}

async function attachmentsOf(source: AsyncIterable<string>): Promise<Map<string, string>> {
  const urls = new Map<string, string>();
  try {
    for await (const { element } of itemsOf(source)) {
      if (!element || field(element, "wp:post_type") !== "attachment") continue;
      const url = field(element, "wp:attachment_url") || field(element, "guid");
      urls.set(copied(field(element, "wp:post_id")), copied(url));
    }
  } catch (error) {
    // The reading of the posts reports it, once it gets there.
    if (!(error instanceof BrokenFile)) throw error;
  }
  return urls;
}

function named(parent: Element, name: string): Element[] {
  return parent.children.filter((child) => child.name === name);
}

function field(parent: Element, name: string): string {
  return parent.children.find((child) => child.name === name)?.text.trim() ?? "";
}

function metaValues(item: Element, key: string): string[] {
  const matching = named(item, "wp:postmeta").filter((meta) => field(meta, "wp:meta_key") === key);
  return matching.map((meta) => field(meta, "wp:meta_value")).filter(Boolean);
}

// WordPress keeps titles and names as HTML. Any other angle bracket stays, as in List<T>.
function plain(html: string): string {
  return decodeHTMLStrict(html.replace(/<br ?\/?>/gi, " ").replace(INLINE_TAG, "")).replace(/(?!\s)\p{Cc}/gu, "");
}

// In V8, a slice keeps the whole chunk that it was cut from alive.
function copied<T>(value: T): T {
  return structuredClone(value);
}
