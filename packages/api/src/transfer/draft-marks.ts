import * as p from "@copydesk/core/params";
import { keyOf } from "./columns.js";
import type { Entry } from "./record.js";

const marks = p.object({ draft: p.optional(p.boolean()), published: p.optional(p.boolean()) });
// WordPress's words for what readers do not see. Its revisions are `inherit`.
const UNPUBLISHED = /^\s*(?:(?:auto-)?draft|pending|private|trash|inherit|unpublished)\s*$/i;

/** Whether a record's flags or its status make it a draft. A flag that cannot be read is refused, not taken as "publish". */
export function isMarkedDraft(flags: { draft: unknown; published: unknown }, others: Entry[]): p.Result<boolean> {
  const result = p.cast(marks, flags);
  if (!result.ok) return result;
  const hidden = others.some(
    ({ name, value }) => typeof value === "string" && UNPUBLISHED.test(value) && /^(?:post)?status$/.test(keyOf(name)),
  );
  return p.ok(hidden || result.value.draft === true || result.value.published === false);
}
