import Database from "better-sqlite3";

/** The peers' database: as durable as Copydesk's, with one table and no index that they do not need. */
export function openDatabase() {
  const db = new Database(process.argv[2]);
  db.pragma("journal_mode = WAL");
  db.pragma("synchronous = FULL");
  return db.exec(`CREATE TABLE articles (
    id INTEGER PRIMARY KEY, title TEXT NOT NULL UNIQUE, content TEXT NOT NULL, slug TEXT NOT NULL UNIQUE,
    published_at TEXT, created_at TEXT NOT NULL)`);
}
