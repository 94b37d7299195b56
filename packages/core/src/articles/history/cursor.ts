import { at, fail, ok, type Result } from "../../result.js";
import { fromCursor, toCursor } from "../reads/positions.js";
import type { Log, Logged } from "../store/log.js";

/** An entry's cursor. Its time tells it from the entry that has its position in a restored or another database. */
export function cursorOf({ position, at }: Logged): string {
  return `${toCursor("change", position)}_${Date.parse(at).toString(36)}`;
}

/** The entries after a cursor and its position, or from the oldest that is kept. It refuses rather than skip any. */
export async function readAfter(
  log: Log,
  cursor: string | null | undefined,
  limit: number,
): Promise<Result<{ position: number; entries: Logged[] }>> {
  const after = fromCursor("change", cursor && (/^(.+)_[-\da-z]+$/.exec(cursor)?.[1] ?? "none"));
  if (!after.ok) return after;
  const position = after.value;
  if (position === undefined) return ok({ position: 0, entries: await log.read(0, limit) });

  const found = await log.read(position - 1, limit + 1);
  if (found[0] && cursorOf(found[0]) === cursor) return ok({ position, entries: found.slice(1) });
  // Asked after the read, so that no pruning can come between the two.
  const { pruned } = await log.bounds();
  if (position < pruned) return tooOld();
  if (position === pruned && found[0]?.position !== position) return ok({ position, entries: found.slice(0, limit) });
  return lost("is not in this log: the database is another, or was restored");
}

/** The refusal of a follower that the pruning has overtaken. */
export function tooOld(): Result<never> {
  return lost("is too old: the entries after it have been pruned");
}

function lost(why: string): Result<never> {
  return at("after", fail("out_of_range", `${why}. Read the articles afresh, and follow the log with no cursor`));
}
