import { formatInstant, type Temporal } from "../../time/index.js";

/** Tells the time. */
export type Clock = () => Date | Temporal.Instant;

/** The time as it is stored, by `clock` or else by the system. */
export function nowBy(clock: Clock | undefined): () => string {
  if (clock) return () => formatInstant(clock());
  // Every request asks, and printing a date costs more than the rest of a look-up's rules.
  let last = { at: Number.NaN, text: "" };
  return () => {
    const at = Date.now();
    if (at !== last.at) last = { at, text: formatInstant(new Date(at)) };
    return last.text;
  };
}
