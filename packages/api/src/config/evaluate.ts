import { Console } from "node:console";
import { readFileSync, realpathSync } from "node:fs";
import { createJiti } from "jiti";
import { keysAt } from "./keys-at.js";

/** Modules that a config may import with nothing installed, each loaded only if it does. */
export type Provided = Record<string, () => Promise<object>>;

const READ_FAULTS: Record<string, string> = { ENOENT: "there is no such file", EISDIR: "it is a folder" };
// jiti runs a file inside this function, whose head lengthens the first line.
const HEAD = "(async function (exports, require, module, __filename, __dirname, jitiImport, jitiESMResolve) { ";

/** Runs a TypeScript or JavaScript file, and gives its default export. An error says where in the file it arose. */
export async function evaluate(file: string, provided: Provided): Promise<unknown> {
  const { filename, source } = read(file);
  const virtualModules = {};
  for (const [name, get] of Object.entries(provided)) Object.defineProperty(virtualModules, name, { get });
  const jiti = createJiti(filename, { virtualModules, fsCache: false });

  const { console } = globalThis;
  // What the file prints must not end up in an export.
  globalThis.console = new Console(process.stderr);
  let module: { default?: unknown };
  try {
    // Left to Node, a JavaScript file would get whichever copy of Copydesk is installed nearest to it.
    module = (await jiti.evalModule(source, { filename, async: true, forceTranspile: true })) as typeof module;
  } catch (error) {
    const code = (): string => HEAD + jiti.transform({ filename, source, ts: /ts$/.test(filename), async: true });
    throw new Error(placeOf(error, filename, code) + causeOf(error), { cause: error });
  } finally {
    globalThis.console = console;
  }
  if (!Object.hasOwn(module, "default")) throw new Error("it needs an `export default defineConfig({ ... })`");
  return module.default;
}

function read(file: string): { filename: string; source: string } {
  try {
    return { filename: realpathSync(file), source: readFileSync(file, "utf8") };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(READ_FAULTS[code] ?? message);
  }
}

// A builder refuses a bad option before anything knows which field it is for. The stack knows the place.
function placeOf(error: unknown, filename: string, code: () => string): string {
  const frames = error instanceof Error ? (error.stack ?? "").slice(String(error).length) : "";
  const [, line, column] = /^(\d+):(\d+)/.exec(frames.split(`${filename}:`)[1] ?? "") ?? [];
  if (line === undefined) return "";
  const keys = keysAt(code(), Number(line), Number(column));
  return keys.length > 0 ? `line ${line}, ${keys.join(".")}: ` : `line ${line}: `;
}

function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/\nRequire stack:.*/s, "").replace(/\s*\n\s*/g, " ");
}
