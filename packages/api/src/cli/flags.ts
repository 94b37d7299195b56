import * as p from "@copydesk/core/params";
import { Option } from "commander";
import { splitList } from "../config/check.js";

/** How a setting is given. Its flag and its variable are named after its key. */
export type Flag = {
  help: string;
  /** What `--help` calls its value. A switch has none. */
  value?: string;
  /** A list is given by repeating the flag and, with `commas`, in one value too. */
  list?: "commas" | "repeated";
  only?: "flag" | "environment";
  /** Whether an empty value means none. Otherwise it is most likely a shell variable that is not set. */
  mayBeEmpty?: boolean;
};

/** Some settings: their options for commander, and their values from what it parsed, the environment and a file. */
export type Flags<T> = { options(): Option[]; read(given: Record<string, unknown>, file?: Record<string, unknown>): T };

type Fields = Parameters<typeof p.object>[0];
type Values<T> = { [K in keyof T]: Exclude<T[K], null> };

/** Describes settings once, for the help, the flags and the environment. The core's params cast them. */
export function defineFlags<TFields extends Fields>(
  fields: TFields,
  flags: Record<keyof TFields, Flag>,
): Flags<Values<p.InferOutput<p.ObjectParam<TFields>>>> {
  const entries = Object.entries<Flag>(flags);
  return {
    options: () => entries.map(([key, flag]) => toOption(key, flag, (fields[key] as { default?: unknown }).default)),
    read(given, file = {}) {
      const input = Object.fromEntries(entries.map(([key, flag]) => [key, rawValue(key, flag, given[key], file[key])]));
      const result = p.cast(p.object(fields), input);
      if (result.ok) return result.value as never;
      const causes = result.errors.map(
        ({ path: [key], message }) => `${sourceOf(String(key), flags, given)} ${message}`,
      );
      throw new Error(`${causes.join("; ")}.`);
    },
  };
}

function toOption(key: string, { help, value, list, only }: Flag, fallback: unknown): Option {
  const shown = fallback === undefined || fallback === false ? "" : ` (default: ${fallback})`;
  const option = new Option(value ? `${flagOf(key)} <${value}>` : flagOf(key), help + shown).hideHelp(
    only === "environment",
  );
  // Commander would take `--no-editor` for the opposite of an `--editor`.
  option.negate = false;
  return list ? option.argParser((item, earlier: string[] = []) => [...earlier, item]) : option;
}

function rawValue(key: string, { list, only, mayBeEmpty }: Flag, given: unknown, inFile: unknown): unknown {
  if (given !== undefined && only === "environment") {
    throw new Error(`${flagOf(key)} would show in the list of processes. Set ${variableOf(key)} instead.`);
  }
  if (given === "" && !mayBeEmpty) throw new Error(`${flagOf(key)} is empty. Give it a value, or leave it out.`);
  // An empty shell variable makes a flag swallow the next one, which may be --dry-run.
  const swallowed = [given].flat().find((text) => typeof text === "string" && text.startsWith("--"));
  if (swallowed) throw new Error(`${flagOf(key)} needs a value before ${swallowed}.`);
  const value = given ?? (only === "flag" ? undefined : process.env[variableOf(key)]);
  if (value === undefined || (value === "" && !mayBeEmpty)) return only === "flag" ? undefined : inFile;
  if (list === "commas") return [value].flat().flatMap((text) => splitList(String(text)));
  return value === "" ? undefined : value;
}

function sourceOf(key: string, flags: Record<string, Flag>, given: Record<string, unknown>): string {
  if (given[key] !== undefined) return flagOf(key);
  return flags[key]?.only ? variableOf(key) : `${variableOf(key)} (${flagOf(key)})`;
}

function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

function variableOf(key: string): string {
  return `COPYDESK_${key.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}
