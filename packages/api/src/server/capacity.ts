import { BusyError, OverBudgetError } from "../http/faults.js";

/** How much all the requests in flight may hold together. `bytes` is an estimate of memory. */
export type Limits = {
  requests: number;
  bytes: number;
  /** Called before a large request grows, once as much as `bytes` has been given back. */
  collect?: () => void;
  /** How long a search may wait for the index. */
  searchWaitMs?: number;
};

/** The limits that keep a server within 512 MB. A search gives up before a proxy or a client would. */
export const LIMITS: Limits = { requests: 4096, bytes: 128 * 1024 * 1024, searchWaitMs: 25_000 };

/** A body on its way in or out. `moved` is how much of it has passed. */
export type Transfer = { moved(): number; cut(): void };

// When room is short, a client has this long, and must then keep to this many bytes a millisecond.
const GRACE_MS = 5000;
const PACE = 1000;

/** What the requests in flight hold. */
export class Capacity {
  requests = 0;
  bytes = 0;
  /** What large requests have given back since the last collection. */
  garbage = 0;
  readonly transfers = new Map<Share, Transfer & { started: number }>();
  #sweptAt = Number.NEGATIVE_INFINITY;

  constructor(readonly limits: Limits) {}

  /** Frees the memory that was given back, if that is much. */
  tidy(): void {
    if (this.garbage < this.limits.bytes) return;
    this.garbage = 0;
    this.limits.collect?.();
  }

  /** Cuts the transfers of slow clients, which are let be until someone needs their room. */
  sweep(asker: Share): void {
    const now = performance.now();
    if (now - this.#sweptAt < 100) return;
    this.#sweptAt = now;
    for (const [share, { started, moved, cut }] of this.transfers) {
      if (share !== asker && now - started > GRACE_MS + moved() / PACE) cut();
    }
  }
}

/** One request's part of the capacity. */
export class Share {
  #size = 0;
  #open = false;
  #kept: Promise<void> | undefined;

  constructor(private readonly capacity: Capacity) {}

  /** Whether it is too large for the reserves. */
  get isLarge(): boolean {
    return this.#isLarge(this.#size);
  }

  /** Counts the request, or throws a `BusyError`. */
  open(): void {
    const { capacity } = this;
    if (capacity.requests >= capacity.limits.requests) capacity.sweep(this);
    if (capacity.requests >= capacity.limits.requests) throw new BusyError();
    capacity.requests++;
    this.#open = true;
  }

  /** Takes `bytes` more. It throws if there is no room now, or if there never can be. */
  take(bytes: number): void {
    const wanted = this.#size + bytes;
    const { bytes: limit } = this.capacity.limits;
    if (wanted > 2 * limit) {
      throw new OverBudgetError(`Cost limit of ${limit} bytes a request exceeded. Ask for less at a time.`);
    }
    this.#demand(wanted);
    this.#resize(wanted);
  }

  /** Grows to `bytes` in all. Unless `forced`, it may throw a `BusyError`. */
  cover(bytes: number, forced: boolean): void {
    if (bytes <= this.#size) return;
    if (!forced) this.#demand(bytes);
    this.#resize(bytes);
  }

  /** Has a transfer cut if it is slow when room is short. With none, the watch ends. */
  watch(transfer?: Transfer): void {
    if (transfer) this.capacity.transfers.set(this, { ...transfer, started: performance.now() });
    else this.capacity.transfers.delete(this);
  }

  /** Puts off the release until `moment`. */
  keepUntil(moment: Promise<void>): void {
    this.#kept = moment.then(() => {
      this.#kept = undefined;
    });
  }

  /** Gives everything back. What a stream takes after this must fit, but is not counted. */
  release(): void {
    this.watch();
    if (this.#kept) return void this.#kept.then(() => this.release());
    if (this.isLarge) this.capacity.garbage += this.#size;
    this.#resize(0);
    if (this.#open) this.capacity.requests--;
    this.#open = false;
  }

  #demand(size: number): void {
    if (!this.#fits(size)) {
      this.capacity.sweep(this);
      if (!this.#fits(size)) throw new BusyError();
    }
    if (this.#isLarge(size)) this.capacity.tidy();
  }

  #isLarge(size: number): boolean {
    return size > this.capacity.limits.bytes / 64;
  }

  // Middling requests have a reserve that large ones cannot touch, and small ones have another.
  #fits(size: number): boolean {
    const { bytes, limits } = this.capacity;
    const reserves = size <= limits.bytes / 2048 ? 2 : this.#isLarge(size) ? 0 : 1;
    return bytes - this.#counted(this.#size) + this.#counted(size) <= limits.bytes * (1 + reserves / 16);
  }

  // The largest page is larger than the limit. It counts as nearly all of it, and so is served alone.
  #counted(size: number): number {
    return Math.min(size, Math.floor((this.capacity.limits.bytes * 15) / 16));
  }

  #resize(size: number): void {
    if (!this.#open) return;
    this.capacity.bytes += this.#counted(size) - this.#counted(this.#size);
    this.#size = size;
  }
}
