import { keyOf } from "../posts/record.js";
import { linesIn } from "../text/lines.js";
import { type FrontMatter, readYaml } from "./front-matter.js";

/** A post cut in two, and how to read its front matter. */
export type Parts = { read(matter: string): FrontMatter; linesBefore: number; matter: string; body: string };

// Prose may open with "Note: …" too, so a header must have a key that says something of a post.
const KNOWN_KEY =
  /^(?:title|date|tags|category|categories|slug|layout|status|draft|published|password|hidden|save_as|permalink)[ \t]*:/im;
const KEY_LINE = /^([\w-]+)[ \t]*:(.*)$/;
const YAML_LINE = /^(?:[\w-]+[ \t]*:|[ \t]|- |$)/;
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[{}]/gs;

/** Finds front matter that opens with no fence: Hugo's JSON, Hexo's YAML and JSON, and Pelican's headers. */
export function splitUnfenced(text: string): Parts | undefined {
  if (/^\{\s*"/.test(text)) return splitJson(text);
  const [skipped = ""] = /^\s*(?:(?:-{4,}|;{3,})[ \t]*[\r\n]+)?/.exec(text) ?? [];
  const rest = text.slice(skipped.length);
  if (!/^"?[\w-]+"?[ \t]*:/.test(rest)) return undefined;
  const parts = splitHexo(rest) ?? splitPelican(rest);
  return parts && { ...parts, linesBefore: linesIn(skipped) - 1 };
}

// A bare object, which is YAML too.
function splitJson(text: string): Parts | undefined {
  let depth = 0;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    end = index + 1;
    if (depth === 0) break;
  }
  const lineEnd = depth === 0 ? /^[ \t]*(?:\r\n?|\n|$)/.exec(text.slice(end)) : null;
  const closing = lineEnd ? { 0: lineEnd[0], index: end } : /[\r\n]\}[ \t]*(?:\r\n?|\n|$)/.exec(text);
  if (!closing) return undefined;
  end = closing.index + closing[0].length;
  return { read: readYaml, linesBefore: 0, matter: text.slice(0, end), body: text.slice(end) };
}

function splitHexo(text: string): Parts | undefined {
  const closing = /(?<=[\r\n])(-{3,}|;{3,})[ \t]*(?:\r\n?|\n|$)/.exec(text);
  if (!closing) return undefined;
  const matter = text.slice(0, closing.index);
  const parts = { linesBefore: 0, matter, body: text.slice(closing.index + closing[0].length) };
  if (closing[1]?.startsWith(";")) {
    return text.startsWith('"') ? { ...parts, read: (json) => readYaml(`{${json}}`) } : undefined;
  }
  // After an empty line, the dashes may as well be a rule in the text of a post for Pelican.
  const lines = matter.split(/\r\n?|\n/).slice(0, -1);
  const isHeader =
    !lines.some((line) => line.trim() === "") || (/^[a-z]/.test(matter) && lines.every((line) => YAML_LINE.test(line)));
  return isHeader && KNOWN_KEY.test(matter) ? { ...parts, read: readYaml } : undefined;
}

// As Python-Markdown has it: `Key: value` lines and indented ones that go on, up to the first line that is neither.
function splitPelican(text: string): Parts | undefined {
  const end = /(?:\r\n|\r(?!\n)|\n)(?![\w-]+[ \t]*:|(?: {4}|\t)[ \t]*\S)(?:[ \t]*(?:\r\n?|\n))?/.exec(text);
  const matter = text.slice(0, end?.index);
  if (!KNOWN_KEY.test(matter)) return undefined;
  return { read: readHeaders, linesBefore: 0, matter, body: end ? text.slice(end.index + end[0].length) : "" };
}

function readHeaders(matter: string): FrontMatter {
  const headers = new Map<string, string[]>();
  let values: string[] = [];
  for (const line of matter.split("\n")) {
    const [, name, value = line] = KEY_LINE.exec(line) ?? [];
    if (name) {
      values = headers.get(name) ?? [];
      headers.set(name, values);
    }
    if (value.trim() !== "") values.push(value.trim());
  }
  return { entries: Array.from(headers, ([name, lines]) => ({ name, value: joined(keyOf(name), lines), cell: true })) };
}

function joined(key: string, lines: string[]): string | string[] {
  if (key !== "tags" && key !== "alias") return lines.join(key === "status" ? "," : " ");
  return lines.flatMap((line) => line.split(line.includes(";") ? ";" : ",")).map((item) => item.trim());
}
