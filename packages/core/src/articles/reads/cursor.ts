import { fail, ok, type Result } from "../../result.js";
import { formatInstant, readInstant } from "../../time/index.js";
import { type ArticleOrder, type Position, segmentsOf } from "../model/order.js";
import { ID } from "../values/schemas.js";

/** A position as opaque text that is safe in a URL. It holds nothing the article does not show. */
export function encodeCursor({ segment, time, id }: Position): string {
  return btoa(`${segment} ${time} ${id}`).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The position in a cursor, if it is one of this order. */
export function decodeCursor(cursor: string, order: ArticleOrder): Result<Position> {
  const [name, time = "", id = ""] = unpack(cursor).split(" ");
  const instant = readInstant(time);
  if (!instant.ok || formatInstant(instant.value) !== time || !ID.test(id)) {
    return fail("invalid", "is not a cursor; pass one from a page's pageInfo unchanged");
  }
  const segment = segmentsOf(order).find((one) => one === name);
  return segment ? ok({ segment, time, id }) : fail("invalid", `is a cursor of another order than ${order}`);
}

function unpack(cursor: string): string {
  try {
    return atob(cursor.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    return "";
  }
}
