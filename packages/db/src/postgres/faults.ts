import { StoreUnavailableError } from "@copydesk/core/articles";
import { DrizzleQueryError } from "drizzle-orm";
import pg from "pg";

// Connection, rollback, resources, lock and operator classes, and a standby's refusal to write.
const UNAVAILABLE = /^(?:08|28|3D|40|53|55P03|57|58|25006|25P03)/;

/** The driver's own error. Drizzle's wrapper quotes the parameters, and so the article. */
function unwrapped(error: unknown): unknown {
  return error instanceof DrizzleQueryError ? error.cause : error;
}

/** The SQLSTATE, if PostgreSQL itself answered with this error. */
export function sqlState(error: unknown): string | undefined {
  const cause = unwrapped(error);
  return cause instanceof pg.DatabaseError ? cause.code : undefined;
}

/** The error to throw for a failed statement or connection, with no data and no password in it. */
export function classified(error: unknown): Error {
  const state = sqlState(error);
  const { message, code } = unwrapped(error) as NodeJS.ErrnoException;
  // A fresh error, because the driver's `detail` quotes rows.
  const cause = Object.assign(new Error(message || code), { code });
  if (state !== undefined && !UNAVAILABLE.test(state)) return cause;
  const timedOut = state === "57014" || state === "55P03";
  return new StoreUnavailableError(
    timedOut ? "The database took longer than the statement timeout." : "The database is not available.",
    { cause },
  );
}
