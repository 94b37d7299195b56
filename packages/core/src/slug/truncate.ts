import { checkCount } from "../options.js";

const MARK = /^\p{M}/u;

/**
 * Shortens a slug to whole words within `maxLength` code points. A first word that is too long is
 * cut. `truncateSlug("abc-def-ghi", 8)` is `abc-def`.
 */
export function truncateSlug(slug: string, maxLength = 30, separator = "-"): string {
  checkCount("maxLength", maxLength);
  const limit = indexAfter(slug, maxLength);
  let end = limit;
  if (limit < slug.length) {
    const boundary = separator === "" ? -1 : slug.lastIndexOf(separator, limit);
    end = boundary > 0 ? boundary : beforeMarks(slug, limit);
  }
  while (separator !== "" && slug.endsWith(separator, end)) end -= separator.length;
  return slug.slice(0, end);
}

function indexAfter(text: string, codePoints: number): number {
  if (text.length <= codePoints) return text.length;
  let index = 0;
  for (let count = 0; count < codePoints && index < text.length; count++) {
    index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  }
  return index;
}

// A letter cut off from its vowel sign or accent reads as another letter, so it goes too.
function beforeMarks(text: string, limit: number): number {
  let end = limit;
  while (end > 0 && MARK.test(text.slice(end, end + 2))) {
    end -= (text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1;
  }
  return end > 0 ? end : limit;
}
