import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "@copydesk/core/articles";
import type { Call } from "./exchange.js";
import { BusyError, OverBudgetError } from "./faults.js";
import { dropTurns, inTurn, type Turns, waitingCharacters } from "./rendering.js";

const MAX_ARTICLES = 5 * MAX_PAGE_SIZE;
// A full page of the largest articles fits; the same page under thirty aliases does not.
const MAX_TEXT = 128 * 1024 * 1024;
// Rendering holds the server's one thread, and costs far more than sending the same text.
const MAX_RENDERING = 8 * 1024 * 1024;
// A request renders this much at once, and the rest in its turn.
const AT_ONCE = 16 * 1024;
// It may queue this much however long the queue is.
const ALWAYS_QUEUED = 256 * 1024;

/** What one request may still ask for. Unlike a query's cost, it sees variables and real sizes. */
export class Budget {
  /** The promises of a GraphQL request's resolvers. */
  readonly begun: Promise<unknown>[] = [];
  /** Whether a mutation has given its result, and so may have stored something. */
  hasMutated = false;
  #articles = MAX_ARTICLES;
  #text = MAX_TEXT;
  #rendered = 0;
  readonly #turns: Turns = { due: 0 };
  #isAdmitted: boolean;

  /** A request that `mustAnswer` is never refused for what others render. */
  constructor({ mustAnswer }: Pick<Call, "mustAnswer">) {
    this.#isAdmitted = mustAnswer;
  }

  /** Counts a page. A size that no page may have is left for the core to refuse. */
  spendPage(size: number | null | undefined): void {
    this.#articles -= Math.max(0, Math.min(size ?? DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE));
    if (this.#articles < 0) throw over(`${MAX_ARTICLES} articles`);
  }

  /** Counts content on its way out. */
  spendText(text: string): string {
    this.#text -= text.length;
    if (this.#text < 0) throw over(`${MAX_TEXT} characters of content`);
    return text;
  }

  /** Throws unless this much content may be rendered, as HTML or as plain text. */
  admitRendering(characters: number): void {
    const total = this.#rendered + characters;
    if (total > MAX_RENDERING) throw over(`${MAX_RENDERING} rendered characters`);
    if (total <= ALWAYS_QUEUED || this.#isAdmitted) return;
    if (waitingCharacters() > MAX_RENDERING) throw new BusyError();
    this.#isAdmitted = true;
  }

  /** Counts content and renders it, now or in its turn. */
  render<T>(characters: number, render: () => T): T | Promise<T> {
    this.admitRendering(characters);
    this.#rendered += characters;
    return this.#rendered <= AT_ONCE ? render() : inTurn(this.#turns, characters, render);
  }

  /** Refuses what waits to be rendered, and all that follows. Nobody wants it any more. */
  end(): void {
    this.#rendered = Number.POSITIVE_INFINITY;
    if (this.#turns.due > 0) dropTurns(this.#turns);
  }
}

function over(limit: string): OverBudgetError {
  return new OverBudgetError(`Cost limit of ${limit} a request exceeded.`);
}
