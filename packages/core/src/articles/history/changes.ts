import * as p from "../../params/index.js";
import { at, ok, type Result } from "../../result.js";
import { type Context, extended } from "../context/context.js";
import { pageInput } from "../context/inputs.js";
import type { ChangeType } from "../model/entries.js";
import { DEFAULT_PAGE_SIZE } from "../model/order.js";
import type { PageInfo } from "../reads/list.js";
import { forwardPageInfo } from "../reads/positions.js";
import type { Log, Logged } from "../store/log.js";
import { cursorOf, readAfter, tooOld } from "./cursor.js";
import { nextEntries } from "./watch.js";

/** One entry of the log. Keep its `cursor` to go on from it. */
export type Change = { cursor: string; type: ChangeType; articleId: string; slug: string; version: number; at: string };

/** One page of the log, oldest first. */
export type ChangePage = { nodes: Change[]; pageInfo: PageInfo };

/** The log as it grows. It ends when `signal` aborts, or with a failure if it is read so slowly that pruning overtakes it. */
export type ChangeStream = AsyncIterable<Result<Change>>;

const followInput = p.object({ after: pageInput.entries.after });

/** The entries after a cursor, or from the oldest that is kept. */
export async function changes(context: Context, input: unknown = {}): Promise<Result<ChangePage>> {
  const page = p.cast(pageInput, input);
  if (!page.ok) return page;
  const log = await upToDate(context);
  if (!log.ok) return log;

  const size = page.value.first ?? DEFAULT_PAGE_SIZE;
  const found = await readAfter(log.value, page.value.after, size + 1);
  if (!found.ok) return found;
  const nodes = found.value.entries.slice(0, size).map(toChange);
  const cursors = nodes.map(({ cursor }) => cursor);
  return ok({ nodes, pageInfo: forwardPageInfo(cursors, found.value.entries.length > size, page.value.after) });
}

/** The entries after a cursor, or from the log's end, and then each new one. */
export async function follow(
  context: Context,
  input: unknown = {},
  signal?: AbortSignal,
): Promise<Result<ChangeStream>> {
  const given = p.cast(followInput, input);
  if (!given.ok) return given;
  const log = await upToDate(context);
  if (!log.ok) return log;

  const { after } = given.value;
  const start = after ? await readAfter(log.value, after, 0) : ok({ position: (await log.value.bounds()).last });
  return start.ok ? ok(stream(log.value, start.value.position, context.now, signal)) : start;
}

// It holds one batch, and asks for the next only when that has been taken.
async function* stream(log: Log, after: number, now: () => string, signal?: AbortSignal): ChangeStream {
  for (let position = after; !signal?.aborted; ) {
    for (const entry of await nextEntries(log, position, { signal, now })) {
      if (signal?.aborted) return;
      if (entry.position !== ++position) return yield tooOld();
      yield ok(toChange(entry));
    }
  }
}

async function upToDate(context: Context): Promise<Result<Log>> {
  const extension = extended(context, "a log");
  if (!extension.ok) return at("changes", extension);
  await extension.value.log.announce(context.now());
  return ok(extension.value.log);
}

function toChange(entry: Logged): Change {
  const { type, articleId, slug, version, at } = entry;
  return { cursor: cursorOf(entry), type, articleId, slug, version, at };
}
