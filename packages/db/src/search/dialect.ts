import type { IndexChange, Sought } from "@copydesk/core/internal";
import type { SQL } from "drizzle-orm";

/** How one database keeps terms and matches them. */
export interface SearchDialect {
  /** A list of texts, as a query of one column. */
  listed(texts: readonly string[]): SQL;
  /** The statements that erase and add terms. */
  changing(change: IndexChange): SQL[];
  /**
   * What follows `from` for the hits, joined to the articles' table, as `hits` with a `score` and a `tie`.
   * A database may stop at the `best` so many, and then says in `hits.more` whether there are others.
   */
  ranked(sought: Sought, best: number | undefined): SQL;
  /** The same hits, where no score is needed. */
  found(sought: Sought): SQL;
  /** How many of the best hits `ranked` should first be asked for, if fewer than all is faster. */
  firstTry?: number;
}
