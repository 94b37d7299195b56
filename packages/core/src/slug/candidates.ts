import { checkCount } from "../options.js";
import { randomSlug } from "./random.js";
import { truncateSlug } from "./truncate.js";

const LAST_COUNTER = 20;
const RANDOM_TRIES = 5;
const RANDOM_LENGTH = 6;

/** What every candidate must fit. */
export type CandidateOptions = {
  maxLength?: number | undefined;
  separator?: string | undefined;
  /** Slugs that are never offered. */
  reserved?: readonly string[] | undefined;
};

/** The slugs to try, in order, until a unique index takes one: `top`, `top-2` … `top-20`, `top-k3x9q0`. */
export function* slugCandidates(
  slug: string,
  { maxLength = Number.MAX_SAFE_INTEGER, separator = "-", reserved = [] }: CandidateOptions = {},
): Generator<string, void> {
  checkCount("maxLength", maxLength, 1);
  const suffixed = (suffix: string): string => {
    const room = Math.max(0, maxLength - separator.length - suffix.length);
    const stem = truncateSlug(slug, room, separator);
    return stem === "" ? suffix.slice(0, maxLength) : stem + separator + suffix;
  };
  const passed = new Set(["", ...reserved]);
  for (let attempt = 1; attempt <= LAST_COUNTER + RANDOM_TRIES; attempt++) {
    const candidate =
      attempt === 1
        ? truncateSlug(slug, maxLength, separator)
        : suffixed(attempt <= LAST_COUNTER ? String(attempt) : randomSlug(RANDOM_LENGTH));
    if (passed.has(candidate)) continue;
    passed.add(candidate);
    yield candidate;
  }
}
