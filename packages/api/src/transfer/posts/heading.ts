import { type ContentFormat, toPlainText } from "@copydesk/core/text";

// No title is this long, and the patterns then need not look further.
const HEAD = 8192;
const LEAD = /^(?:[ \t]*\n|[ \t]*<!--(?:(?!-->)[\s\S])*-->)*/;
const HASHED = /^ {0,3}#[ \t].*/;
const UNDERLINED = /^(?: {0,3}[^\s#>`~<].*\n){1,3} {0,3}=+[ \t]*(?=\n|$)/;
const TAGGED = /^\s*<h1[\s>][\s\S]*?<\/h1>/i;
// Kramdown's and Hugo's way to give a heading an id or a class.
const ATTRIBUTES = /[ \t]\{(?::[ \t]*)?[#.][^{}\n]*\}[ \t]*$/m;

/** The plain text of a first-level heading that opens the content, or "". */
export function openingHeading(content: string, format: ContentFormat): string {
  const start = content.slice(0, HEAD).replace(/\r\n?/g, "\n").replace(LEAD, "");
  const tagged = TAGGED.exec(start)?.[0];
  if (tagged || format !== "markdown") return toPlainText(tagged ?? "", "html");
  const heading = (HASHED.exec(start) ?? UNDERLINED.exec(start))?.[0];
  if (!heading) return "";
  // A link in the heading may have its target anywhere below.
  const targets = heading.includes("[") ? (content.match(/^\[[^\]\n]{1,200}\]:(?= *\S)/gm) ?? []) : [];
  return toPlainText([heading.replace(ATTRIBUTES, ""), ...targets.map((label) => `${label} /`)].join("\n\n"));
}
