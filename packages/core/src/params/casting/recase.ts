import { checkChoice } from "../../options.js";
import { isList, isRecord, setOwn } from "./outside.js";

/** The key styles. */
export const keyStyles = ["camel", "snake", "kebab", "pascal"] as const;

/** `ageMin`, `age_min`, `age-min` or `AgeMin`. */
export type KeyStyle = (typeof keyStyles)[number];

const WORD_BREAK = /[\s_-]+|(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** One key in another style. Leading underscores stay. */
export function recase(key: string, style: KeyStyle): string {
  const body = key.replace(/^_+/, "");
  const words = body.split(WORD_BREAK).map((word, index) => {
    const lower = word.toLowerCase();
    const capital = style === "pascal" || (style === "camel" && index > 0);
    return capital ? lower.replace(/^./u, (first) => first.toUpperCase()) : lower;
  });
  const joint = style === "snake" ? "_" : style === "kebab" ? "-" : "";
  return key.slice(0, key.length - body.length) + words.join(joint);
}

/** A copy with every key in `style`, at every depth. Dates and Temporal values stay whole. */
export function recaseKeys(value: unknown, style: KeyStyle): unknown {
  checkChoice("style", style ?? null, keyStyles);
  if (isList(value)) return value.map((item) => recaseKeys(item, style));
  if (!isRecord(value) || typeof value.toJSON === "function") return value;
  const copy = {};
  for (const [key, item] of Object.entries(value)) setOwn(copy, recase(key, style), recaseKeys(item, style));
  return copy;
}
