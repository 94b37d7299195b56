/** Articles, every slug they have had, and their tags. */
export const articles = `
CREATE TABLE articles (
  id TEXT NOT NULL PRIMARY KEY,
  title TEXT NOT NULL,
  title_copy TEXT NOT NULL,
  breaking INTEGER NOT NULL,
  slug TEXT NOT NULL,
  locale TEXT,
  published_at TEXT,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  version INTEGER NOT NULL,
  former_slugs TEXT NOT NULL,
  tags TEXT NOT NULL,
  metadata TEXT NOT NULL,
  content TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX articles_title ON articles (title, title_copy);
CREATE INDEX articles_created ON articles (created_at, id, published_at);
CREATE INDEX articles_published ON articles (published_at, id) WHERE published_at IS NOT NULL;
CREATE INDEX articles_drafts ON articles (created_at, id) WHERE published_at IS NULL;
CREATE INDEX articles_breaking_created ON articles (created_at, id, published_at) WHERE breaking;
CREATE INDEX articles_breaking_published ON articles (published_at, id) WHERE breaking AND published_at IS NOT NULL;

CREATE TABLE article_slugs (
  slug TEXT NOT NULL PRIMARY KEY,
  article_id TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE article_tags (
  article_id TEXT NOT NULL,
  tag TEXT NOT NULL,
  breaking INTEGER NOT NULL,
  published_at TEXT,
  created_at TEXT NOT NULL,
  PRIMARY KEY (article_id, tag)
) STRICT, WITHOUT ROWID;
CREATE INDEX article_tags_created ON article_tags (tag, created_at, article_id, published_at, breaking);
CREATE INDEX article_tags_published ON article_tags (tag, published_at, article_id, breaking)
  WHERE published_at IS NOT NULL;
`;
