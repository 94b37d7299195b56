import { cast } from "../../params/index.js";
import { at, fail, ok, type Result } from "../../result.js";
import { type Context, extended } from "../context/context.js";
import { pageInput } from "../context/inputs.js";
import type { ChangeType } from "../model/entries.js";
import { DEFAULT_PAGE_SIZE } from "../model/order.js";
import type { PageInfo } from "../reads/list.js";
import { forwardPageInfo, fromCursor, toCursor } from "../reads/positions.js";

/** One entry of the log. Keep its `cursor` to go on from it. */
export type Change = { cursor: string; type: ChangeType; articleId: string; slug: string; version: number; at: string };

/** One page of the log, oldest first. */
export type ChangePage = { nodes: Change[]; pageInfo: PageInfo };

/** The entries after a cursor, or from the oldest that is kept. */
export async function changes(context: Context, input: unknown = {}): Promise<Result<ChangePage>> {
  const page = cast(pageInput, input);
  if (!page.ok) return page;
  const after = fromCursor("change", page.value.after);
  if (!after.ok) return after;
  const extension = extended(context, "a log");
  if (!extension.ok) return at("changes", extension);

  const { log } = extension.value;
  const size = page.value.first ?? DEFAULT_PAGE_SIZE;
  await log.announce(context.now());
  const found = await log.read(after.value ?? 0, size + 1);
  // Asked after the read, so that no pruning can come between the two.
  if (after.value !== undefined && found[0]?.position !== after.value + 1) {
    const { pruned, last } = await log.bounds();
    const refuse = (why: string): Result<never> =>
      at("after", fail("out_of_range", `${why}. Read the articles afresh, and follow the log with no cursor`));
    if (after.value < pruned) return refuse("is too old: the entries after it have been pruned");
    if (after.value > last) return refuse("is past the end of the log: the database is another, or was restored");
  }

  const nodes = found.slice(0, size).map(({ position, public: _, ...entry }) => ({
    cursor: toCursor("change", position),
    ...entry,
  }));
  const cursors = nodes.map(({ cursor }) => cursor);
  return ok({ nodes, pageInfo: forwardPageInfo(cursors, found.length > size, page.value.after) });
}
