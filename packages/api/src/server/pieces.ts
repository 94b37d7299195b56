/** A body that is read a piece at a time. A source that is waiting for its next piece holds nobody up. */
export class Pieces {
  /** The characters read so far. */
  sent = 0;
  /** Set by the sender, which must then break the connection: what was sent is not the whole. */
  onCut: (() => void) | undefined;
  #source: Iterator<string> | AsyncIterator<string> | undefined;
  #wake: ((piece: undefined) => void) | undefined;
  readonly #closed: (() => void) | undefined;

  constructor(
    source: Iterator<string> | AsyncIterator<string>,
    readonly endless: boolean,
    closed?: () => void,
  ) {
    this.#source = source;
    this.#closed = closed;
  }

  /** The next piece, or `undefined` at the end and as soon as the body is closed. */
  async next(): Promise<string | undefined> {
    // A race with one lasting promise would keep every piece of a long stream in memory.
    const piece = await new Promise<string | undefined>((resolve, reject) => {
      this.#wake = resolve;
      Promise.resolve(this.#source?.next()).then((next) => resolve(next?.done ? undefined : next?.value), reject);
    }).catch(() => void this.cut());
    if (piece === undefined) this.close();
    else this.sent += piece.length;
    return piece;
  }

  /** Tells the source that nothing more is wanted, and does not wait for it. */
  close(): void {
    const source = this.#source;
    if (!source) return;
    this.#source = undefined;
    this.#wake?.(undefined);
    this.#closed?.();
    Promise.resolve(source.return?.()).catch(() => undefined);
  }

  /** Gives up on the body. */
  cut(): void {
    this.onCut?.();
    this.close();
  }
}
