const index = (name: string): string => `CREATE VIRTUAL TABLE ${name} USING fts5 (
  heading, body, spelt, content = search_parts, content_rowid = id, tokenize = "ascii tokenchars '_~:@+#'"
);`;

/** The search index, empty: the core fills it. FTS5 needs a row's terms to erase them, so they are kept. */
export const search = `
CREATE TABLE search_articles (
  id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  article_id TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX search_articles_article ON search_articles (article_id);

CREATE TABLE search_parts (
  id INTEGER NOT NULL PRIMARY KEY,
  heading TEXT NOT NULL,
  body TEXT NOT NULL,
  spelt TEXT NOT NULL
) STRICT;

${index("search_text")}
${index("search_fields")}
INSERT INTO copydesk_state VALUES ('search index', '');
`;
