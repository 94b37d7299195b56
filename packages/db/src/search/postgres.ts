import { type IndexChange, type Pattern, type Sought, weights } from "@copydesk/core/internal";
import { type SQL, sql } from "drizzle-orm";
import type { SearchDialect } from "./dialect.js";

// A tsvector forgets places past 16,383 and holds 1 MB, so it only picks the rows to look at, and terms are counted
// in the text. A row with too many terms for one has this key instead, which every query asks for too.
const ANY = "'*'";
const MAX_KEY_BYTES = sql.raw("1000000");

// BM25's constants, as FTS5 has them.
const K1 = sql.raw("1.2");
const B = sql.raw("0.75");

const listed = (texts: readonly string[]): SQL => sql`select unnest(${sql.param(texts)}::text[])`;

/** Adds the rows that `changed` returns to the totals, or takes them off. */
const counting = (changed: SQL, sign: 1 | -1): SQL => sql`with changed as (${changed} returning part, length)
  insert into search_totals as totals
  select part, ${sign}::int * count(*), ${sign}::int * sum(length) from changed group by part
  on conflict (part) do update set parts = totals.parts + excluded.parts, length = totals.length + excluded.length`;

function adding(add: IndexChange["add"]): SQL {
  const rows = add.map(({ articleId, part, length, heading, body, spelt }) => ({
    id: articleId,
    part,
    length,
    heading: ` ${heading} `,
    body: ` ${body} ${spelt} `,
  }));
  const terms = sql`array_remove(string_to_array(heading || body, ' '), '')`;
  const keys = sql`case when octet_length(heading) + octet_length(body) < ${MAX_KEY_BYTES} then array_to_tsvector(${terms})
    else (select case when sum(octet_length(term)) < ${MAX_KEY_BYTES} then array_to_tsvector(array_agg(term))
      else ${ANY}::tsvector end from (select distinct unnest(${terms}) collate "C" as term) once) end`;
  return counting(
    sql`insert into search_parts select id, part, length, heading, body, ${keys}
      from json_to_recordset(${JSON.stringify(rows)}) as given (id text, part int, length int, heading text, body text)`,
    1,
  );
}

function changing({ erase, add }: IndexChange): SQL[] {
  const added = add.length > 0 ? [adding(add)] : [];
  if (erase === "all") return [sql`delete from search_parts`, sql`delete from search_totals`, ...added];
  if (erase.length === 0) return added;
  return [counting(sql`delete from search_parts where article_id in (${listed(erase)})`, -1), ...added];
}

/** A pattern as text to count and as keys to look up. No term has a quote or a backslash in it. */
function spelling({ terms, prefix }: Pattern): { needle: string; keys: string } {
  const keys = terms.map((term, index) => `'${term}'${prefix && index === terms.length - 1 ? ":*" : ""}`);
  return { needle: ` ${terms.join(" ")}${prefix ? "" : " "}`, keys: `${keys.join(" & ")} | ${ANY}` };
}

function ranked({ wanted, near, required, excluded, parts }: Sought): SQL {
  const patterns = [
    ...wanted.map((pattern) => ({ ...spelling(pattern), weight: 1 })),
    ...near.map((pattern) => ({ ...spelling(pattern), weight: weights.near })),
    ...required.flatMap((some, phrase) => some.map((pattern) => ({ ...spelling(pattern), weight: 0, phrase }))),
    ...excluded.map((pattern) => ({ ...spelling(pattern), weight: -1 })),
  ].map((pattern, place) => ({ ...pattern, place }));
  const times = (text: SQL): SQL =>
    sql`(octet_length(${text}) - octet_length(replace(${text}, needle, ''))) / octet_length(needle)`;
  // The plan must not hang on statistics, which a new index lacks. An offset keeps a lateral subquery from being
  // merged, `+ 0` keeps the primary key out of it, and the limit tells the planner how few patterns there are.
  const counted = sql`select place, weight, phrase, found.*, count(*) over (partition by place, part) as holders
    from (select * from json_to_recordset(${JSON.stringify(patterns)})
      as given (place int, needle text, keys tsquery, weight float8, phrase int) limit ${patterns.length}) p,
    lateral (select article_id, part, length, ${weights.heading}::int * (${times(sql`heading`)}) + ${times(sql`body`)} as times
      from search_parts where search_parts.keys @@ p.keys and part + 0 = any(${sql.param([0, ...parts])}::int[]) offset 0) found
    where times > 0`;
  const rarity = sql`ln(1 + (totals.parts - holders + 0.5::float8) / (holders + 0.5::float8))`;
  const relativeLength = sql`counted.length::float8 * totals.parts / totals.length`;
  const score = sql`weight * ${rarity} * times * (${K1} + 1) / (times + ${K1} * (1 - ${B} + ${B} * ${relativeLength}))`;
  const hasPhrases = required.length > 0 ? sql` and count(distinct phrase) = ${required.length}` : sql``;
  // Rounded, a sum does not depend on the order of its terms, and equal hits keep their order from page to page.
  return sql`(select article_id as tie, round(sum(${score}) * 1e9) / 1e9 as score, false as more
      from (${counted}) counted left join search_totals totals using (part) group by article_id
      having max(weight) = 1 and min(weight) >= 0${hasPhrases}
      order by score desc, tie desc) hits,
    lateral (select * from articles where id = hits.tie offset 0) articles`;
}

/** BM25 in plain SQL, with no extension. */
export const postgresSearch: SearchDialect = { listed, changing, ranked, found: ranked };
