import { type IndexChange, MAX_PARTS, type Pattern, type Sought, weights } from "@copydesk/core/internal";
import { type SQL, sql } from "drizzle-orm";
import type { SearchDialect } from "./dialect.js";

// A part's row is its article's number times MAX_PARTS, plus the part.
const PARTS = sql.raw(String(MAX_PARTS));

// Own fields have an index to themselves: in the text's, a private one's length would move a reader's scores.
const TEXT = sql.raw("search_text");
const FIELDS = sql.raw("search_fields");

/** How many of the best hits the nearness of words is weighed for. */
const REWEIGHED = 300;

// Taking terms out of the index's pages costs a hundred times more than marking them as gone until a merge.
const SCRUBBED_ARTICLES = 16;
const SCRUBBED_BYTES = 200_000;

// Each own field has terms of its own, so that a query reaches only the fields that it names.
const markOf = (part: number): string => (part === 0 ? "" : `@${part}@`);
const marked = (terms: string, part: number): string =>
  part === 0 || terms === "" ? terms : markOf(part) + terms.replaceAll(" ", ` ${markOf(part)}`);

const listed = (texts: readonly string[]): SQL => sql`select value from json_each(${JSON.stringify(texts)})`;

const partsOf = (ids: readonly string[]): SQL => sql`search_articles a join search_parts p
  on p.id between a.id * ${PARTS} and (a.id + 1) * ${PARTS} - 1 where a.article_id in (${listed(ids)})`;

const inBoth = (statement: (index: SQL, holds: SQL) => SQL[]): SQL[] => [
  ...statement(TEXT, sql`p.id % ${PARTS} = 0`),
  ...statement(FIELDS, sql`p.id % ${PARTS} > 0`),
];

function erasing(ids: readonly string[], scrub: SQL): SQL[] {
  if (ids.length === 0) return [];
  return [
    ...inBoth((index, holds) => [
      sql`insert into ${index} (${index}, rank) select 'secure-delete', ${scrub} from ${partsOf(ids)} having count(*) > 0`,
      sql`insert into ${index} (${index}, rowid, heading, body, spelt)
        select 'delete', p.id, heading, body, spelt from ${partsOf(ids)} and ${holds} order by p.id`,
    ]),
    sql`delete from search_parts where id in (select p.id from ${partsOf(ids)})`,
    sql`delete from search_articles where article_id in (${listed(ids)})`,
  ];
}

function adding(add: IndexChange["add"], ids: readonly string[]): SQL[] {
  if (add.length === 0) return [];
  const rows = add.map(({ articleId, part, heading, body, spelt }) => [
    articleId,
    part,
    heading,
    marked(body, part),
    marked(spelt, part),
  ]);
  const firstNew = sql`(select id * ${PARTS} from search_articles where article_id = ${ids[0]})`;
  return [
    sql`insert into search_articles (article_id) ${listed(ids)}`,
    sql`insert into search_parts select a.id * ${PARTS} + (value ->> 1), value ->> 2, value ->> 3, value ->> 4
      from jsonb_each(${JSON.stringify(rows)}) cross join search_articles a on a.article_id = value ->> 0`,
    ...inBoth((index, holds) => [
      sql`insert into ${index} (rowid, heading, body, spelt)
        select id, heading, body, spelt from search_parts p where id >= ${firstNew} and ${holds} order by id`,
    ]),
  ];
}

function changing({ erase, add }: IndexChange): SQL[] {
  const added = new Set(add.map(({ articleId }) => articleId));
  if (erase === "all") {
    const emptied = inBoth((index) => [
      sql`insert into ${index} (${index}) values ('delete-all')`,
      // Merging eight segments at a time, not four, takes a seventh off the cost of indexing.
      sql`insert into ${index} (${index}, rank) values ('automerge', 8)`,
    ]);
    return [...emptied, sql`delete from search_parts`, sql`delete from search_articles`, ...adding(add, [...added])];
  }
  const areFew = sql`count(distinct a.id) <= ${SCRUBBED_ARTICLES} and sum(octet_length(body)) <= ${SCRUBBED_BYTES}`;
  return [
    ...erasing(
      erase.filter((id) => !added.has(id)),
      sql`count(*) > 0`,
    ),
    ...erasing(
      erase.filter((id) => added.has(id)),
      areFew,
    ),
    ...adding(add, [...added]),
  ];
}

/** The rows that have any of the patterns, in the text and in own fields. No term has a quote in it. */
function matches(
  patterns: readonly Pattern[],
  parts: readonly number[],
  select: (index: SQL) => SQL,
  also = sql``,
): SQL {
  const within = (index: SQL, some: readonly number[]): SQL => {
    const phrases = some.flatMap((part) =>
      patterns.map(({ terms, prefix }) => `"${marked(terms.join(" "), part)}"${prefix ? "*" : ""}`),
    );
    return sql`select rowid / ${PARTS} as id${select(index)} from ${index} where ${index} match ${phrases.join(" OR ")}${also}`;
  };
  return parts.length === 0 ? within(TEXT, [0]) : sql`${within(TEXT, [0])} union all ${within(FIELDS, parts)}`;
}

/** What a row's article must and must not have besides. */
function demands({ required, excluded, parts }: Sought): SQL {
  const has = (patterns: readonly Pattern[]): SQL => sql`in (${matches(patterns, parts, () => sql``)})`;
  const conditions = required.map((patterns) => sql` and rowid / ${PARTS} ${has(patterns)}`);
  if (excluded.length > 0) conditions.push(sql` and rowid / ${PARTS} not ${has(excluded)}`);
  return sql.join(conditions);
}

const scoring = (weight: number) => (index: SQL) =>
  sql`, -${weight} * bm25(${index}, ${weights.heading}, 1, 1) as score`;

// A cross join keeps the order of the tables, so that no more articles are looked at than a page needs.
const joined = (hits: SQL): SQL => sql`(${hits}) hits cross join search_articles on search_articles.id = hits.tie
  cross join articles on articles.id = search_articles.article_id`;

function ranked(sought: Sought, best: number | undefined): SQL {
  const { wanted, near, parts } = sought;
  const rows = matches(wanted, parts, scoring(1), demands(sought));
  // The limit keeps bm25() from being moved into the sum, where it cannot run.
  const summed = parts.length === 0 ? rows : sql`select id, sum(score) as score from (${rows} limit -1) group by id`;
  const amongBest = sql` and rowid / ${PARTS} in (select id from top order by score desc, id desc limit ${REWEIGHED})`;
  const nearness = near.length === 0 ? sql`` : sql`union all ${matches(near, parts, scoring(weights.near), amongBest)}`;
  return joined(sql`with top as materialized (${summed} order by score desc, id desc limit ${best ?? -1})
    select id as tie, sum(score) as score, (select count(*) from top) = ${best ?? -1} as more
    from (select id, score from top ${nearness} limit -1) group by id order by score desc, tie desc limit -1`);
}

/** FTS5, over terms that the core has made. */
export const sqliteSearch: SearchDialect = {
  listed,
  changing,
  ranked,
  found: (sought) =>
    joined(sql`select distinct id as tie from (${matches(sought.wanted, sought.parts, () => sql``, demands(sought))})`),
  firstTry: REWEIGHED,
};
