/** The search index, empty: the core fills it. A row that fits a page is not compressed, since every search reads it. */
export const search = `
CREATE TABLE search_parts (
  article_id text COLLATE "C" NOT NULL,
  part integer NOT NULL,
  length integer NOT NULL,
  heading text COLLATE "C" NOT NULL,
  body text COLLATE "C" NOT NULL,
  keys tsvector NOT NULL,
  PRIMARY KEY (article_id, part)
) WITH (toast_tuple_target = 8160);
CREATE INDEX search_parts_keys ON search_parts USING gin (keys);

CREATE TABLE search_totals (
  part integer PRIMARY KEY,
  parts bigint NOT NULL,
  length bigint NOT NULL
);
INSERT INTO copydesk_state VALUES ('search index', '');
`;
