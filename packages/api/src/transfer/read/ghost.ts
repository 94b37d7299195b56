import { type Decoded, isEmpty, isMapping, mappingsIn } from "../posts/record.js";
import { BrokenFile } from "../text/broken-file.js";
import { BAD_BYTES } from "../text/decode.js";
import { linesIn } from "../text/lines.js";
import { editorHtml } from "./ghost-editor.js";

/** The largest Ghost export, in bytes. Its tables refer to each other, so it is held whole. */
const MAX_GHOST_BYTES = 256 * 1024 * 1024;

type Row = Record<string, unknown>;

/** The posts of a Ghost export of any version. Only named fields are taken, so no member, key or setting is. */
export async function* readGhost(source: AsyncIterable<string>, { size }: { size: number }): AsyncGenerator<Decoded> {
  const data = await tablesOf(source, size);
  const table = (name: string): Row[] => mappingsIn(data[name]);
  const setting = (...keys: string[]): unknown =>
    table("settings").find(({ key }) => keys.includes(key as string))?.value;
  const tagsOf = related(table("posts_tags"), "tag_id", table("tags"));
  const authorsOf = related(table("posts_authors"), "author_id", table("users"));
  const users = byKey(table("users"), "id");
  const metas = byKey(table("posts_meta"), "post_id");
  const isPrivate = isSet(setting("is_private", "isPrivate"));
  const isDated = setting("permalinks") === "/:year/:month/:day/:slug/";
  const timeZone = String(setting("activeTimezone", "active_timezone", "timezone") ?? "UTC");

  for (const [index, row] of (data.posts as unknown[]).entries()) {
    const name = isMapping(row) && typeof row.slug === "string" ? row.slug : undefined;
    const line = `post ${index + 1}${name ? ` (${name.slice(0, 100)})` : ""}`;
    if (!isMapping(row)) {
      yield { line, fault: "must be a JSON object" };
      continue;
    }
    if (row.type ? row.type !== "post" : isSet(row.page)) {
      yield { line, passedOver: "page" };
      continue;
    }
    const post = { ...row, ...metas.get(String(row.id)), ...(isMapping(row.posts_meta) && row.posts_meta) };
    const { content, contentFormat, obstacle } = textOf(post);
    if (obstacle && !content) {
      const fault = `has its text only in the format of Ghost's editor, with ${obstacle}. Save it in Ghost, and export again`;
      yield { line, fault };
      continue;
    }

    const tags = tagsOf.get(String(row.id)) ?? inline(row.tags);
    const internal = tags.filter((tag) => tag.visibility === "internal" || String(tag.name).startsWith("#"));
    const authors = authorsOf.get(String(row.id)) ?? [
      ...inline(row.authors),
      ...mappingsIn(users.get(String(row.author_id))),
    ];
    const values = {
      title: post.title,
      content,
      tags: namesOf(tags.filter((tag) => !internal.includes(tag))),
      authors: namesOf(authors).filter((author) => !/\S@\S/.test(author)),
      internalTags: namesOf(internal),
      excerpt: post.custom_excerpt,
      featuredImage: fromRoot(post.feature_image ?? post.image),
      featuredImageAlt: post.feature_image_alt,
      featuredImageCaption: post.feature_image_caption,
      featured: isSet(post.featured) || undefined,
      metaTitle: post.meta_title,
      metaDescription: post.meta_description,
      canonicalUrl: fromRoot(post.canonical_url),
      language: post.locale ?? post.language,
    };
    const entries = Object.entries(values).flatMap(([name, value]) => (String(value ?? "") ? [{ name, value }] : []));
    const date = dateOf(post.published_at);
    const hidden = isPrivate ? "a private site" : whyHidden(post, content);
    const warnings = hidden || date ? [] : ["was published but has no date, so it is a draft"];
    if (obstacle) warnings.push(`has no HTML and ${obstacle}, so only its plain text went in`);
    const origin = {
      name,
      date,
      contentFormat,
      hidden,
      paths: name ? [`/${name}/`] : [],
      // Until version 2, a setting could put the date before the slug. Later ones keep that outside the export.
      ...(isDated && name && { derive: () => [`/:year/:month/:day/${name}/`], timeZone }),
      spareTags: true,
      warnings,
    };
    if (`${content}${String(post.title)}`.isWellFormed()) yield { line, size: content.length, entries, origin };
    else yield { line, fault: BAD_BYTES };
  }
}

