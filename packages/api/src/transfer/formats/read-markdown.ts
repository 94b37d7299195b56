import { type Decoded, TOO_LONG } from "../record.js";
import { BAD_BYTES } from "../text/decode.js";
import { Gatherer, unixLines } from "../text/lines.js";
import { readToml, readYaml } from "./front-matter.js";

/** The front matter key by which an export keeps the carriage returns in its content. */
export const KEEP_LINE_ENDINGS = "copydeskKeepLineEndings";

/** The most front matter, in characters: four times what metadata can hold. */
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
  else if (text.isWellFormed()) yield toRecord(text);
  else yield { line: linesIn(text.slice(0, text.search(/\p{Surrogate}/u))), fault: BAD_BYTES };
}

function toRecord(source: string): Decoded {
  const text = fenced(source);
  const [opening, fence = "", language = ""] = OPENING.exec(text) ?? [];
  if (!opening) return { line: 1, size: text.length, entries: [{ name: "content", value: unixLines(text) }] };
  if (!["", "yaml", "yml", "json", "toml"].includes(language)) {
    return {
      line: 1,
      fault: `has front matter in ${language.slice(0, 20)}, and code is never run. Write it as YAML or TOML`,
    };
  }
  const rest = text.slice(opening.length);
  const closing = CLOSING[fence]?.exec(rest);
  if (!closing) return { line: 1, fault: `has front matter with no closing ${fence}` };
  if (closing.index > MAX_FRONT_MATTER) {
    return { line: 1, fault: `has front matter over the limit of ${MAX_FRONT_MATTER} characters`, code: "too_long" };
  }

  const read = fence === "+++" || language === "toml" ? readToml : readYaml;
  const matter = read(unixLines(rest.slice(0, closing.index)));
  if ("fault" in matter)
    return { line: (text === source ? linesIn(opening) - 1 : 0) + matter.line, fault: matter.fault };
  const entries = matter.entries.filter(({ name }) => name !== KEEP_LINE_ENDINGS);
  const body = rest.slice(closing.index + closing[0].length);
  const value = entries.length < matter.entries.length ? body : unixLines(body);
  return { line: 1, size: text.length, entries: [{ name: "content", value }, ...entries] };
}

// Hugo's JSON front matter is a bare object, which is YAML too.
function fenced(text: string): string {
  const end = /^\{\s*"/.test(text) ? /[\r\n]\}[ \t]*(?:\r\n?|\n|$)/.exec(text) : null;
  return end ? `---\n${text.slice(0, end.index)}\n}\n---\n${text.slice(end.index + end[0].length)}` : text;
}

function linesIn(text: string): number {
  return unixLines(text).split("\n").length;
}
