import { at, ok, type Result } from "../../result.js";
import { type Analyzers, loadAnalyzers } from "../../text/terms/analyzer.js";
import { type Pattern, readQuery } from "../../text/terms/query.js";
import { type SnippetPart, snippetOf } from "../../text/terms/snippet.js";
import { inPieces } from "../../text/to-plain-text.js";
import { type Context, extended } from "../context/context.js";
import { shown } from "../context/outcome.js";
import type { FieldDeclarations } from "../fields/field.js";
import type { NoFields } from "../fields/infer.js";
import type { Article, StoredArticle } from "../model/article.js";
import { DEFAULT_PAGE_SIZE } from "../model/order.js";
import { toStoreFilter } from "../reads/filter.js";
import type { PageInfo, ReadOptions } from "../reads/list.js";
import { forwardPageInfo, fromCursor, toCursor } from "../reads/positions.js";
import type { Sought } from "../store/search-index.js";
import { StoreUnavailableError } from "../store/store.js";
import { catchUp } from "./catch-up.js";
import { castSearch } from "./inputs.js";
import { paced } from "./pace.js";
import { contentPieces, fieldTexts } from "./parts.js";
import { type IndexState, partsOf, type Searched } from "./state.js";

/** An article that a search found. A score only compares with those of the same search. */
export type SearchHit<TFields extends FieldDeclarations = NoFields> = {
  article: Article<TFields>;
  score: number;
  snippet: SnippetPart[];
};

/** One page of hits, best first. */
export type SearchPage<TFields extends FieldDeclarations = NoFields> = {
  nodes: SearchHit<TFields>[];
  pageInfo: PageInfo;
  /** Counts all hits, when first called. */
  totalCount(): Promise<number>;
};

/** How much of each hit is worked out. */
export type SearchOptions = ReadOptions & {
  /** With `false`, every snippet is empty. */
  snippet?: boolean | undefined;
};

/** How many characters of content one page's snippets are sought in. Past that, only in each one's opening. */
const SNIPPET_BUDGET = 8 * 1024 * 1024;
const OPENING = 16 * 1024;

/** For each article a passage of its content, or of an own field if only that has a match. */
function* snippets(
  articles: readonly StoredArticle[],
  fields: readonly Searched[],
  analyzers: Analyzers,
  { query, prefix }: { query: string; prefix: boolean },
): Generator<void, SnippetPart[][]> {
  const byLanguage: Record<string, Pattern[]> = {};
  const hasMatch = (parts: SnippetPart[]): boolean => parts.some(({ match }) => match);
  const found: SnippetPart[][] = [];
  let budget = SNIPPET_BUDGET;
  for (const article of articles) {
    const content = article.content.slice(0, Math.max(budget, OPENING));
    budget -= content.length;
    const analyzer = analyzers(article.locale);
    const patterns = byLanguage[analyzer.language] ?? readQuery(query, [analyzer], prefix).wanted;
    byLanguage[analyzer.language] = patterns;
    let best = yield* snippetOf(contentPieces({ ...article, content }), patterns, analyzer);
    for (const field of fields) {
      if (hasMatch(best)) break;
      const other = yield* snippetOf(inPieces(fieldTexts(article, field).join(" · ")), patterns, analyzer);
      if (hasMatch(other)) best = other;
    }
    found.push(best);
  }
  return found;
}

async function readyIndex(context: Context): Promise<IndexState> {
  const patience = context.searchWaitMs === undefined ? undefined : AbortSignal.timeout(context.searchWaitMs);
  const state = await catchUp(context, patience);
  if (state) return state;
  throw new StoreUnavailableError(
    patience?.aborted
      ? "The search index is still being built. Try again shortly."
      : "The search index is not built yet, and this database is read-only.",
  );
}

/** Ranks the articles that the caller may see, once the index has every write that came before. */
export async function search(
  context: Context,
  input: unknown,
  options: SearchOptions = {},
): Promise<Result<SearchPage>> {
  const parsed = castSearch(input);
  if (!parsed.ok) return parsed;
  const filters = context.inputs.cast("filter", input);
  if (!filters.ok) return filters;
  const { first, after } = parsed.value;
  const typed = { query: parsed.value.query ?? "", prefix: parsed.value.prefix ?? false };
  const passed = fromCursor("hit", after);
  if (!passed.ok) return passed;
  const extension = extended(context, "a search index");
  if (!extension.ok) return at("search", extension);
  const now = context.now();
  const allowed = toStoreFilter(context, filters.value, now);
  if (!allowed.ok) return allowed;
  const filter = allowed.value;
  const nothing = ok({ nodes: [], pageInfo: forwardPageInfo([], false, after), totalCount: async () => 0 });
  if (!filter || typed.query === "") return nothing;

  const [state, analyzers] = await Promise.all([readyIndex(context), loadAnalyzers()]);
  const fields = context.own[context.caller].filter((field) => field.search);
  const parts = partsOf(state, fields).filter((part) => part > 0);
  const sought: Sought = { ...readQuery(typed.query, state.languages.map(analyzers), typed.prefix), parts, filter };
  if (sought.wanted.length === 0) return nothing;

  const index = extension.value.search;
  const [offset, size] = [passed.value ?? 0, first ?? DEFAULT_PAGE_SIZE];
  const matched = await index.match(sought, { offset, limit: size + 1 });
  const page = matched.slice(0, size);
  const loading = { content: options.content !== false || options.snippet !== false, admit: context.admit };
  // The filter is applied again, since an article may have been withdrawn meanwhile.
  const loaded =
    page.length === 0
      ? []
      : await index.articles(
          page.map(({ id }) => id),
          filter,
          loading,
        );
  const places = new Map(page.map(({ id }, place) => [id, place]));
  loaded.sort((a, b) => (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0));
  const passages = options.snippet === false ? [] : await paced(snippets(loaded, fields, analyzers, typed));
  const nodes = loaded.map((stored, place) => ({
    article: shown(context, options.content === false ? { ...stored, content: "" } : stored, now),
    score: page[places.get(stored.id) ?? 0]?.score ?? 0,
    snippet: passages[place] ?? [],
  }));

  const hasNextPage = matched.length > size;
  const isAll = !hasNextPage && (page.length > 0 || offset === 0);
  let total = isAll ? Promise.resolve(offset + page.length) : undefined;
  const cursors = page.map((_hit, place) => toCursor("hit", offset + place + 1));
  return ok({
    nodes,
    pageInfo: forwardPageInfo(cursors, hasNextPage, after),
    totalCount: () => {
      total ??= index.count(sought);
      return total;
    },
  });
}
