import anyAscii from "any-ascii";
import { romanizeKana } from "./kana.js";
import { letterRules } from "./letter-rules.js";

const KANA = /[ぁ-ゖゝゞァ-ヺー-ヾ]+/g;
const HAN = /(\p{Script=Han})(々?)/gu;
// Not οϋ, whose diaeresis says that these are two vowels.
const GREEK_OU = /ο[υύὺῦὐ-ὗ]/g;

/** The ASCII words for one lower-case word of any script. Each Han character gives its own. */
export function transliterate(word: string, language: string | undefined): string[] {
  return (letterRules.get(language)?.(word) ?? word)
    .replace(GREEK_OU, "ou")
    .replace(KANA, romanizeKana)
    .replace(HAN, (_, han: string, again: string) => ` ${han} ${again && han} `)
    .split(" ")
    .map((part) =>
      anyAscii(part)
        .toLowerCase()
        .replace(/[^a-z0-9]/g, ""),
    )
    .filter(Boolean);
}
