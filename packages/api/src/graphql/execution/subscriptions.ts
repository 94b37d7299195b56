import { createSourceEventStream, type ExecutionArgs, type ExecutionResult } from "graphql";
import { Budget } from "../../http/budget.js";
import { executeOperation } from "./operations.js";

const DONE = { done: true, value: undefined } as const;

/**
 * Answers as graphql-js's `subscribe` does. Each event has a budget of its own, and the context's
 * `signal` aborts when the stream ends: a generator that is waiting hears of it in no other way.
 */
export async function subscribeOperation(
  args: ExecutionArgs,
): Promise<AsyncIterable<ExecutionResult> | ExecutionResult> {
  const ending = new AbortController();
  const context = Object.assign(args.contextValue as object, { signal: ending.signal });
  const source = await createSourceEventStream(args);
  if (!(Symbol.asyncIterator in source)) return source;

  const events = source[Symbol.asyncIterator]();
  let failed = false;
  const results: AsyncIterableIterator<ExecutionResult> = {
    [Symbol.asyncIterator]: () => results,
    async next() {
      // Yoga turns an error into a result and asks again.
      if (failed) return DONE;
      try {
        const { done, value: rootValue } = await events.next();
        if (done) return DONE;
        Object.assign(context, { budget: new Budget({ mustAnswer: true }) });
        return { done: false, value: await executeOperation({ ...args, rootValue }) };
      } catch (error) {
        failed = true;
        if (ending.signal.aborted) return DONE;
        throw error;
      }
    },
    async return() {
      ending.abort();
      await events.return?.();
      return DONE;
    },
  };
  return results;
}
