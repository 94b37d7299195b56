import { at, fail, ok, type Result } from "../../result.js";
import type { Context } from "../context/context.js";
import { shown } from "../context/outcome.js";
import type { FieldDeclarations } from "../fields/field.js";
import type { NoFields } from "../fields/infer.js";
import type { Article } from "../model/article.js";
import { DEFAULT_PAGE_SIZE, type Position, positionOf, precedes } from "../model/order.js";
import { decodeCursor, encodeCursor } from "./cursor.js";
import { toStoreFilter } from "./filter.js";
import { type Walk, walk } from "./walk.js";

/** Where a page stands in its list. */
export type PageInfo = {
  hasNextPage: boolean;
  hasPreviousPage: boolean;
  startCursor: string | null;
  endCursor: string | null;
};

/** One page of a list. */
export type ArticlePage<TFields extends FieldDeclarations = NoFields> = {
  edges: { cursor: string; node: Article<TFields> }[];
  nodes: Article<TFields>[];
  pageInfo: PageInfo;
  /** Counts the whole list, when first called. */
  totalCount(): Promise<number>;
};

/** How much of each article is read. */
export type ReadOptions = {
  /** With `false`, the content is not read, and stands as the empty text. */
  content?: boolean | undefined;
};

/** A page of the articles that the caller may see, by keyset. */
export async function list(
  context: Context,
  input: unknown = {},
  { content }: ReadOptions = {},
): Promise<Result<ArticlePage>> {
  const parsed = context.inputs.cast("list", input);
  if (!parsed.ok) return parsed;
  const { first, last } = parsed.value;
  const order = parsed.value.orderBy ?? "CREATED_DESC";
  const backward =
    typeof last === "number" || (typeof first !== "number" && !!parsed.value.before && !parsed.value.after);
  if (backward && typeof first === "number") return at("last", fail("invalid", "cannot be given together with first"));

  const bounds: Pick<Walk, "after" | "before"> = {};
  for (const side of ["after", "before"] as const) {
    const cursor = parsed.value[side];
    const position = cursor ? decodeCursor(cursor, order) : undefined;
    if (position && !position.ok) return at(side, position);
    bounds[side] = position?.value;
  }

  const { store } = context;
  const now = context.now();
  const allowed = toStoreFilter(context, parsed.value, now);
  if (!allowed.ok) return allowed;
  const filter = allowed.value;
  const read = async (how: Omit<Walk, "filter" | "order">) => (filter ? walk(store, { filter, order, ...how }) : []);
  // Whether the list has articles at a cursor or beyond it: its outermost one tells.
  const reaches = async (bound: Position | undefined, end: boolean): Promise<boolean> => {
    const [outermost] = bound ? await read({ backward: end, limit: 1, content: false }) : [];
    if (!bound || !outermost) return false;
    const position = positionOf(outermost, order);
    return end ? !precedes(position, bound, order) : !precedes(bound, position, order);
  };

  const size = first ?? last ?? DEFAULT_PAGE_SIZE;
  const found = await read({ ...bounds, backward, limit: size + 1, content, admit: context.admit });
  const more = found.length > size;
  const nodes = found
    .slice(0, size)
    .map((stored) => shown(context, content === false ? { ...stored, content: "" } : stored, now));
  if (backward) nodes.reverse();
  const edges = nodes.map((node) => ({ cursor: encodeCursor(positionOf(node, order)), node }));
  let total: Promise<number> | undefined;
  return ok({
    edges,
    nodes,
    pageInfo: {
      hasNextPage: (more && !backward) || (await reaches(bounds.before, true)),
      hasPreviousPage: (more && backward) || (await reaches(bounds.after, false)),
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
    },
    totalCount: () => {
      total ??= filter ? store.count(filter) : Promise.resolve(0);
      return total;
    },
  });
}
