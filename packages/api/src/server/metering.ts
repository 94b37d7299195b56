import { MAX_BODY_BYTES } from "@copydesk/core/params";
import type { Body, Incoming } from "../http/exchange.js";
import { BusyError } from "../http/faults.js";
import type { Share } from "./capacity.js";
import { jsonPieces, lengthOf, PIECE, slicesOf } from "./json.js";
import { Pieces } from "./pieces.js";

/** The memory of a stored byte or a character: one character past Latin-1 doubles a whole string. */
export const TEXT_WEIGHT = 2;
// A body is its bytes, its text and its parsed strings at once. In `[{},{},…]`, objects cost far more.
const BODY_WEIGHT = 4;
const OBJECT_WEIGHT = 48;
const [LIST, OBJECT] = Buffer.from("[{");
const CHUNK_WEIGHT = 256;
const TINY_BODY = 2048;
const LARGE_BODY = 256 * 1024;

/** The request, with a body that takes its room before it is read. `refused` hears why it stopped short. */
export function metered(request: Incoming, share: Share, refused: (error: unknown) => void): Incoming {
  if (!request.body) return request;
  const declared = Number(request.headers.get("content-length") ?? Number.NaN);
  if (declared <= TINY_BODY) {
    share.take(declared * BODY_WEIGHT);
    return request;
  }
  return { ...request, body: chunksOf(request.body as AsyncIterable<Uint8Array>, declared, share, refused) };
}

async function* chunksOf(
  body: AsyncIterable<Uint8Array>,
  declared: number,
  share: Share,
  refused: (error: unknown) => void,
): AsyncGenerator<Uint8Array> {
  const source = body[Symbol.asyncIterator]();
  let [received, extra] = [0, 0];
  let isCut = false;
  let interrupt: ((error: unknown) => void) | undefined;
  const cut = (): void => {
    isCut = true;
    share.release();
    interrupt?.(new BusyError());
  };
  share.watch({ moved: () => received, cut });
  try {
    while (!isCut) {
      const next = await new Promise<IteratorResult<Uint8Array>>((resolve, reject) => {
        interrupt = reject;
        source.next().then(resolve, reject);
      });
      if (next.done) return;
      received += next.value.length;
      extra += CHUNK_WEIGHT + objectsIn(next.value) * OBJECT_WEIGHT;
      // Room is taken for the whole at once. Taken bit by bit, it would go to many bodies that none could finish.
      const expected = Math.min(declared || (received > LARGE_BODY ? MAX_BODY_BYTES : 0), MAX_BODY_BYTES);
      share.cover(Math.max(received, expected) * BODY_WEIGHT + extra, false);
      yield next.value;
    }
    throw new BusyError();
  } catch (error) {
    if (error instanceof BusyError) refused(error);
    throw error;
  } finally {
    share.watch();
    source.return?.().catch(() => undefined);
  }
}

function objectsIn(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === LIST || bytes[at] === OBJECT) count++;
  return count;
}

/** A value as JSON: text if it is small, else pieces, whose source the share then covers. */
export function meteredJson(value: unknown, share: Share, forced: boolean): string | Generator<string> {
  const length = lengthOf(value);
  if (length <= PIECE) return JSON.stringify(value);
  share.cover(length * TEXT_WEIGHT, forced);
  return jsonPieces(value);
}

/** A body as it is sent. A large one keeps the share until it is closed; any other gives it back now. */
export function outgoing(body: Body | undefined, share: Share): string | Uint8Array | Pieces | undefined {
  const source = typeof body === "string" && body.length > 2 * PIECE ? slicesOf(body) : body;
  if (typeof source !== "object" || source instanceof Uint8Array) {
    share.release();
    return source;
  }
  if (Symbol.asyncIterator in source) {
    share.release();
    return new Pieces(source[Symbol.asyncIterator](), true);
  }
  const pieces = new Pieces(source, false, () => share.release());
  share.watch({ moved: () => pieces.sent, cut: () => pieces.cut() });
  return pieces;
}
