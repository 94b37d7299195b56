import { at, fail, ok, type Result } from "../../result.js";
import type { PageInfo } from "./list.js";

/** A cursor for the nth thing of a kind. */
export function toCursor(kind: string, position: number): string {
  return `${kind}-${position.toString(36)}`;
}

/** The position in a cursor of this kind, if `after` is given. */
export function fromCursor(kind: string, after: string | null | undefined): Result<number | undefined> {
  if (!after) return ok(undefined);
  const position = Number.parseInt(after.slice(kind.length + 1), 36);
  if (Number.isSafeInteger(position) && position >= 0 && toCursor(kind, position) === after) return ok(position);
  return at("after", fail("invalid", "is not a cursor of this list; pass one that it gave, unchanged"));
}

/** Where a page that was read forward stands. An empty one ends where it began, so its reader keeps their place. */
export function forwardPageInfo(cursors: string[], hasNextPage: boolean, after: string | null | undefined): PageInfo {
  return {
    hasNextPage,
    hasPreviousPage: !!after,
    startCursor: cursors[0] ?? null,
    endCursor: cursors.at(-1) ?? after ?? null,
  };
}
