import type { JsonValue } from "../../params/index.js";
import { type Analyzer, GAP, wordReader } from "../../text/terms/analyzer.js";
import { inPieces, plainTextInPieces } from "../../text/to-plain-text.js";
import type { Field } from "../fields/field.js";
import { ownValue } from "../fields/own-values.js";
import type { StoredArticle } from "../model/article.js";
import type { IndexedPart } from "../store/search-index.js";
import type { Searched } from "./state.js";

function textsIn(value: JsonValue): string[] {
  if (value === null || typeof value === "boolean") return [];
  return typeof value === "object" ? Object.values(value).flatMap(textsIn) : [String(value)];
}

/** The texts and numbers that an article shows for an own field, however deep they lie. */
export const fieldTexts = (article: StoredArticle, field: Searched): string[] =>
  textsIn(ownValue(field as Field, article.fields));

/** An article's content as plain text, in pieces. */
export const contentPieces = ({ content, contentFormat }: StoredArticle): Iterable<string> =>
  plainTextInPieces(content, contentFormat ?? "markdown");

/** The terms of some texts, each given in pieces. No phrase runs from one text into the next. */
function* termsOf(texts: Iterable<string>[], analyzer: Analyzer, spelt: Set<string>): Generator<void, string[]> {
  const terms: string[] = [];
  for (const pieces of texts) {
    if (terms.length > 0) terms.push(GAP);
    const read = wordReader(analyzer, (word) => {
      terms.push(word.term);
      if (word.spelt) spelt.add(word.spelt);
    });
    for (const piece of pieces) yield read(piece);
  }
  return terms;
}

/** What the index keeps of an article. It pauses often. */
export function* indexedParts(
  article: StoredArticle,
  fields: readonly Searched[],
  analyzer: Analyzer,
): Generator<void, IndexedPart[]> {
  const parts: IndexedPart[] = [];
  const bodies = [[contentPieces(article)], ...fields.map((field) => fieldTexts(article, field).map(inPieces))];
  for (const [part, texts] of bodies.entries()) {
    const spelt = new Set<string>();
    const headings = part === 0 ? [article.title, ...article.tags].map((text) => [text]) : [];
    const heading = yield* termsOf(headings, analyzer, spelt);
    const body = yield* termsOf(texts, analyzer, spelt);
    const length = heading.length + body.length + spelt.size;
    if (length === 0) continue;
    const terms = { heading: heading.join(" "), body: body.join(" "), spelt: [...spelt].join(" ") };
    parts.push({ articleId: article.id, part, ...terms, length });
  }
  return parts;
}
