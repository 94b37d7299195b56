import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "@copydesk/core/articles";

const MAX_ARTICLES = 5 * MAX_PAGE_SIZE;
// A full page of the largest articles fits; the same page under thirty aliases does not.
const MAX_TEXT = 128 * 1024 * 1024;
// Rendering holds the server's one thread, and costs far more than sending the same text.
const MAX_RENDERING = 8 * 1024 * 1024;

/** A request asked for more than its budget. The message is for the client. */
export class OverBudgetError extends Error {
  override name = "OverBudgetError";
}

/** What one request may still ask for. Unlike a query's cost, it sees variables and real sizes. */
export class Budget {
  #articles = MAX_ARTICLES;
  #text = MAX_TEXT;
  #rendering = MAX_RENDERING;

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

  /** Counts content that is about to be rendered, as HTML or as plain text. */
  spendRendering(characters: number): void {
    this.#rendering -= characters;
    if (this.#rendering < 0) throw over(`${MAX_RENDERING} rendered characters`);
  }
}

function over(limit: string): OverBudgetError {
  return new OverBudgetError(`Cost limit of ${limit} a request exceeded.`);
}
