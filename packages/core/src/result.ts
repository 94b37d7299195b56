/** Every code a field error can carry. */
export const errorCodes = [
  "required",
  "invalid",
  "too_short",
  "too_long",
  "out_of_range",
  "taken",
  "reserved",
  "not_found",
  "stale",
] as const;

/** Why a field was refused, for programs. */
export type ErrorCode = (typeof errorCodes)[number];

/** One refusal. `params` holds the limits that `message` mentions, for translation. */
export type FieldError = {
  path: (string | number)[];
  code: ErrorCode;
  message: string;
  params: Record<string, unknown>;
};

/** The failed half of a `Result`. */
export type Failure = { ok: false; errors: FieldError[] };

/** Expected failures are values; faults throw. */
export type Result<T> = { ok: true; value: T } | Failure;

/** A successful result. */
export function ok<T>(value: T): Result<T> {
  return { ok: true, value };
}

/** An error about the value in hand; whoever holds that value adds the path. */
export function fieldError(code: ErrorCode, message: string, params: Record<string, unknown> = {}): FieldError {
  return { path: [], code, message, params };
}

/** A result that failed for one reason. */
export function fail(code: ErrorCode, message: string, params?: Record<string, unknown>): Failure {
  return { ok: false, errors: [fieldError(code, message, params)] };
}

/** The same failure, seen from the object that holds the field `key`. */
export function at(key: string, { errors }: Failure): Failure {
  return { ok: false, errors: errors.map((error) => ({ ...error, path: [key, ...error.path] })) };
}
