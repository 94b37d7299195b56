import * as p from "../../params/index.js";
import { at, fail, ok, type Result } from "../../result.js";
import { type Context, extended } from "../context/context.js";
import { pageInput, versionInput } from "../context/inputs.js";
import { notFound, shown } from "../context/outcome.js";
import { storedFields } from "../fields/built-in.js";
import { defaultOf, type FieldDeclarations } from "../fields/field.js";
import type { NoFields } from "../fields/infer.js";
import { same } from "../fields/json.js";
import type { Article, StoredArticle } from "../model/article.js";
import { DEFAULT_PAGE_SIZE } from "../model/order.js";
import type { PageInfo, ReadOptions } from "../reads/list.js";
import { forwardPageInfo, fromCursor, toCursor } from "../reads/positions.js";
import { ID } from "../values/schemas.js";
import { proposeChanges, rewrite } from "../writes/update.js";

/** An earlier version. `article` is the article as it was. */
export type Revision<TFields extends FieldDeclarations = NoFields> = {
  version: number;
  replacedAt: string;
  article: Article<TFields>;
};

/** One page of an article's earlier versions, newest first. */
export type RevisionPage<TFields extends FieldDeclarations = NoFields> = {
  nodes: Revision<TFields>[];
  pageInfo: PageInfo;
  totalCount(): Promise<number>;
};

// Going back to an earlier text moves no address, and neither publishes nor withdraws.
const KEPT = ["slug", "formerPaths", "publishedAt"];
const restored = storedFields.filter(({ name, writable }) => writable && !KEPT.includes(name));

/** An article's earlier versions. A reader gets none. */
export async function revisions(
  context: Context,
  id: string,
  input: unknown = {},
  { content }: ReadOptions = {},
): Promise<Result<RevisionPage>> {
  const page = p.cast(pageInput, input);
  if (!page.ok) return page;
  const below = fromCursor("version", page.value.after);
  if (!below.ok) return below;
  const extension = extended(context, "history");
  if (!extension.ok) return at("revisions", extension);

  const store = context.caller === "editor" && ID.test(id) ? extension.value : undefined;
  const size = page.value.first ?? DEFAULT_PAGE_SIZE;
  const range = { below: below.value, limit: size + 1, content, admit: context.admit };
  const found = (await store?.revisions(id, range)) ?? [];
  const nodes = found.slice(0, size).map(({ replacedAt, article }) => ({
    version: article.version,
    replacedAt,
    article: shown(context, article, replacedAt),
  }));
  const cursors = nodes.map(({ version }) => toCursor("version", version));
  return ok({
    nodes,
    pageInfo: forwardPageInfo(cursors, found.length > size, page.value.after),
    totalCount: async () => store?.countRevisions(id) ?? 0,
  });
}

/** An ordinary update with an earlier version's fields, under today's rules. */
export async function restoreRevision(
  context: Context,
  id: string,
  version: unknown,
  input: unknown = {},
): Promise<Result<Article>> {
  const options = p.cast(versionInput, input);
  if (!options.ok) return options;
  const wanted = p.cast(p.integer(), version);
  if (!wanted.ok) return at("version", wanted);
  const extension = extended(context, "history");
  if (!extension.ok) return at("version", extension);
  if (!ID.test(id)) return notFound("id");

  const [revision] = await extension.value.revisions(id, { below: wanted.value + 1, limit: 1 });
  return rewrite(context, id, (current) => {
    if (revision?.article.version !== wanted.value) return at("version", fail("not_found", "matches no kept revision"));
    const earlier = differences(context, revision.article, current);
    const changes = context.inputs.cast("update", { ...earlier, ...options.value });
    return changes.ok ? proposeChanges(context, current, changes.value) : changes;
  });
}

function differences({ own }: Context, earlier: StoredArticle, current: StoredArticle): Record<string, unknown> {
  const values = (article: StoredArticle & Record<string, unknown>): [string, unknown][] => [
    ...restored.map((field): [string, unknown] => [field.name, article[field.name] ?? defaultOf(field)]),
    ...own.editor.map(({ name }): [string, unknown] => [name, article.fields?.[name] ?? null]),
  ];
  const now = values(current);
  return Object.fromEntries(values(earlier).filter(([, value], index) => !same(value, now[index]?.[1])));
}
