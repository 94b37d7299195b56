import type { Column, SQL, Table } from "drizzle-orm";
import type { NewRows, Row } from "./rows.js";

type With<TKey extends string> = Table & Record<TKey, Column>;
type Sorted = "id" | "createdAt" | "publishedAt" | "breaking";
type Entry = "type" | "id" | "slug" | "version" | "at" | "public";

/** The tables, which have the same names and keys in each database. Every `id` is an article's. */
export type Tables = {
  articles: With<Sorted | "title" | "slug" | "version" | "updatedAt" | "awaited" | "fields" | "content">;
  slugs: With<"slug" | "id">;
  paths: With<"path" | "id">;
  tags: With<Sorted | "tag">;
  revisions: With<"id" | "version" | "replacedAt" | "article" | "content">;
  changes: With<Entry | "position">;
  /** Where writers put the log's entries. */
  newChanges: With<Entry>;
  ownIndexes: With<"name" | "field" | "decimal" | "unique">;
  state: With<"key" | "value">;
};

/** A statement of a write. One that `must` change or return a row undoes the whole write if it does not. */
export type Step = SQL | { must: SQL };

/** Runs a query. Rows have the query's aliases as keys. A flag may come as 0 or 1, and a count as text. */
export type Read = <T = Row>(query: SQL) => Promise<T[]>;

/** What differs between the databases. All else is written once, over this. */
export interface Driver {
  dialect: "sqlite" | "postgres";
  tables: Tables;
  /** For a query that an index bounds. */
  read: Read;
  /** For one that may take long. It holds no other request up. */
  readAside: Read;
  /** For a search, which may take longer still. It holds no `readAside` up. */
  readSearch: Read;
  /** A query with placeholders, compiled once. */
  prepare<T = Row>(name: string, query: SQL): (values: Row) => Promise<T[]>;
  /**
   * A query for the one row of a key, compiled once. Look-ups that come together may share their work, and more of
   * them do if a row's `size` is sure to be small.
   */
  lookUp(name: string, query: (key: SQL) => SQL, size: "small" | "any"): (key: string) => Promise<Row | undefined>;
  /** The text of a piece of SQL that has no parameters, so that it is put together only once. */
  compile(piece: SQL): string;
  /** Reads that see one moment, until they are closed. */
  snapshot(): Promise<{ read: Read; close(): void }>;
  /**
   * One transaction, on disk before it resolves with each step's rows. It gives `undefined`, and stores nothing,
   * if a `must` or a unique index says no. `lengthy` writes take turns, and have no time limit.
   */
  write(steps: readonly Step[], options?: { lengthy?: boolean }): Promise<Row[][] | undefined>;
  /** Stores new articles, each atomically. One is `false` if a key of it is held, or its title if that must be free. */
  insert(articles: readonly NewRows[]): Promise<boolean[]>;
  /** Gives the committed entries their positions, where writers cannot. */
  numberLog(): Promise<void>;
  /** A column as it is selected: a time as the core writes it. */
  selected(column: Column): SQL;
  /** SQL text, for indexes, which take no parameters. */
  spell: {
    /** The JSON text of an own field's value, or null. */
    ownValue(name: string): string;
    literal(text: string): string;
    /** What an index holds of a text of any length. */
    indexed(expression: string): string;
  };
  isReadOnly(): Promise<boolean>;
  /** Finishes the writes it has taken. */
  close(): Promise<void>;
}
