import { fromJson } from "../posts/cells.js";
import { type Decoded, entriesOf, isMapping } from "../posts/record.js";
import { BAD_BYTES } from "../text/decode.js";
import { Gatherer, linesIn, TOO_LONG, unixLines } from "../text/lines.js";
import { type FrontMatter, readToml, readYaml } from "./front-matter.js";
import { type Parts, splitUnfenced } from "./unfenced.js";

/** The front matter key by which an export keeps the carriage returns in its content. */
export const KEEP_LINE_ENDINGS = "copydeskKeepLineEndings";

/** The most front matter that is not JSON, in characters: four times what metadata can hold. */
export const MAX_FRONT_MATTER = 256 * 1024;

const OPENING = /^\s*(---|\+\+\+)[ \t]*([a-z]*)[ \t]*(?:\r\n?|\n)/;
const CLOSING: Record<string, RegExp> = {
  "---": /(?<=^|[\r\n])(?:---|\.\.\.)[ \t]*(?:\r\n?|\n|$)/,
  "+++": /(?<=^|[\r\n])\+\+\+[ \t]*(?:\r\n?|\n|$)/,
};

/** The one record of a Markdown file: its front matter, and everything after that as the content. */
export async function* readMarkdown(source: AsyncIterable<string>): AsyncGenerator<Decoded> {
  const gatherer = new Gatherer();
  for await (const chunk of source) gatherer.add(chunk);
  const text = gatherer.take();
  if (text === undefined) yield { line: 1, fault: TOO_LONG, code: "too_long" };
  else if (text.isWellFormed()) yield readPost(text);
  else yield { line: linesIn(text.slice(0, text.search(/\p{Surrogate}/u))), fault: BAD_BYTES };
}

/** Whether a text opens with fenced front matter. */
export function opensWithFence(text: string): boolean {
  return OPENING.test(text);
}

/** The record in the whole text of a post. */
export function readPost(text: string): Decoded {
  const parts = splitFenced(text) ?? splitUnfenced(text);
  if (!parts) return { line: 1, size: text.length, entries: [{ name: "content", value: unixLines(text) }] };
  if ("fault" in parts) return { line: 1, fault: parts.fault };
  const matter = parts.matter.length > MAX_FRONT_MATTER ? readLong(parts.matter) : parts.read(unixLines(parts.matter));
  if (!matter) {
    return { line: 1, fault: `has front matter over the limit of ${MAX_FRONT_MATTER} characters`, code: "too_long" };
  }
  if ("fault" in matter) return { line: parts.linesBefore + matter.line, fault: matter.fault };
  const entries = matter.entries.filter(({ name }) => name !== KEEP_LINE_ENDINGS);
  const value = entries.length < matter.entries.length ? parts.body : unixLines(parts.body);
  return {
    line: 1,
    size: text.length,
    entries: [{ name: "content", value }, ...entries],
    origin: { warnings: matter.warnings ?? [] },
  };
}

// An export writes large own values so. Only the YAML parser is too slow for them.
function readLong(matter: string): FrontMatter | undefined {
  const data = fromJson(matter);
  return isMapping(data) ? { entries: entriesOf(data, () => data) } : undefined;
}

function splitFenced(text: string): Parts | { fault: string } | undefined {
  const [opening, fence = "", language = ""] = OPENING.exec(text) ?? [];
  if (!opening) return undefined;
  if (!["", "yaml", "yml", "json", "toml"].includes(language)) {
    return { fault: `has front matter in ${language.slice(0, 20)}, and code is never run. Write it as YAML or TOML` };
  }
  const rest = text.slice(opening.length);
  const closing = CLOSING[fence]?.exec(rest);
  if (!closing) return { fault: `has front matter with no closing ${fence}` };
  return {
    read: fence === "+++" || language === "toml" ? readToml : readYaml,
    linesBefore: linesIn(opening) - 1,
    matter: rest.slice(0, closing.index),
    body: rest.slice(closing.index + closing[0].length),
  };
}
