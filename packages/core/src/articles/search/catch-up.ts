import { ANALYZER_VERSION, type Analyzers, loadAnalyzers } from "../../text/terms/analyzer.js";
import type { Context } from "../context/context.js";
import type { StoredArticle } from "../model/article.js";
import type { IndexChange, IndexedPart, SearchIndex } from "../store/search-index.js";
import { type StoreExtension, StoreUnavailableError } from "../store/store.js";
import { paced } from "./pace.js";
import { indexedParts } from "./parts.js";
import { type IndexState, type Searched, startingState, suits } from "./state.js";

// A batch is one transaction, which other writes wait for.
const BATCH_ROWS = 1000;
const BATCH_BYTES = 250_000;
// Erasing an article for good costs as much as indexing this many bytes.
const DELETION_BYTES = 50_000;

type Step = Pick<IndexChange, "erase" | "add"> & { state: IndexState };

/** As many of `items` as make a batch, and at least one. */
function batchOf<T>(items: readonly T[], bytesOf: (item: T) => number): T[] {
  let bytes = 0;
  const past = items.findIndex((item, index) => {
    bytes += bytesOf(item);
    return index > 0 && bytes > BATCH_BYTES;
  });
  return past < 0 ? [...items] : items.slice(0, past);
}

function* analyzed(
  articles: StoredArticle[],
  state: IndexState,
  analyzers: Analyzers,
): Generator<void, Omit<Step, "erase">> {
  const add: IndexedPart[] = [];
  const languages = new Set(state.languages);
  for (const article of articles) {
    const analyzer = analyzers(article.locale);
    languages.add(analyzer.language);
    add.push(...(yield* indexedParts(article, state.fields, analyzer)));
  }
  return { add, state: { ...state, languages: [...languages] } };
}

async function adding(index: SearchIndex, ids: string[], state: IndexState): Promise<Omit<Step, "erase">> {
  if (ids.length === 0) return { add: [], state };
  const articles = await index.articles(ids, {}, {});
  articles.sort((a, b) => (a.id < b.id ? -1 : 1));
  return paced(analyzed(articles, state, await loadAnalyzers()));
}

/**
 * Starts afresh, builds on, or follows the log. An article is read after the entries that name it, so
 * what is indexed is never older than `position` says.
 */
async function nextStep(
  { search: index, log }: StoreExtension,
  state: IndexState | undefined,
  fields: Searched[],
): Promise<Step> {
  const afresh = async (): Promise<Step> => {
    const { last } = await log.bounds();
    return { state: startingState(state, fields, last), erase: "all", add: [] };
  };
  if (!suits(state, fields)) return afresh();

  if (state.builtTo !== undefined) {
    const next = await index.sizes({ after: state.builtTo, limit: BATCH_ROWS });
    const ids = batchOf(next, ({ bytes }) => bytes).map(({ id }) => id);
    return { erase: [], ...(await adding(index, ids, { ...state, builtTo: ids.at(-1) })) };
  }

  const entries = await log.read(state.position, BATCH_ROWS);
  // Asked after the read, so that no pruning can come between the two.
  if (entries[0]?.position !== state.position + 1 && state.position < (await log.bounds()).pruned) return afresh();
  const written = (some: typeof entries): string[] => [
    ...new Set(some.filter(({ type }) => !type.endsWith("PUBLISHED")).map(({ articleId }) => articleId)),
  ];
  const sizes = new Map((await index.sizes({ ids: written(entries) })).map(({ id, bytes }) => [id, bytes]));
  const batch = batchOf(entries, ({ type, articleId }) => {
    const bytes = type === "DELETED" ? DELETION_BYTES : (sizes.get(articleId) ?? 0);
    sizes.delete(articleId);
    return bytes;
  });
  const ids = written(batch);
  return {
    erase: ids,
    ...(await adding(index, ids, { ...state, position: batch.at(-1)?.position ?? state.position })),
  };
}

const running = new WeakMap<SearchIndex, Promise<unknown>>();
// The step from the state that is being written. It is analyzed while the database is busy with that one.
const prepared = new WeakMap<SearchIndex, { from: string; step: Promise<Step> }>();

/**
 * Brings the search index up to every write that was acknowledged before the call, or until `signal` aborts.
 * Any number of processes may do so at once. It gives the index's state, or nothing if it cannot be searched.
 */
export async function catchUp({ store, own }: Context, signal?: AbortSignal): Promise<IndexState | undefined> {
  const { extension } = store;
  if (!extension) return undefined;
  const index = extension.search;
  const fields = own.editor.filter(({ search }) => search);
  // Loading the stemmers takes a while, which a server had better spend at its start than at its first write.
  const [{ last }] = await Promise.all([extension.log.bounds(), loadAnalyzers()]);
  while (!signal?.aborted) {
    const from = await index.state();
    const state = from === "" ? undefined : (JSON.parse(from) as IndexState);
    const isWhole = state?.analyzer === ANALYZER_VERSION && state.builtTo === undefined;
    if (isWhole && state.position >= last && suits(state, fields)) return state;
    if (await extension.isReadOnly()) return isWhole ? state : undefined;
    // Building it again would start a fight with the later release.
    if (state && state.analyzer > ANALYZER_VERSION) {
      throw new StoreUnavailableError("The search index was built by a later release of Copydesk.");
    }
    if (!running.has(index)) {
      const ahead = prepared.get(index);
      prepared.delete(index);
      const next = ahead?.from === from ? ahead.step : nextStep(extension, state, fields);
      const step = next.then(({ state: reached, erase, add }) => {
        const to = JSON.stringify(reached);
        const written = index.change({ from, to, erase, add });
        if (reached.builtTo !== undefined || reached.position < last) {
          const following = nextStep(extension, reached, fields);
          prepared.set(index, { from: to, step: following });
          following.catch(() => prepared.delete(index));
        }
        return written;
      });
      running.set(
        index,
        step.finally(() => running.delete(index)),
      );
    }
    await running.get(index);
  }
  return undefined;
}
