CREATE TABLE copydesk_migrations (version integer PRIMARY KEY);
CREATE TABLE articles (
  id text COLLATE "C" PRIMARY KEY,
  title text COLLATE "C" NOT NULL,
  title_copy text COLLATE "C" NOT NULL,
  breaking boolean NOT NULL,
  slug text COLLATE "C" NOT NULL,
  locale text,
  published_at timestamptz(6),
  created_at timestamptz(6) NOT NULL,
  updated_at timestamptz(6) NOT NULL,
  version integer NOT NULL,
  former_slugs text NOT NULL,
  tags text NOT NULL,
  metadata text NOT NULL,
  content text NOT NULL
);
CREATE UNIQUE INDEX articles_title ON articles (title, title_copy);
CREATE INDEX articles_created ON articles (created_at, id, published_at);
CREATE INDEX articles_published ON articles (published_at, id) WHERE published_at IS NOT NULL;
CREATE INDEX articles_drafts ON articles (created_at, id) WHERE published_at IS NULL;
CREATE INDEX articles_breaking_created ON articles (created_at, id, published_at) WHERE breaking;
CREATE INDEX articles_breaking_published ON articles (published_at, id) WHERE breaking AND published_at IS NOT NULL;

CREATE TABLE article_slugs (
  slug text COLLATE "C" PRIMARY KEY,
  article_id text COLLATE "C" NOT NULL
);

CREATE TABLE article_tags (
  article_id text COLLATE "C" NOT NULL,
  tag text COLLATE "C" NOT NULL,
  breaking boolean NOT NULL,
  published_at timestamptz(6),
  created_at timestamptz(6) NOT NULL,
  PRIMARY KEY (article_id, tag)
);
CREATE INDEX article_tags_created ON article_tags (tag, created_at, article_id, published_at, breaking);
CREATE INDEX article_tags_published ON article_tags (tag, published_at, article_id, breaking)
  WHERE published_at IS NOT NULL;
INSERT INTO copydesk_migrations VALUES ('1');
INSERT INTO articles VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'Schöne Grüße', '', 'f', 'grüße-2024', 'de', '2024-02-01 20:13:35.846393+00', '2026-12-21 08:43:15.184+00', '2026-12-21 08:43:15.2+00', '3', '["schoene-gruesse","gruesse"]', '["Straße","New York"]', '{"section":"local","image":{"width":640,"alt":null}}', E'Line one\r\nIt''s line two\n');
INSERT INTO articles VALUES ('01a297c4-ed82-72ef-ab46-5cc6af22d076', '北京大学', '', 'f', '北京大学', NULL, NULL, '2026-12-21 08:43:15.202+00', '2026-12-21 08:43:15.202+00', '1', '[]', '[]', '{}', '草稿');
INSERT INTO articles VALUES ('01a297c4-ed86-727a-a970-21a77c186844', 'Storm', '', 't', 'breaking-storm', NULL, '0001-01-01 00:00:00.000001+00', '2026-12-21 08:43:15.206+00', '2026-12-21 08:43:15.206+00', '1', '[]', '["weather"]', '{}', 'The first.');
INSERT INTO articles VALUES ('01a297c4-ed88-7659-8bd9-877b76e9fb40', 'Storm', '01a297c4-ed88-7659-8bd9-877b76e9fb40', 't', 'breaking-storm-2', NULL, '9999-12-31 23:59:59.999999+00', '2026-12-21 08:43:15.208+00', '2026-12-21 08:43:15.208+00', '1', '[]', '["Weather"]', '{}', 'The last.');
INSERT INTO article_slugs VALUES ('grüße-2024', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('schoene-gruesse', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('gruesse', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('北京大学', '01a297c4-ed82-72ef-ab46-5cc6af22d076');
INSERT INTO article_slugs VALUES ('breaking-storm', '01a297c4-ed86-727a-a970-21a77c186844');
INSERT INTO article_slugs VALUES ('breaking-storm-2', '01a297c4-ed88-7659-8bd9-877b76e9fb40');
INSERT INTO article_tags VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'strasse', 'f', '2024-02-01 20:13:35.846393+00', '2026-12-21 08:43:15.184+00');
INSERT INTO article_tags VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'new york', 'f', '2024-02-01 20:13:35.846393+00', '2026-12-21 08:43:15.184+00');
INSERT INTO article_tags VALUES ('01a297c4-ed86-727a-a970-21a77c186844', 'weather', 't', '0001-01-01 00:00:00.000001+00', '2026-12-21 08:43:15.206+00');
INSERT INTO article_tags VALUES ('01a297c4-ed88-7659-8bd9-877b76e9fb40', 'weather', 't', '9999-12-31 23:59:59.999999+00', '2026-12-21 08:43:15.208+00');
