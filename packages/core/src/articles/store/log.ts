import type { Entry } from "../model/entries.js";

/** The log of every write. Positions rise from 1, and none is ever filled in behind a later one. */
export interface Log {
  /** The entries past a position. They include those of every write that was acknowledged before the call. */
  read(after: number, limit: number): Promise<(Entry & { position: number })[]>;
  /** The last position that was pruned, and the last that was given. Each is 0 if there is none. */
  bounds(): Promise<{ pruned: number; last: number }>;
  /** Says `PUBLISHED`, once, of each awaited article whose time has come. */
  announce(now: string): Promise<void>;
}
