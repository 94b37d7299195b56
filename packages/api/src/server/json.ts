/** The length of the pieces that a large answer is written in. */
export const PIECE = 32 * 1024;

const OVERHEAD = 8;

/** About how long a value is as JSON, escapes aside. It stops counting once past `limit`. */
export function lengthOf(value: unknown, limit = Number.POSITIVE_INFINITY): number {
  if (typeof value === "string") return OVERHEAD + value.length;
  let length = OVERHEAD;
  if (!isBranch(value)) return length;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && length <= limit; index++) {
      length += lengthOf(value[index], limit - length);
    }
    return length;
  }
  for (const key in value) {
    length += key.length + lengthOf(value[key], limit - length);
    if (length > limit) break;
  }
  return length;
}

/** What `JSON.stringify` gives, in pieces, so that the whole is never in memory. */
export function* jsonPieces(value: unknown): Generator<string> {
  let piece = "";
  for (const part of partsOf(value)) {
    piece += part;
    if (piece.length < PIECE) continue;
    yield* slicesOf(piece);
    piece = "";
  }
  if (piece !== "") yield piece;
}

/** A text in slices of about one piece, none of which ends inside a character. */
export function* slicesOf(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.length - start < 1.5 * PIECE ? text.length : start + PIECE;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield text.slice(start, end);
  }
}

function* partsOf(value: unknown): Generator<string> {
  if (lengthOf(value, PIECE) <= PIECE) {
    yield JSON.stringify(value) ?? "null";
  } else if (typeof value === "string") {
    yield '"';
    for (const slice of slicesOf(value)) yield JSON.stringify(slice).slice(1, -1);
    yield '"';
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      yield index === 0 ? "[" : ",";
      yield* partsOf(item);
    }
    yield "]";
  } else {
    let comma = "";
    yield "{";
    for (const [key, item] of Object.entries(value as object)) {
      if (lengthOf(item, OVERHEAD) === OVERHEAD && JSON.stringify(item) === undefined) continue;
      yield `${comma}${JSON.stringify(key)}:`;
      yield* partsOf(item);
      comma = ",";
    }
    yield "}";
  }
}

function isBranch(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && typeof (value as { toJSON?: unknown }).toJSON !== "function";
}
