/** The longest record, in characters: an article of the largest size with every character escaped. */
export const MAX_RECORD = 8 * 1024 * 1024;

/** What a record past `MAX_RECORD` is told. */
export const TOO_LONG = `is over the limit of ${MAX_RECORD} characters`;

/** A named value in a record. */
export type Entry = {
  name: string;
  value: unknown;
  /** The value with its numbers, flags and dates as the file spells them: `1.10`, not 1.1. */
  written?: () => unknown;
};

/** A record as a format's reader gives it, or why it could not. */
export type Decoded =
  { line: number; size: number; entries: Entry[] } | { line: number; fault: string; code?: "too_long" };

/** Nothing more of a file can be read. The message continues "The file …". */
export class BrokenFile extends Error {
  readonly line: number;

  constructor(message: string, line = 1) {
    super(message);
    this.line = line;
  }
}

/** Whether a value has keys. */
export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The entries of parsed data. `respelt` parses it again with every scalar as text, if that is ever needed. */
export function entriesOf(data: Record<string, unknown>, respelt: () => Record<string, unknown>): Entry[] {
  let asText: Record<string, unknown> | undefined;
  const isText = (value: unknown): boolean => typeof value === "string";
  return Object.entries(data).map(([name, value]) => {
    if ([value].flat().every(isText)) return { name, value };
    const written = (): unknown => {
      asText ??= respelt();
      return asText[name];
    };
    return { name, value, written };
  });
}

/** Whether these digits are a whole number that a JavaScript number would round, such as a 64-bit id. */
export function wouldRound(digits: string): boolean {
  return /^[+-]?\d{16,}$/.test(digits) && String(Number(digits)) !== digits.replace("+", "");
}
