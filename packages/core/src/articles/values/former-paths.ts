import * as v from "valibot";
import { byteLength } from "../../params/casting/text.js";
import * as p from "../../params/index.js";
import { fail, ok, type Result } from "../../result.js";
import { distinctBy } from "./distinct.js";

/** The most former paths that an article may have. */
export const MAX_PATHS = 100;

// What PostgreSQL can index.
const MAX_KEY_BYTES = 2000;
const ORIGIN = /^(?:https?:)?\/\/[^/?#]*/i;
// Percent-encoding takes three bytes for one.
const address = p.string({ trim: true, maxBytes: 3 * MAX_KEY_BYTES });

/** The path of a URL, as it was spelt. The fragment goes, and the query stays only on the root: `/?p=12`. */
export function readFormerPath(input: unknown): Result<string> {
  const text = p.cast(address, input);
  if (!text.ok) return text;
  if (/\p{Cc}/u.test(text.value)) return fail("invalid", "must not contain a control character");
  if (!text.value.startsWith("/") && !ORIGIN.test(text.value)) {
    return fail("invalid", "must be a path that starts with /, or an http or https URL");
  }
  const [, given = "", query = ""] = /^([^?#]*)(\?[^#]+)?/.exec(text.value.replace(ORIGIN, "")) ?? [];
  // Two leading slashes would be read as a host the next time.
  const bare = given.replace(/^\/*/, "/");
  const path = pathKey(bare) === "/" ? bare + query : bare;
  return byteLength(pathKey(path)) > MAX_KEY_BYTES
    ? fail("too_long", `must be at most ${MAX_KEY_BYTES} bytes`, { maxBytes: MAX_KEY_BYTES })
    : ok(path);
}

/** The form in which paths are compared: `/caf%C3%A9/index.html` and `/café/` have one key. */
export function pathKey(path: string): string {
  const [, bare = "", query = ""] = /^([^?]*)(.*)$/s.exec(path) ?? [];
  return (decoded(bare).replace(/\/(?:index\.html)?$/, "") || "/") + decoded(query);
}

// Escapes that spell no UTF-8, or a control character, stay escapes.
function decoded(text: string): string {
  const plain = text.replace(/(?:%(?![01])[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes.toUpperCase();
    }
  });
  return plain.normalize("NFC");
}

/** One former path. */
export const formerPath: p.Param<unknown, string> = p.custom(readFormerPath, { type: "string" });

/** An article's former paths. The first spelling of each is kept. */
export const formerPaths = v.pipe(
  p.array(formerPath, { max: MAX_PATHS }),
  v.transform((paths) => distinctBy(paths, pathKey)),
);
