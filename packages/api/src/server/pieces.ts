import type { Body } from "../http/exchange.js";

/** A body that is read a piece at a time. */
export type Pieces = {
  /** The next piece, or `undefined` at the end and as soon as the body is closed. */
  next(): Promise<string | undefined>;
  /** Tells the source that nothing more is wanted, and does not wait for it. */
  close(): void;
};

/** Reads a body so that a source which is waiting for its next piece holds nobody up. */
export function piecesOf(body: Exclude<Body, string>): Pieces {
  const source = Symbol.asyncIterator in body ? body[Symbol.asyncIterator]() : body;
  let closed = false;
  let wake: ((piece: undefined) => void) | undefined;
  return {
    // A race with one lasting promise would keep every piece of a long stream in memory.
    next: () =>
      new Promise((resolve, reject) => {
        if (closed) return resolve(undefined);
        wake = resolve;
        Promise.resolve(source.next()).then(({ done, value }) => resolve(done ? undefined : value), reject);
      }),
    close() {
      if (closed) return;
      closed = true;
      wake?.(undefined);
      Promise.resolve(source.return?.(undefined)).catch(() => undefined);
    },
  };
}
