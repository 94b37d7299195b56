const SIGNS = /['`&+#ʹʻʼʽʾʿ‘’‛′׳״]|\.net/;
const APOSTROPHES = /['`ʹʻʼʽʾʿ‘’‛′׳״]/g;
// Only Latin letters join a name to its neighbour: Chinese and Japanese put no space around C++.
const NAMES = /(?<![\p{Script=Latin}\p{Nd}\p{M}])(?:c\+\+|[cf]#|(?<!\.)\.net)(?![\p{Script=Latin}\p{M}])/gu;
const SPELLED: Record<string, string> = {
  "c++": "cpp",
  "c#": "csharp",
  "f#": "fsharp",
  ".net": "dotnet",
};

/** Settles the signs that are part of a word or stand for one, in lower-cased text. */
export function spellOut(text: string, language: string | undefined, separator: string): string {
  if (!SIGNS.test(text)) return text;
  const elides = language === "fr" || language === "it";
  return text
    .replace(NAMES, (name, index: number) =>
      // With dots between words, the slug 北京.net must stay as it is.
      name === ".net" && separator.endsWith(".") && /\p{L}$/u.test(text.slice(0, index).slice(-2))
        ? name
        : ` ${SPELLED[name]}${text[index + name.length] === "'" ? "" : " "}`,
    )
    .replace(APOSTROPHES, elides ? " " : "")
    .replaceAll("&", language === undefined || language === "en" ? " and " : " ");
}
