import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from "@copydesk/core/articles";
import { limitError } from "./limits.js";

const MAX_ARTICLES = 5 * MAX_PAGE_SIZE;
// A full page of the largest articles fits; the same page under thirty aliases does not.
const MAX_TEXT = 128 * 1024 * 1024;

/** What one request may still ask for. Unlike the query's cost, it sees variables and real sizes. */
export class Budget {
  #articles = MAX_ARTICLES;
  #text = MAX_TEXT;

  /** Counts a page. A size that no page may have is left for the core to refuse. */
  spendPage(size: number | null | undefined): void {
    this.#articles -= Math.max(0, Math.min(size ?? DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE));
    if (this.#articles < 0) throw limitError(`Cost limit of ${MAX_ARTICLES} articles a request exceeded.`);
  }

  /** Counts content on its way out. */
  spendText(text: string): string {
    this.#text -= text.length;
    if (this.#text < 0) throw limitError(`Cost limit of ${MAX_TEXT} characters of content a request exceeded.`);
    return text;
  }
}
