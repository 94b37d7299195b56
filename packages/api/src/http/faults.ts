import { NotAllowedError, StoreUnavailableError } from "@copydesk/core/articles";
import type { Refusal } from "./exchange.js";
import type { Logger } from "./log.js";

/** What a client may learn of a thrown error. Anything unexpected goes to the log alone. */
export function explain(error: unknown, requestId: string, logger: Logger): Refusal {
  if (error instanceof NotAllowedError) {
    return { status: 401, detail: 'Only an editor may write. Send "Authorization: Bearer" and a token.' };
  }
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
