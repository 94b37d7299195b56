import * as p from "../params/index.js";
import { fail, type Result } from "../result.js";
import type { CandidateOptions } from "./candidates.js";
import { slugify } from "./slugify.js";

/** The longest slug that may be given, unless a rule says otherwise. */
export const MAX_SLUG_LENGTH = 200;

const rawSlug = p.string({ maxBytes: 8000 });

/** Reads slugs that someone typed: normalized or refused, never cut. No locale applies, so servers agree. */
export function slugReader(options: CandidateOptions = {}): (input: unknown) => Result<string> {
  const { maxLength = MAX_SLUG_LENGTH, separator, reserved = [] } = options;
  // The byte limit keeps a slug within what PostgreSQL can index.
  const normalSlug = p.string({ max: maxLength, maxBytes: 2000 });
  return (input) => {
    const raw = p.cast(rawSlug, input);
    if (!raw.ok) return raw;
    const slug = slugify(raw.value, { unicode: true, separator });
    if (slug === "") return fail("invalid", "must contain a letter or a digit");
    return reserved.includes(slug) ? fail("reserved", "is reserved", { slug }) : p.cast(normalSlug, slug);
  };
}
