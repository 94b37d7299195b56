import type { Reply } from "../../http/exchange.js";
import { EVENTS_TYPE } from "../request/accept.js";

// GraphQL over Server-Sent Events, in its "distinct connections" mode.

// Shorter than the idle timeout of common proxies, and than our own.
const KEEP_ALIVE_MS = 15_000;
const COMMENT = ":\n\n";
const COMPLETE = "event: complete\ndata:\n\n";
const DONE = { done: true, value: undefined } as const;

/** The headers of an event stream. They keep nginx, and any proxy that compresses, from holding events back. */
export function eventHeaders(): Reply["headers"] {
  return {
    "content-type": `${EVENTS_TYPE}; charset=utf-8`,
    "cache-control": "no-store, no-transform",
    "x-accel-buffering": "no",
  };
}

/** The whole stream of an operation that has one result. */
export function* onlyEvent(json: string | Iterable<string>): Generator<string> {
  yield "event: next\ndata: ";
  yield* typeof json === "string" ? [json] : json;
  yield `\n\n${COMPLETE}`;
}

/**
 * A stream of results. One is taken from `source` only when the last has been read, and a comment
 * fills each long wait. It is no generator, since a generator cannot be closed while it waits.
 */
export function eventStream<T>(
  source: AsyncIterable<T>,
  toJson: (result: T | { errors: unknown[] }) => string,
  onClose: () => void,
): AsyncIterableIterator<string> {
  const results = source[Symbol.asyncIterator]();
  // Some servers send no headers before the first byte of the body.
  let ready: string | undefined = COMMENT;
  let state: "idle" | "pulling" | "ended" | "closed" = "idle";
  let wake = (): void => undefined;
  const isClosed = (): boolean => state === "closed";

  const pull = async (): Promise<void> => {
    state = "pulling";
    try {
      const { done, value } = await results.next();
      if (!isClosed()) [ready, state] = done ? [COMPLETE, "ended"] : [event(toJson(value)), "idle"];
    } catch (error) {
      if (!isClosed()) [ready, state] = [event(toJson({ errors: [error] })) + COMPLETE, "ended"];
    }
    wake();
  };
  const wait = (): Promise<void> =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, KEEP_ALIVE_MS);
      wake = () => {
        clearTimeout(timer);
        resolve();
      };
      if (state === "idle") void pull();
    });
  const close = (): void => {
    if (isClosed()) return;
    state = "closed";
    wake();
    onClose();
    void endSource(results);
  };

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      if (ready === undefined && !isClosed()) await wait();
      if (isClosed()) return DONE;
      const value = ready ?? COMMENT;
      ready = undefined;
      if (state === "ended") close();
      return { done: false, value };
    },
    async return() {
      close();
      return DONE;
    },
  };
}

/** Tells a source that nobody listens any more. */
export async function endSource(results: AsyncIterator<unknown>): Promise<void> {
  try {
    await results.return?.();
  } catch {
    // A source that was waiting often ends by throwing, and there is no client left to tell.
  }
}

function event(json: string): string {
  return `event: next\ndata: ${json}\n\n`;
}
