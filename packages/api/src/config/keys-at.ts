const TOKENS = /\/\/.*|\/\*[\s\S]*?\*\/|(?:([\w$]+)|(["'`])((?:\\.|(?!\2)[^\\])*)\2)(:)?|[()[\]{},;]/g;

/**
 * The keys of the object literals around a place in some code, outermost first. It only words an error, so it
 * reads brackets and is no parser: a regular expression with a lone bracket can mislead it.
 */
export function keysAt(code: string, line: number, column: number): string[] {
  const lines = code.split("\n").slice(0, line);
  lines.push((lines.pop() ?? "").slice(0, column - 1));
  const open: { key?: string | undefined }[] = [{}];
  let previous = "";
  for (const [token, word, , quoted, colon] of lines.join("\n").matchAll(TOKENS)) {
    if (token.startsWith("/")) continue;
    if ("([{".includes(token)) open.push({});
    else if (")]}".includes(token)) open.pop();
    else if (token === "," || token === ";") open.splice(-1, 1, {});
    else if (colon && (previous === "{" || previous === ",")) open.splice(-1, 1, { key: word ?? quoted });
    previous = token;
  }
  return open.flatMap(({ key }) => key ?? []);
}
