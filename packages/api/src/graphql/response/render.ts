import type { Call, Refusal, Reply } from "../../http/exchange.js";
import { type Accepted, EVENTS_TYPE, GRAPHQL_TYPE, JSON_TYPE } from "../request/accept.js";
import { refusalError } from "../request/refusals.js";
import { type Http, type Presented, present, presentRefusal } from "./errors.js";
import { endSource, eventHeaders, eventStream, onlyEvent } from "./events.js";

/** What running an operation gave, with its faults not yet masked. */
type Result = { data?: unknown; errors?: readonly unknown[] | undefined; extensions?: object | undefined };

/** An operation's result, or a subscription's many. */
export type Outcome = Result | AsyncIterable<Result>;

/** Turns what a request gave, or each operation of its batch, into the reply. */
export type Render = (outcome: Outcome | Outcome[], call: Call, accepted: Accepted, hasMutated?: boolean) => Reply;

type Shown = { body: Result; asks: (Http | undefined)[] };

const MAX_ERRORS = 100;
const MAX_STREAMS = 256;
const NO_STREAM = {
  status: 406,
  detail: `A subscription needs a request of its own, with "Accept: ${EVENTS_TYPE}".`,
};

/** The reply to a request that is not let in. */
export function renderRefusal(refusal: Refusal): Reply {
  const body = JSON.stringify({ errors: [presentRefusal(refusal).error] });
  return { status: refusal.status, headers: jsonHeaders(JSON_TYPE), body };
}

/** A `Render` that keeps a bounded number of streams open. */
export function createRender(): Render {
  let streams = 0;
  return (outcome, call, { type, stream }, hasMutated) => {
    if (Array.isArray(outcome)) {
      // A list is no GraphQL response, and one status cannot speak for all of its operations.
      const bodies = outcome.map((one) => show(isStream(one) ? decline(one, NO_STREAM) : one, call).body);
      return { status: 200, headers: jsonHeaders(JSON_TYPE), body: call.json(bodies) };
    }
    if (!isStream(outcome)) return renderResult(outcome, call, type, hasMutated);
    if (!stream) return renderResult(decline(outcome, NO_STREAM), call, type);
    if (streams >= MAX_STREAMS) {
      const detail = `The limit of ${MAX_STREAMS} open subscriptions is reached.`;
      return renderResult(decline(outcome, { status: 503, detail }), call, type);
    }
    streams++;
    const toJson = (result: Result): string => JSON.stringify(show(result, call).body);
    return { status: 200, headers: eventHeaders(), body: eventStream(outcome, toJson, () => streams--) };
  };
}

function renderResult(result: Result, call: Call, type: string, hasMutated = false): Reply {
  const shown = show(result, call);
  const status = statusOf(shown, type, hasMutated);
  // A client of events hears of a bad query in the stream, and of a refusal by its status.
  const reply =
    type === EVENTS_TYPE && status === 200
      ? { status, headers: eventHeaders(), body: onlyEvent(call.json(shown.body)) }
      : { status, headers: jsonHeaders(type), body: call.json(shown.body) };
  for (const http of shown.asks) {
    for (const [name, value] of Object.entries(http?.headers ?? {})) reply.headers[name.toLowerCase()] = value;
  }
  return reply;
}

// The statuses are those of the GraphQL over HTTP specification, under "Status Codes", except that a
// request whose every field was refused or failed says so in its status.
function statusOf({ body: { data, errors }, asks }: Shown, type: string, hasMutated: boolean): number {
  // A later mutation's failure nulls all the data. Its 503 would have the client repeat the earlier ones.
  if (errors && data !== undefined && hasMutated) return 200;
  if (errors && data && Object.values(data).some((field) => field !== null)) return 200;
  let status = 200;
  for (const http of asks) if (!http?.spec || type === GRAPHQL_TYPE) status = Math.max(status, http?.status ?? 200);
  return data === undefined && type === GRAPHQL_TYPE ? Math.max(status, 400) : status;
}

function show({ data, errors, extensions }: Result, call: Call): Shown {
  if (data !== undefined && !errors && !extensions) return { body: { data }, asks: [] };
  const presented: Presented[] = (errors ?? []).slice(0, MAX_ERRORS).map((error) => present(error, call));
  // Yoga drops an AbortError, which leaves nothing to say.
  if (data === undefined && presented.length === 0) presented.push(present(new Error("No result."), call));
  const { http, ...others } = (extensions ?? {}) as { http?: Http };
  const body = {
    errors: presented.length > 0 ? presented.map(({ error }) => error) : undefined,
    data,
    extensions: Object.keys(others).length > 0 ? others : undefined,
  };
  return { body, asks: [http, ...presented.map((one) => one.http)] };
}

function decline(results: AsyncIterable<Result>, refusal: Refusal): Result {
  void endSource(results[Symbol.asyncIterator]());
  return { errors: [refusalError(refusal)] };
}

function isStream(outcome: Outcome): outcome is AsyncIterable<Result> {
  return Symbol.asyncIterator in outcome;
}

function jsonHeaders(type: string): Reply["headers"] {
  return { "content-type": type === GRAPHQL_TYPE ? `${GRAPHQL_TYPE}; charset=utf-8` : `${JSON_TYPE}; charset=utf-8` };
}
