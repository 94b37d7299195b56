import { NotAllowedError, StoreUnavailableError } from "@copydesk/core/articles";
import type { Refusal } from "./exchange.js";
import type { Logger } from "./log.js";

/** Other requests hold what this one needs. It is no fault, and a retry may succeed. */
export class BusyError extends StoreUnavailableError {
  override name = "BusyError";
  constructor() {
    super("The server has too much in hand. Try again shortly.");
  }
}

/** A request asked for more than its budget. The message is for the client. */
export class OverBudgetError extends Error {
  override name = "OverBudgetError";
}

/** What a client may learn of a thrown error. Anything unexpected goes to the log alone. */
export function explain(error: unknown, requestId: string, logger: Logger): Refusal {
  if (error instanceof NotAllowedError) {
    return { status: 401, detail: 'Only an editor may do this. Send "Authorization: Bearer" and a token.' };
  }
  if (error instanceof BusyError) return { status: 503, detail: error.message };
  if (error instanceof OverBudgetError) return { status: 422, detail: error.message };
  logger.error({ requestId, error: loggable(error) }, "fault");
  if (error instanceof StoreUnavailableError) return { status: 503, detail: error.message };
  return { status: 500, detail: `Internal error. The server's log has it under the request id ${requestId}.` };
}

// An error's other properties may hold a row or a query's parameters, and a JavaScript engine's
// message may quote a value. A driver's message, which comes with a code, quotes only names.
function loggable(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { name: typeof error };
  const { name, message, code, stack = "", cause } = error as NodeJS.ErrnoException;
  return {
    name,
    code,
    message: (code ? message : message.replace(/".*"/s, '"…"')).slice(0, 500),
    stack: stack
      .replace(message, "")
      .split("\n")
      .filter((line) => line.startsWith("    at "))
      .map((line) => line.trim()),
    cause: cause === undefined || depth > 2 ? undefined : loggable(cause, depth + 1),
  };
}
