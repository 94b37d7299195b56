import { parse as parseToml, TomlError } from "smol-toml";
import { type Document, isMap, parseDocument, visit } from "yaml";
import { type Entry, entriesOf, isMapping, wouldRound } from "../posts/record.js";

/** Front matter's entries, or its fault and the line of that, counted from its own first. */
export type FrontMatter = { entries: Entry[]; warnings?: string[] } | { fault: string; line: number };

const TOML_TOKEN =
  /"""(?:[^"\\]|\\[\s\S]|"(?!""))*"{3,5}|'''[\s\S]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*|([=[,]\s*)([+-]?\d[\w.:+-]*(?: \d\d:[\w.:+-]*)?|(?:true|false|[+-]?inf|[+-]?nan)\b)/g;
const NOT_A_JSON_NUMBER = /^\d{4}-|^\d\d:|inf$|nan$/;
// A quoted text or a list after a key. Ruby's and Go's parsers let it run on over lines that are not indented.
const MAY_RUN_ON = /^([\w-]+:[ \t]+)("(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*'|\[[^[\]]*\])/gm;
const YAML_OPTIONS = {
  resolveKnownTags: false,
  logLevel: "silent",
  prettyErrors: false,
  merge: true,
  uniqueKeys: false,
} as const;

/** Reads YAML 1.2, in which a date is text, with merge keys. No tag makes code or an object of its own. */
export function readYaml(source: string): FrontMatter {
  let text = source;
  let document = parseDocument(text, YAML_OPTIONS);
  if (document.errors.length > 0) {
    text = source.replace(MAY_RUN_ON, (_, key, value) => key + value.replaceAll("\n", "\n "));
    document = parseDocument(text, YAML_OPTIONS);
  }
  const [error] = document.errors;
  if (error) return badYaml(error, text.slice(0, error.pos[0]).split("\n").length);
  try {
    const data =
      withText(document, (value, text) => wouldRound(text) || (typeof value === "number" && !Number.isFinite(value))) ??
      {};
    if (!isMapping(data)) return { fault: "has front matter that is not a list of keys and values", line: 1 };
    const keys = isMap(document.contents) ? document.contents.items.map(({ key }) => String(key)) : [];
    return {
      entries: entriesOf(data, () => withText(document, () => true) as Record<string, unknown>),
      warnings: repeated(keys).map((key) => `has the key "${key.slice(0, 100)}" twice, and the last one counts`),
    };
  } catch (error) {
    return badYaml(error as Error, 1);
  }
}

/** Reads TOML, with dates as the text that spells them. */
export function readToml(source: string): FrontMatter {
  // The parser's own dates keep only milliseconds, and turn 30 February into March.
  const withQuoted = (wanted: (scalar: string) => boolean): Record<string, unknown> =>
    parseToml(
      source.replace(TOML_TOKEN, (token, before, scalar) =>
        scalar && wanted(scalar) ? `${before}"${scalar}"` : token,
      ),
    );
  try {
    const data = withQuoted((scalar) => NOT_A_JSON_NUMBER.test(scalar) || /^[+-]?\d{16,}$/.test(scalar));
    return { entries: entriesOf(data, () => withQuoted(() => true)) };
  } catch (error) {
    const cause = (error as Error).message.split("\n", 1)[0]?.replace("Invalid TOML document: ", "");
    return { fault: `has bad TOML: ${cause}`, line: error instanceof TomlError ? error.line : 1 };
  }
}

// After a colon, the parser quotes the file, which may hold a password there.
function badYaml({ message }: Error, line: number): FrontMatter {
  return { fault: `has bad YAML: ${message.split(/(?<=[\w)]): /, 1)[0]}`, line };
}

function repeated(keys: string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(keys.filter((key) => key !== "<<" && seen.size === seen.add(key).size))];
}

function withText(document: Document, wanted: (value: unknown, text: string) => boolean): unknown {
  visit(document, {
    Scalar(key, node) {
      const { value, source = "" } = node;
      if (value !== null && typeof value !== "string" && (key === "key" || wanted(value, source))) node.value = source;
    },
  });
  return document.toJS();
}
