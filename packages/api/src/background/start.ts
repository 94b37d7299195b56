import { setMaxListeners } from "node:events";
import type { ArticleService, FieldDeclarations } from "@copydesk/core/articles";
import { catchUpSearch, contextOf, type NoFields, nextEntries } from "@copydesk/core/internal";
import { createLogger, type Logger } from "../http/log.js";
import { DAY_MS, enlist } from "../webhooks/bookmark.js";
import { courier } from "../webhooks/deliver.js";
import { readEndpoints, type Webhook } from "../webhooks/endpoint.js";
import { prune } from "./prune.js";
import { type Job, repeat } from "./repeat.js";

/** What to work on. Other keys are ignored, so a whole config may be spread into it. */
export type BackgroundOptions<TFields extends FieldDeclarations = NoFields> = {
  articles: ArticleService<TFields>;
  webhooks?: readonly Webhook[] | undefined;
  /** Default: faults alone, as JSON lines on standard error. */
  logger?: Logger | undefined;
};

/** Work under way. Await `stop` before closing the store. */
export type Background = { stop(): Promise<void> };

const ANNOUNCE_MS = 500;
// The index takes many articles at once more cheaply than one by one, and a search catches up by itself.
const GATHER_MS = 400;
// However short the log is kept, a follower that is keeping up has this long to read an entry.
const MIN_KEEP_MS = 5000;
const MAX_PRUNE_MS = 3_600_000;

/**
 * Starts what `copydesk serve` does between requests: it announces scheduled articles, delivers webhooks, keeps the
 * search index caught up and prunes the log. Every write after it resolves reaches every webhook.
 */
export async function startBackground<TFields extends FieldDeclarations = NoFields>({
  articles,
  webhooks,
  logger = createLogger("error"),
}: BackgroundOptions<TFields>): Promise<Background> {
  const endpoints = readEndpoints(webhooks);
  const context = contextOf(articles as ArticleService);
  if (!context) throw new TypeError("articles must be what createArticles gave");
  if (!context.store.extension) {
    if (endpoints.length > 0) throw new TypeError("webhooks needs a log, which this store does not have");
    return { stop: async () => undefined };
  }

  const { log, isReadOnly } = context.store.extension;
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const enlistAll = async (): Promise<unknown> => Promise.all(endpoints.map((endpoint) => enlist(log, endpoint)));
  // Before anything is announced, so that a new endpoint hears of what fell due while no server ran.
  if (endpoints.length > 0 && !(await isReadOnly())) await enlistAll();

  const keepMs = Math.max(context.settings.keepChanges * DAY_MS, MIN_KEEP_MS);
  const jobs: Record<string, Job> = {
    announcing: () => log.announce(context.now()).then(() => ANNOUNCE_MS),
    async indexing() {
      const state = await catchUpSearch(context, signal);
      if (state) await nextEntries(log, state.position, { signal });
      return GATHER_MS;
    },
    async pruning() {
      await enlistAll();
      // An index that the pruning overtakes has to be built again.
      const state = await catchUpSearch(context, signal);
      if (state) await prune(log, { now: context.now(), keepMs, through: state.position }, logger, signal);
      return Math.min(keepMs / 5, MAX_PRUNE_MS);
    },
  };
  for (const endpoint of endpoints) jobs[`webhook ${endpoint.id}`] = courier(log, endpoint, logger, signal);

  const running = Object.entries(jobs).map(([name, job]) => repeat(name, job, { signal, logger, isReadOnly }));
  return {
    async stop() {
      stopping.abort();
      await Promise.all(running);
    },
  };
}
