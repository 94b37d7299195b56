/** Articles, every slug they have had, and their tags. Collation "C" orders and compares bytewise, as SQLite does. */
export const articles = `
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
`;
