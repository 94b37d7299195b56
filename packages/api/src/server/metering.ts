import { MAX_BODY_BYTES } from "@copydesk/core/params";
import type { Body, Incoming } from "../http/exchange.js";
import type { Sending, Share } from "./capacity.js";
import { jsonPieces, lengthOf, PIECE, slicesOf } from "./json.js";
import { Pieces } from "./pieces.js";

/** The memory of a stored byte or a character: one character past Latin-1 doubles a whole string. */
export const TEXT_WEIGHT = 2;
// A body is its bytes, its text and its parsed strings at once. In `[{},{},…]`, objects cost far more.
const BODY_WEIGHT = 4;
const OBJECT_WEIGHT = 48;
const CHUNK_WEIGHT = 256;
const TINY_BODY = 2048;
// When room is short, a client has this long and then must have read this much a millisecond.
const GRACE_MS = 5000;
const PACE = 1000;

/** The request, with a body that takes its room as it arrives. `refused` hears why it stopped short. */
export function metered(request: Incoming, share: Share, refused: (error: unknown) => void): Incoming {
  const { body, headers } = request;
  if (!body) return request;
  const declared = Number(headers.get("content-length") ?? Number.NaN);
  if (declared <= TINY_BODY) {
    share.take(declared * BODY_WEIGHT);
    return request;
  }
  // What is only declared is not held, or a few silent clients could take all the room.
  async function* chunks(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let coming = Math.min(declared || 0, MAX_BODY_BYTES);
    for await (const chunk of source) {
      coming = Math.max(0, coming - chunk.length);
      try {
        share.take(weightOf(chunk), coming * BODY_WEIGHT);
      } catch (error) {
        refused(error);
        throw error;
      }
      yield chunk;
    }
  }
  return { ...request, body: chunks(body as AsyncIterable<Uint8Array>) };
}

function weightOf(chunk: Uint8Array): number {
  let objects = 0;
  for (let index = 0; index < chunk.length; index++) if (((chunk[index] as number) | 0x20) === 0x7b) objects++;
  return CHUNK_WEIGHT + chunk.length * BODY_WEIGHT + objects * OBJECT_WEIGHT;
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
  const started = performance.now();
  const pieces = new Pieces(source, false, () => {
    share.capacity.sending.delete(sending);
    share.release();
  });
  const sending: Sending = {
    isSlow: () => performance.now() - started > GRACE_MS + pieces.sent / PACE,
    cut: () => pieces.cut(),
  };
  share.capacity.sending.add(sending);
  return pieces;
}
