import { OverBudgetError } from "../http/budget.js";
import { BusyError } from "../http/faults.js";

/** How much all the requests in flight may hold together. `bytes` is an estimate of memory. */
export type Limits = { requests: number; bytes: number };

/** The limits that keep a server within 512 MB. */
export const LIMITS: Limits = { requests: 4096, bytes: 128 * 1024 * 1024 };

/** An answer on its way out. */
export type Sending = {
  /** Whether its client has fallen behind the pace that a busy server asks for. */
  isSlow(): boolean;
  cut(): void;
};

/** What the requests in flight hold. */
export class Capacity {
  requests = 0;
  bytes = 0;
  readonly sending = new Set<Sending>();
  #sweptAt = Number.NEGATIVE_INFINITY;

  constructor(readonly limits: Limits) {}

  /** Cuts the answers of slow clients, which are let be until someone needs their room. */
  sweep(): void {
    const now = performance.now();
    if (now - this.#sweptAt < 100) return;
    this.#sweptAt = now;
    for (const answer of this.sending) if (answer.isSlow()) answer.cut();
  }
}

/** One request's part of the capacity. */
export class Share {
  #size = 0;
  #open = false;

  constructor(readonly capacity: Capacity) {}

  /** Counts the request, or throws a `BusyError`. */
  open(): void {
    const { capacity } = this;
    if (capacity.requests >= capacity.limits.requests) capacity.sweep();
    if (capacity.requests >= capacity.limits.requests) throw new BusyError();
    capacity.requests++;
    this.#open = true;
  }

  /** Takes `bytes` more, if there is room for them and for those known to be `coming`. Else it throws. */
  take(bytes: number, coming = 0): void {
    const wanted = this.#size + bytes + coming;
    const { bytes: limit } = this.capacity.limits;
    if (wanted > 2 * limit) {
      throw new OverBudgetError(`Cost limit of ${limit} bytes a request exceeded. Ask for less at a time.`);
    }
    this.#demand(wanted);
    this.#resize(this.#size + bytes);
  }

  /** Grows to `bytes` in all, for what is in memory already. Unless `forced`, it may throw a `BusyError`. */
  cover(bytes: number, forced: boolean): void {
    if (bytes <= this.#size) return;
    if (!forced) this.#demand(bytes);
    this.#resize(bytes);
  }

  /** Gives everything back. Whatever the request's leftover work takes after this is not counted. */
  release(): void {
    this.#resize(0);
    if (this.#open) this.capacity.requests--;
    this.#open = false;
  }

  #demand(size: number): void {
    if (this.#fits(size)) return;
    this.capacity.sweep();
    if (!this.#fits(size)) throw new BusyError();
  }

  // Middling requests have a reserve that large ones cannot touch, and small ones have another.
  #fits(size: number): boolean {
    const { bytes, limits } = this.capacity;
    const reserves = size <= limits.bytes / 2048 ? 2 : size <= limits.bytes / 64 ? 1 : 0;
    return bytes - this.#counted(this.#size) + this.#counted(size) <= limits.bytes * (1 + reserves / 16);
  }

  // The largest page is larger than the limit. It counts as nearly all of it, and so is served alone.
  #counted(size: number): number {
    return Math.min(size, Math.floor((this.capacity.limits.bytes * 15) / 16));
  }

  #resize(size: number): void {
    if (this.#open) this.capacity.bytes += this.#counted(size) - this.#counted(this.#size);
    this.#size = size;
  }
}
