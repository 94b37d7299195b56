PRAGMA application_id = 1131376761;
PRAGMA user_version = 1;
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
INSERT INTO articles VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'Schöne Grüße', '', 0, 'grüße-2024', 'de', '2024-02-01T20:13:35.846393Z', '2026-12-21T08:43:15.184000Z', '2026-12-21T08:43:15.200000Z', 3, '["schoene-gruesse","gruesse"]', '["Straße","New York"]', '{"section":"local","image":{"width":640,"alt":null}}', CAST(x'4c696e65206f6e650d0a49742773206c696e652074776f0a' AS TEXT));
INSERT INTO articles VALUES ('01a297c4-ed82-72ef-ab46-5cc6af22d076', '北京大学', '', 0, '北京大学', NULL, NULL, '2026-12-21T08:43:15.202000Z', '2026-12-21T08:43:15.202000Z', 1, '[]', '[]', '{}', '草稿');
INSERT INTO articles VALUES ('01a297c4-ed86-727a-a970-21a77c186844', 'Storm', '', 1, 'breaking-storm', NULL, '0001-01-01T00:00:00.000001Z', '2026-12-21T08:43:15.206000Z', '2026-12-21T08:43:15.206000Z', 1, '[]', '["weather"]', '{}', 'The first.');
INSERT INTO articles VALUES ('01a297c4-ed88-7659-8bd9-877b76e9fb40', 'Storm', '01a297c4-ed88-7659-8bd9-877b76e9fb40', 1, 'breaking-storm-2', NULL, '9999-12-31T23:59:59.999999Z', '2026-12-21T08:43:15.208000Z', '2026-12-21T08:43:15.208000Z', 1, '[]', '["Weather"]', '{}', 'The last.');
INSERT INTO article_slugs VALUES ('breaking-storm', '01a297c4-ed86-727a-a970-21a77c186844');
INSERT INTO article_slugs VALUES ('breaking-storm-2', '01a297c4-ed88-7659-8bd9-877b76e9fb40');
INSERT INTO article_slugs VALUES ('gruesse', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('grüße-2024', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('schoene-gruesse', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('北京大学', '01a297c4-ed82-72ef-ab46-5cc6af22d076');
INSERT INTO article_tags VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'new york', 0, '2024-02-01T20:13:35.846393Z', '2026-12-21T08:43:15.184000Z');
INSERT INTO article_tags VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'strasse', 0, '2024-02-01T20:13:35.846393Z', '2026-12-21T08:43:15.184000Z');
INSERT INTO article_tags VALUES ('01a297c4-ed86-727a-a970-21a77c186844', 'weather', 1, '0001-01-01T00:00:00.000001Z', '2026-12-21T08:43:15.206000Z');
INSERT INTO article_tags VALUES ('01a297c4-ed88-7659-8bd9-877b76e9fb40', 'weather', 1, '9999-12-31T23:59:59.999999Z', '2026-12-21T08:43:15.208000Z');
