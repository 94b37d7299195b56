import type { Entry } from "../model/entries.js";

/** An entry in its place. */
export type Logged = Entry & { position: number };

/** The log of every write. Positions rise by one from 1, and none is ever filled in behind a later one. */
export interface Log {
  /** The entries past a position. They include those of every write that was acknowledged before the call. */
  read(after: number, limit: number): Promise<Logged[]>;
  /** The last position that was pruned, and the last that was given. Each is 0 if there is none. */
  bounds(): Promise<{ pruned: number; last: number }>;
  /** Says `PUBLISHED`, once, of each awaited article whose time has come. */
  announce(now: string): Promise<void>;
  /** Drops a batch of the oldest entries that are from before a time and not past a position. `false` if there are none. */
  prune(before: string, through: number): Promise<boolean>;
  /** Calls `listener` after each write through this store. Those of other processes must be looked for. */
  onWrite(listener: () => void): void;
  bookmarks: Bookmarks;
}

/** Where the followers that the database remembers have come to, as text under a name. */
interface Bookmarks {
  /** All of them, and the database's time in milliseconds, which is the one clock that servers share. */
  read(): Promise<{ now: number; texts: Map<string, string> }>;
  /** Replaces a text only if it is still `from`. `undefined` is no text. */
  swap(name: string, from: string | undefined, to: string | undefined): Promise<boolean>;
}
