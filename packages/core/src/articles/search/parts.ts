import type { JsonValue } from "../../params/index.js";
import type { Analyzer } from "../../text/terms/analyzer.js";
import { type TermWriter, termWriter } from "../../text/terms/term-writer.js";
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

function* termsOf(texts: Iterable<string>[], writer: TermWriter): Generator<void, ReturnType<TermWriter["take"]>> {
  for (const pieces of texts) {
    const read = writer.open();
    for (const piece of pieces) yield read(piece);
  }
  return writer.take();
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
    const writer = termWriter(analyzer);
    const headings = part === 0 ? [article.title, ...article.tags].map((text) => [text]) : [];
    const heading = yield* termsOf(headings, writer);
    const body = yield* termsOf(texts, writer);
    const spelt = writer.spelt();
    const length = heading.count + body.count + spelt.count;
    if (length === 0) continue;
    parts.push({ articleId: article.id, part, heading: heading.terms, body: body.terms, spelt: spelt.terms, length });
  }
  return parts;
}
