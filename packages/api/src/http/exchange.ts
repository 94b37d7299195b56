import type { Articles } from "@copydesk/core/articles";
import type { BodySource } from "@copydesk/core/params";

// Making a Fetch Request and Response costs more than answering a read, so the server works on
// these plain shapes, and both Node's http and the Fetch handler are thin adapters to them.

/** A request. `target` is its path and query. */
export type Incoming = BodySource & {
  method: string;
  target: string;
  headers: { entries(): Iterable<[string, string]> };
  /** The address at the other end of the connection. */
  address?(): string | undefined;
  /** Resolves once the connections that wait to be accepted have been. */
  afterArrivals?(): Promise<void>;
};

/** Text, bytes, the pieces of a large text, or a stream, which is closed when its client goes or the server stops. */
export type Body = string | Uint8Array<ArrayBuffer> | Generator<string> | AsyncIterable<string>;

/** A response. Header names are in lower case. */
export type Reply = {
  status: number;
  headers: Record<string, string>;
  cookies?: string[] | undefined;
  body?: Body | undefined;
};

/** A request that has been let in, as a transport gets it. */
export type Call = {
  request: Incoming;
  /** It may have stored a write, and so is not refused room for its answer. */
  mustAnswer: boolean;
  /** The use cases, as this caller may use them. */
  articles: Articles;
  /** Logs a fault if it is one, and says what the client may learn of it. */
  explain(error: unknown): Refusal;
  /** A value as a JSON body, in pieces if it is large. It throws if the server has no room to hold it. */
  json(value: unknown): string | Generator<string>;
  /** The route's pattern, for the log. The path itself may hold a draft's slug. */
  route?: string;
};

/** Why a request is not served. Each transport renders it in its own way. */
export type Refusal = { status: number; detail: string };

/** A way in. */
export type Transport = {
  answer(call: Call): Promise<Reply>;
  refuse(refusal: Refusal): Reply | Promise<Reply>;
};
