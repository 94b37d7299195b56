// Outside input may be any value at all, a revoked proxy or a getter that throws included.

/** Stands in for a property that could not be read. No schema accepts it. */
const UNREADABLE = Symbol("unreadable");

/** Whether this is an object with keys: not an array, a date or a map. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  try {
    return (
      Object.getPrototypeOf(value) === Object.prototype || Object.prototype.toString.call(value) === "[object Object]"
    );
  } catch {
    return false;
  }
}

/** Whether this is an array. */
export function isList(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value) && value.length >= 0;
  } catch {
    return false;
  }
}

/** An own property; inherited ones are not input. */
export function own(holder: object, key: string | number): unknown {
  try {
    return Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
  } catch {
    return UNREADABLE;
  }
}

/** The own keys and their values. Keys that cannot be listed count as one unreadable value. */
export function ownEntries(holder: object): [string, unknown][] {
  try {
    return Object.keys(holder).map((key) => [key, own(holder, key)]);
  } catch {
    return [["", UNREADABLE]];
  }
}

/** Sets a key as data, where plain assignment would take `__proto__` for the prototype. */
export function setOwn(holder: object, key: string | number, value: unknown): void {
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
}