async function tablesOf(source: AsyncIterable<string>, size: number): Promise<Row> {
  if (size > MAX_GHOST_BYTES) {
    throw new BrokenFile(
      `is over the limit of ${MAX_GHOST_BYTES / 2 ** 20} MiB for a Ghost export. Split it, as Ghost's gctools json-split does`,
    );
  }
  let text = "";
  for await (const chunk of source) text += chunk;
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    // The parser's message quotes the file, where keys and passwords stand.
    const position = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? text.length);
    throw new BrokenFile("is cut short or is not valid JSON, so no post was read", linesIn(text.slice(0, position)));
  }
  const [outer] = mappingsIn(file);
  const [dump] = mappingsIn(outer?.db ?? outer);
  const [data] = mappingsIn(dump?.data ?? dump);
  if (!Array.isArray(data?.posts)) throw new BrokenFile("is not a Ghost export: it has no list of posts");
  return data;
}

function whyHidden(post: Row, content: string): string | undefined {
  if (post.status !== "published" && post.status !== "scheduled")
    return `the status "${String(post.status).slice(0, 40)}"`;
  if (isSet(post.email_only)) return "being sent by e-mail only";
  // A public post may have cards that only members see.
  const gated = /<!--\s*kg-gated-block:begin[^>]*nonMember:"?false|"nonMember":\s*false/.test(
    post.html ? content : String(post.lexical),
  );
  return gated || (post.visibility ?? "public") !== "public" ? "being for members" : undefined;
}

// The HTML is what the site showed. Without it, the first versions have Markdown, and the next have it in a card.
function textOf(post: Row): { content: string; contentFormat: "html" | "markdown"; obstacle?: string } {
  const html = fromRoot(post.html);
  if (html?.trim()) return { content: html, contentFormat: "html" };
  const markdown = fromRoot(post.markdown || onlyMarkdown(post.mobiledoc));
  if (markdown) return { content: markdown, contentFormat: "markdown" };
  const document = post.lexical || post.mobiledoc;
  const made = document ? editorHtml(document) : "";
  if (made && typeof made === "string") return { content: fromRoot(made) ?? "", contentFormat: "html" };
  return { content: fromRoot(post.plaintext) ?? "", contentFormat: "markdown", ...(typeof made === "object" && made) };
}

function onlyMarkdown(mobiledoc: unknown): unknown {
  try {
    const { cards, sections } = JSON.parse(String(mobiledoc));
    return cards.length === 1 && sections.length === 1 ? cards[0][1].markdown : undefined;
  } catch {
    return undefined;
  }
}

// Ghost stores times in UTC, and its first versions as milliseconds.
function dateOf(value: unknown): string | undefined {
  if (typeof value === "number") return new Date(value).toJSON() ?? String(value);
  if (isEmpty(value)) return undefined;
  return /^[\d-]{10}[T ][\d:.]+$/.test(String(value)) ? `${value}Z` : String(value);
}

// Ghost writes this mark for the site's own address.
function fromRoot(value: unknown): string | undefined {
  return typeof value === "string" ? value.replace(/__GHOST_URL__\/?/g, "/") : undefined;
}

function related(links: Row[], column: string, rows: Row[]): Map<string, Row[]> {
  const byId = byKey(rows, "id");
  const byPost = new Map<string, Row[]>();
  for (const link of links.sort((a, b) => Number(a.sort_order ?? 0) - Number(b.sort_order ?? 0))) {
    const [row, post] = [byId.get(String(link[column])), String(link.post_id)];
    if (row && !byPost.get(post)?.push(row)) byPost.set(post, [row]);
  }
  return byPost;
}

function byKey(rows: Row[], column: string): Map<string, Row> {
  return new Map(rows.filter((row) => !isEmpty(row[column])).map((row) => [String(row[column]), row]));
}

// Tools that write this format may put tags and authors inside the post.
function inline(value: unknown): Row[] {
  return [value].flat().flatMap((item) => (typeof item === "string" ? [{ name: item }] : mappingsIn(item)));
}

function namesOf(rows: Row[]): string[] {
  return rows.flatMap(({ name }) => (typeof name === "string" && name.trim() !== "" ? [name] : []));
}

function isSet(flag: unknown): boolean {
  return /^(?:true|1)$/.test(String(flag));
}
