import { checkCount } from "../../options.js";
import { fieldError, ok } from "../../result.js";
import type { Param } from "../casting/param.js";
import { mustBe, type Rule, trim } from "../casting/scalar.js";
import { byteLength, countGraphemes, squish } from "../casting/text.js";
import { builtInFormats, type Format, patternFormat } from "./formats.js";
import { build, type MembershipOptions } from "./membership.js";
import { type SizeOptions, sizeOf } from "./size.js";

/** The names of the built-in formats. */
export type FormatName = "uuid" | "email" | "url" | "password";

/** The options of `string`. Lengths count graphemes. */
export type StringOptions<TFormat extends string = FormatName> = SizeOptions &
  MembershipOptions<string> & {
    trim?: boolean;
    /** Trims, and turns inner white space into single spaces. */
    squish?: boolean;
    /** Composes accents (Unicode's NFC), so that text that looks the same is the same. */
    nfc?: boolean;
    /** The most bytes it may take in UTF-8. */
    maxBytes?: number;
    format?: TFormat | RegExp;
  };

/** JSON Schema's nearest match for blank text. */
export const BLANK = "^\\s*$";

const KNOWN = ["trim", "squish", "nfc", "min", "max", "length", "maxBytes", "format"];
// Twice the longest emoji. Text with more code units than this for each allowed grapheme is not counted.
const UNITS_PER_GRAPHEME = 32;

/** Text: `string({ squish: true, max: 300 })`. */
export function string(options: StringOptions = {}): Param<string, string> {
  return stringWith(builtInFormats, options);
}

/** A `string` builder with these formats replaced or added. */
export function defineFormats<TName extends string>(
  patterns: Record<TName, RegExp>,
): (options?: StringOptions<FormatName | TName>) => Param<string, string> {
  const own = Object.entries<RegExp>(patterns).map(([name, pattern]) => [
    name,
    patternFormat(name, pattern, `must be a valid ${name}`),
  ]);
  const formats = { ...builtInFormats, ...Object.fromEntries(own) };
  return (options = {}) => stringWith(formats, options);
}

function stringWith(formats: Record<string, Format>, options: StringOptions<string>): Param<string, string> {
  const { min, max, tooShort, tooLong } = sizeOf(options, "character");
  checkCount("maxBytes", options.maxBytes);
  const { maxBytes = Infinity } = options;
  const tooBig = fieldError("too_long", `must be at most ${maxBytes} bytes`, { maxBytes });
  const normalize = normalizer(options);
  const format = formatOf(formats, options.format);

  const size: Rule<string> = (text) => {
    if (min > 1 && countGraphemes(text, min) < min) return tooShort;
    if (text.length > max && countGraphemes(text, max + 1) > max) return tooLong;
    return text.length * 3 > maxBytes && byteLength(text) > maxBytes ? tooBig : undefined;
  };
  // Normalizing shortens text, so the cap leaves room for padding and decomposed accents.
  const lengthCap = Math.max(1024, max * UNITS_PER_GRAPHEME);
  const byteCap = normalize ? Math.max(1024, maxBytes * 8) : maxBytes;

  return build(
    {
      name: "string",
      known: KNOWN,
      cap: lengthCap <= byteCap ? { length: lengthCap, error: tooLong } : { length: byteCap, error: tooBig },
      normalize,
      read: (input) => (typeof input === "string" ? ok(input) : mustBe("text")),
      rules: format ? [size, format.rule] : [size],
      jsonSchema: {
        type: "string",
        minLength: Math.max(min, 1),
        ...(Math.min(max, maxBytes) < Infinity && { maxLength: Math.min(max, maxBytes) }),
        not: { pattern: BLANK },
        ...format?.jsonSchema,
      },
    },
    options,
  );
}

function normalizer(options: StringOptions<string>): ((text: string) => string) | undefined {
  const tidy = options.squish ? squish : options.trim ? trim : undefined;
  if (!options.nfc) return tidy;
  return tidy ? (text) => tidy(text.normalize("NFC")) : (text) => text.normalize("NFC");
}

function formatOf(formats: Record<string, Format>, format: string | RegExp | undefined): Format | undefined {
  if (format === undefined) return undefined;
  if (typeof format !== "string") return patternFormat(String(format), format);
  if (Object.hasOwn(formats, format)) return formats[format];
  throw new TypeError(`string: unknown format "${format}"; it knows ${Object.keys(formats).join(", ")}`);
}
