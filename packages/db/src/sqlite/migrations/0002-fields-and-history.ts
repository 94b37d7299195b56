// The table is made anew, since an added column would stand behind the content, and be slow to read.
/** Own fields, former paths, revisions and the log. Only articles that are still scheduled are awaited. */
export const fieldsAndHistory = `
CREATE TABLE articles_2 (
  id TEXT NOT NULL PRIMARY KEY,
  title TEXT NOT NULL,
  title_copy TEXT NOT NULL,
  breaking INTEGER NOT NULL,
  slug TEXT NOT NULL,
  locale TEXT,
  content_format TEXT,
  published_at TEXT,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  version INTEGER NOT NULL,
  awaited INTEGER NOT NULL,
  repeated_fields TEXT NOT NULL,
  former_slugs TEXT NOT NULL,
  former_paths TEXT,
  tags TEXT NOT NULL,
  metadata TEXT NOT NULL,
  fields TEXT,
  content TEXT NOT NULL
) STRICT;
INSERT INTO articles_2 (id, title, title_copy, breaking, slug, locale, published_at, created_at, updated_at, version,
  former_slugs, tags, metadata, content, repeated_fields, awaited)
SELECT id, title, title_copy, breaking, slug, locale, published_at, created_at, updated_at, version,
  former_slugs, tags, metadata, content, '', coalesce(published_at > strftime('%Y-%m-%dT%H:%M:%f000Z'), 0)
FROM articles;
DROP TABLE articles;
ALTER TABLE articles_2 RENAME TO articles;
CREATE UNIQUE INDEX articles_title ON articles (title, title_copy);
CREATE INDEX articles_created ON articles (created_at, id, published_at);
CREATE INDEX articles_published ON articles (published_at, id) WHERE published_at IS NOT NULL;
CREATE INDEX articles_drafts ON articles (created_at, id) WHERE published_at IS NULL;
CREATE INDEX articles_breaking_created ON articles (created_at, id, published_at) WHERE breaking;
CREATE INDEX articles_breaking_published ON articles (published_at, id) WHERE breaking AND published_at IS NOT NULL;
CREATE INDEX articles_locale_created ON articles (locale, created_at, id, published_at) WHERE locale IS NOT NULL;
CREATE INDEX articles_locale_published ON articles (locale, published_at, id)
  WHERE locale IS NOT NULL AND published_at IS NOT NULL;
CREATE INDEX articles_awaited ON articles (published_at, id) WHERE awaited;

CREATE TABLE article_paths (
  path TEXT NOT NULL PRIMARY KEY,
  article_id TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX article_paths_article ON article_paths (article_id);

CREATE TABLE article_revisions (
  article_id TEXT NOT NULL,
  version INTEGER NOT NULL,
  replaced_at TEXT NOT NULL,
  article TEXT NOT NULL,
  content TEXT NOT NULL,
  PRIMARY KEY (article_id, version)
) STRICT;

CREATE TABLE article_changes (
  position INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
  type TEXT NOT NULL,
  article_id TEXT NOT NULL,
  slug TEXT NOT NULL,
  version INTEGER NOT NULL,
  at TEXT NOT NULL,
  public INTEGER NOT NULL
) STRICT;

CREATE TABLE copydesk_indexes (
  name TEXT NOT NULL PRIMARY KEY,
  field TEXT NOT NULL,
  is_decimal INTEGER NOT NULL,
  is_unique INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE copydesk_state (
  key TEXT NOT NULL PRIMARY KEY,
  value TEXT NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO copydesk_state VALUES ('log pruned', '0');
`;
