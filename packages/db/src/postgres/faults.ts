import { StoreUnavailableError } from "@copydesk/core/articles";
import pg from "pg";

// Connection, login, rollback, resources, operator and system classes; a lock's wait; a standby's refusal to write or
// to serve; the idle and transaction timeouts; and a snapshot that is too old.
const UNAVAILABLE = /^(?:08|28|3D|40|53|57|58|55P03|55006|25006|25P03|25P04|72000)/;
const READ_ONLY = "25006";
const TIMED_OUT = ["57014", "55P03"];

type Fault = { state: string | undefined; constraint: string | undefined };

const faults = new WeakMap<object, Fault>();

/** The SQLSTATE, if PostgreSQL itself answered with this classified error. */
export function sqlState(error: unknown): string | undefined {
  return faults.get(error as object)?.state;
}

/** The name of the index or constraint that a classified error is about. */
export function violatedConstraint(error: unknown): string | undefined {
  return faults.get(error as object)?.constraint;
}

/** The error to throw for a failed statement or connection, with no data and no password in it. */
export function classified(error: unknown): Error {
  if (faults.has(error as object)) return error as Error;
  const { message, code } = error as NodeJS.ErrnoException;
  const { code: state, constraint } = error instanceof pg.DatabaseError ? error : ({} as Partial<pg.DatabaseError>);
  // A fresh error, because the driver's `detail` quotes rows.
  let fault: Error = Object.assign(new Error(state ? withoutData(message, state) : message || code), { code });
  if (state === undefined || UNAVAILABLE.test(state)) {
    const timedOut = TIMED_OUT.includes(state ?? "") || message === "Query read timeout";
    fault = new StoreUnavailableError(
      timedOut
        ? "The database took longer than the statement timeout."
        : `The database is ${state === READ_ONLY ? "read-only" : "not available"}.`,
      { cause: fault },
    );
  }
  faults.set(fault, { state, constraint });
  return fault;
}

// A data exception quotes values anywhere. Other messages quote names, and a value only after a colon.
function withoutData(message: string, state: string): string {
  return state.startsWith("22") ? message.replace(/["„«“].*/s, "…") : message.replace(/: ["„«“].*/s, "");
}
