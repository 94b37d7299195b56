import type { PageInfo, Result } from "@copydesk/core/articles";
import * as p from "@copydesk/core/params";
import type { Reply } from "../../http/exchange.js";
import { json, refusal } from "../replies.js";
import type { Visit } from "../route.js";

type Page<T> = { nodes: T[]; pageInfo: PageInfo; totalCount(): Promise<number> };

/** The parameter that REST has in place of selecting `totalCount`. */
export const counting = p.object({ totalCount: p.optional(p.boolean()) });

/** Answers with a page. It is counted if the request says so, or else if `counted` does. */
export async function paged<T>(
  { call, query }: Visit,
  counted: boolean,
  read: () => Promise<Result<Page<T>>>,
  show: (nodes: T[]) => object[] | Promise<object[]>,
): Promise<Reply> {
  const asked = p.cast(counting, query);
  if (!asked.ok) return refusal(asked);
  const page = await read();
  if (!page.ok) return refusal(page);
  const totalCount = (asked.value.totalCount ?? counted) ? await page.value.totalCount() : undefined;
  return json(call, { nodes: await show(page.value.nodes), pageInfo: page.value.pageInfo, totalCount });
}
