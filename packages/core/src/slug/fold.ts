import anyAscii from "any-ascii";

// These go before NFKC, which would spell ™ as TM.
const LEGAL_SIGNS = /[™®©℠℗🅪🅫🅬]/gu;
// Ⓜ, 🅰 and their like are emoji only when a variation selector says so.
const EMOJI = /(?![Ⓜ🅰🅱🅾🅿](?!\ufe0f))\p{Extended_Pictographic}|\p{Regional_Indicator}{1,2}|\p{Emoji_Modifier}/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}|\u20e3|\u0640/gu;
const BOXED_LETTERS = /[\u{1f150}-\u{1f189}]/gu;
const FRACTIONS = /[¼-¾⅐-⅟]/g;
// NFKC would take apart Thai and Lao AM and lone Hangul letters, which are spelt that way.
const FOLDABLE = /[^\u0e33\u0eb3\u3131-\u318e]+/g;

/** Lower-cased text without decoration: no emoji, ligatures, styled letters or invisible marks. */
export function fold(text: string, language: string | undefined): string {
  const plain = text
    .normalize("NFC")
    .replace(LEGAL_SIGNS, "")
    .replace(EMOJI, " ")
    .replace(INVISIBLE, "")
    .replace(BOXED_LETTERS, (letter) => anyAscii(letter))
    .replace(FRACTIONS, " $& ")
    .replaceAll("´", "'")
    .replace(FOLDABLE, (run) => run.normalize("NFKC"))
    // Some letters unfold into a filler: ﹱ has a tatweel.
    .replace(INVISIBLE, "")
    .replaceAll("İ", "i");
  const dotless = language === "tr" || language === "az";
  return (dotless ? plain.replaceAll("I", "ı") : plain).toLowerCase().normalize("NFC");
}

/** The English names of the emoji in a text, and the country codes of its flags. */
export function emojiNames(text: string): string {
  const emoji = text.normalize("NFC").replace(LEGAL_SIGNS, "").match(EMOJI) ?? [];
  return emoji.map((one) => anyAscii(one).toLowerCase()).join(" ");
}
