PRAGMA application_id = 1131376761;
PRAGMA user_version = 2;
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
CREATE TABLE "articles" (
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
CREATE VIRTUAL TABLE search_text USING fts5 (
  heading, body, spelt, content = search_parts, content_rowid = id, tokenize = "ascii tokenchars '_~:@+#'"
);
CREATE VIRTUAL TABLE search_fields USING fts5 (
  heading, body, spelt, content = search_parts, content_rowid = id, tokenize = "ascii tokenchars '_~:@+#'"
);
CREATE UNIQUE INDEX "own_isbn_4b318d6a3d4f" on articles (((fields -> '$.isbn')), (case when replace(repeated_fields, ',isbn,', '') = repeated_fields then '' else id end)) where (fields -> '$.isbn') is not null;
CREATE INDEX "own_section_c636f2f91ba0" on articles ((coalesce((fields -> '$.section'), '"news"')), created_at, id, published_at) where coalesce((fields -> '$.section'), '"news"') is not null;
CREATE INDEX "own_section_8ef6483886db" on articles ((coalesce((fields -> '$.section'), '"news"')), published_at, id) where coalesce((fields -> '$.section'), '"news"') is not null and published_at is not null;
INSERT INTO article_slugs VALUES ('breaking-storm', '01a297c4-ed86-727a-a970-21a77c186844');
INSERT INTO article_slugs VALUES ('breaking-storm-2', '01a297c4-ed88-7659-8bd9-877b76e9fb40');
INSERT INTO article_slugs VALUES ('ferry', '01a2998e-2a50-7305-afdb-f6eb50ebf9d8');
INSERT INTO article_slugs VALUES ('gruesse', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('grüße-2024', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('schoene-gruesse', '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO article_slugs VALUES ('the-ferry-runs-again', '01a2998e-2a50-7305-afdb-f6eb50ebf9d8');
INSERT INTO article_slugs VALUES ('北京大学', '01a297c4-ed82-72ef-ab46-5cc6af22d076');
INSERT INTO article_tags VALUES ('01a2998e-2a50-7305-afdb-f6eb50ebf9d8', 'harbour', 0, '2024-03-01T00:00:00.000000Z', '2026-12-21T17:02:40.720000Z');
INSERT INTO article_tags VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'new york', 0, '2024-02-01T20:13:35.846393Z', '2026-12-21T08:43:15.184000Z');
INSERT INTO article_tags VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'strasse', 0, '2024-02-01T20:13:35.846393Z', '2026-12-21T08:43:15.184000Z');
INSERT INTO article_tags VALUES ('01a297c4-ed86-727a-a970-21a77c186844', 'weather', 1, '0001-01-01T00:00:00.000001Z', '2026-12-21T08:43:15.206000Z');
INSERT INTO article_tags VALUES ('01a297c4-ed88-7659-8bd9-877b76e9fb40', 'weather', 1, '9999-12-31T23:59:59.999999Z', '2026-12-21T08:43:15.208000Z');
INSERT INTO articles VALUES ('01a297c4-ed6f-7301-884c-a602d2196ae5', 'Schöne Grüße', '01a297c4-ed6f-7301-884c-a602d2196ae5', 0, 'grüße-2024', 'de', NULL, '2024-02-01T20:13:35.846393Z', '2026-12-21T08:43:15.184000Z', '2026-12-21T08:43:15.200000Z', 3, 0, '', '["schoene-gruesse","gruesse"]', NULL, '["Straße","New York"]', '{"section":"local","image":{"width":640,"alt":null}}', NULL, 'Line one
It''s line two
');
INSERT INTO articles VALUES ('01a297c4-ed82-72ef-ab46-5cc6af22d076', '北京大学', '01a297c4-ed82-72ef-ab46-5cc6af22d076', 0, '北京大学', NULL, NULL, NULL, '2026-12-21T08:43:15.202000Z', '2026-12-21T08:43:15.202000Z', 1, 0, '', '[]', NULL, '[]', '{}', NULL, '草稿');
INSERT INTO articles VALUES ('01a297c4-ed86-727a-a970-21a77c186844', 'Storm', '01a297c4-ed86-727a-a970-21a77c186844', 1, 'breaking-storm', NULL, NULL, '0001-01-01T00:00:00.000001Z', '2026-12-21T08:43:15.206000Z', '2026-12-21T08:43:15.206000Z', 1, 0, '', '[]', NULL, '["weather"]', '{}', NULL, 'The first.');
INSERT INTO articles VALUES ('01a297c4-ed88-7659-8bd9-877b76e9fb40', 'Storm', '01a297c4-ed88-7659-8bd9-877b76e9fb40', 1, 'breaking-storm-2', NULL, NULL, '9999-12-31T23:59:59.999999Z', '2026-12-21T08:43:15.208000Z', '2026-12-21T08:43:15.208000Z', 1, 1, '', '[]', NULL, '["Weather"]', '{}', NULL, 'The last.');
INSERT INTO articles VALUES ('01a2998e-2a50-7305-afdb-f6eb50ebf9d8', 'The ferry runs again', '', 0, 'ferry', NULL, 'html', '2024-03-01T00:00:00.000000Z', '2026-12-21T17:02:40.720000Z', '2026-12-21T17:02:40.744000Z', 3, 0, '', '["the-ferry-runs-again"]', '["/2020/caf%C3%A9/","/?p=12"]', '["Harbour"]', '{}', '{"summary":"Timetable","section":"long-read","isbn":"978","hero":{"url":"/ferry.png","takenOn":"2024-02-29"},"legalNote":"Cleared twice"}', '<p>It''s back.</p>');
INSERT INTO article_paths VALUES ('/2020/café', '01a2998e-2a50-7305-afdb-f6eb50ebf9d8');
INSERT INTO article_paths VALUES ('/?p=12', '01a2998e-2a50-7305-afdb-f6eb50ebf9d8');
INSERT INTO article_revisions VALUES ('01a2998e-2a50-7305-afdb-f6eb50ebf9d8', 1, '2026-12-21T17:02:40.734000Z', '{"id":"01a2998e-2a50-7305-afdb-f6eb50ebf9d8","title":"The ferry runs again","breaking":false,"slug":"the-ferry-runs-again","formerSlugs":[],"tags":["Harbour"],"metadata":{},"locale":null,"publishedAt":"2024-03-01T00:00:00.000000Z","createdAt":"2026-12-21T17:02:40.720000Z","updatedAt":"2026-12-21T17:02:40.720000Z","version":1,"formerPaths":["/2020/caf%C3%A9/","/?p=12"],"contentFormat":"wordpress","fields":{"summary":"Timetable","section":"news","isbn":"978","hero":{"url":"/ferry.png","takenOn":"2024-02-29"},"legalNote":"Cleared"},"content":""}', 'First line

It''s <b>back</b>.');
INSERT INTO article_revisions VALUES ('01a2998e-2a50-7305-afdb-f6eb50ebf9d8', 2, '2026-12-21T17:02:40.744000Z', '{"id":"01a2998e-2a50-7305-afdb-f6eb50ebf9d8","title":"The ferry runs again","breaking":false,"slug":"the-ferry-runs-again","formerSlugs":[],"tags":["Harbour"],"metadata":{},"locale":null,"publishedAt":"2024-03-01T00:00:00.000000Z","createdAt":"2026-12-21T17:02:40.720000Z","updatedAt":"2026-12-21T17:02:40.734000Z","version":2,"formerPaths":["/2020/caf%C3%A9/","/?p=12"],"contentFormat":"html","fields":{"summary":"Timetable","section":"long-read","isbn":"978","hero":{"url":"/ferry.png","takenOn":"2024-02-29"},"legalNote":"Cleared"},"content":""}', '<p>It''s back.</p>');
INSERT INTO article_changes VALUES (1, 'CREATED', '01a297c4-ed6f-7301-884c-a602d2196ae5', 'grüße-2024', 3, '2026-12-21T17:02:40.695000Z', 0);
INSERT INTO article_changes VALUES (2, 'PUBLISHED', '01a297c4-ed6f-7301-884c-a602d2196ae5', 'grüße-2024', 3, '2026-12-21T17:02:40.695000Z', 0);
INSERT INTO article_changes VALUES (3, 'CREATED', '01a297c4-ed82-72ef-ab46-5cc6af22d076', '北京大学', 1, '2026-12-21T17:02:40.700000Z', 0);
INSERT INTO article_changes VALUES (4, 'CREATED', '01a297c4-ed86-727a-a970-21a77c186844', 'breaking-storm', 1, '2026-12-21T17:02:40.700000Z', 0);
INSERT INTO article_changes VALUES (5, 'PUBLISHED', '01a297c4-ed86-727a-a970-21a77c186844', 'breaking-storm', 1, '2026-12-21T17:02:40.700000Z', 0);
INSERT INTO article_changes VALUES (6, 'CREATED', '01a297c4-ed88-7659-8bd9-877b76e9fb40', 'breaking-storm-2', 1, '2026-12-21T17:02:40.701000Z', 0);
INSERT INTO article_changes VALUES (7, 'CREATED', '01a2998e-2a50-7305-afdb-f6eb50ebf9d8', 'the-ferry-runs-again', 1, '2026-12-21T17:02:40.726000Z', 0);
INSERT INTO article_changes VALUES (8, 'PUBLISHED', '01a2998e-2a50-7305-afdb-f6eb50ebf9d8', 'the-ferry-runs-again', 1, '2026-12-21T17:02:40.726000Z', 0);
INSERT INTO article_changes VALUES (9, 'UPDATED', '01a2998e-2a50-7305-afdb-f6eb50ebf9d8', 'the-ferry-runs-again', 2, '2026-12-21T17:02:40.736000Z', 1);
INSERT INTO article_changes VALUES (10, 'UPDATED', '01a2998e-2a50-7305-afdb-f6eb50ebf9d8', 'ferry', 3, '2026-12-21T17:02:40.745000Z', 1);
INSERT INTO copydesk_indexes VALUES ('own_isbn_4b318d6a3d4f', 'isbn', 0, 1);
INSERT INTO copydesk_indexes VALUES ('own_section_8ef6483886db', 'section', 0, 0);
INSERT INTO copydesk_indexes VALUES ('own_section_c636f2f91ba0', 'section', 0, 0);
INSERT INTO copydesk_state VALUES ('log pruned', '0');
INSERT INTO copydesk_state VALUES ('search index', '{"analyzer":1,"fields":[{"name":"summary","type":{"kind":"string"}}],"languages":["de","en"],"position":10}');
INSERT INTO search_articles VALUES (1, '01a297c4-ed6f-7301-884c-a602d2196ae5');
INSERT INTO search_articles VALUES (2, '01a297c4-ed82-72ef-ab46-5cc6af22d076');
INSERT INTO search_articles VALUES (3, '01a297c4-ed86-727a-a970-21a77c186844');
INSERT INTO search_articles VALUES (4, '01a297c4-ed88-7659-8bd9-877b76e9fb40');
INSERT INTO search_articles VALUES (5, '01a2998e-2a50-7305-afdb-f6eb50ebf9d8');
INSERT INTO search_parts VALUES (256, ':deschon :degruss _ :destrass _ :denew :deyork', ':delin :deone :deit :des :delin :detwo', '~schone ~grusse ~strasse ~line');
INSERT INTO search_parts VALUES (512, '北 京 大 学', '草 稿', '');
INSERT INTO search_parts VALUES (768, 'storm _ weather', 'the first', '');
INSERT INTO search_parts VALUES (1024, 'storm _ weather', 'the last', '');
INSERT INTO search_parts VALUES (1280, 'the ferri run again _ harbour', 'it s back', '~ferry ~runs');
INSERT INTO search_parts VALUES (1281, '', '@1@timet', '@1@~timetable');
INSERT INTO search_text (rowid, heading, body, spelt) SELECT * FROM search_parts WHERE id % 256 = 0;
INSERT INTO search_fields (rowid, heading, body, spelt) SELECT * FROM search_parts WHERE id % 256 > 0;
