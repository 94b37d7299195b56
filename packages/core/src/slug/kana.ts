import anyAscii from "any-ascii";

const DOUBLING = "っッ";
const SMALL_Y = "ゃゅょャュョ";
const SMALL_VOWELS = "ぁぃぅぇぉゎァィゥェォヮ";
const REPEATS = "ゝゞヽヾ";

/** Hepburn letters for a run of kana, in which a small kana changes its neighbour. */
export function romanizeKana(run: string): string {
  const syllables: string[] = [];
  let doubled = false;
  let previous = "";
  for (const written of run) {
    const kana = REPEATS.includes(written) ? repeated(previous, written) : written;
    previous = kana;
    if (DOUBLING.includes(kana)) {
      doubled = true;
      continue;
    }
    let sound = anyAscii(kana)
      .toLowerCase()
      .replace(/[^a-z]/g, "");
    if (SMALL_Y.includes(kana) || SMALL_VOWELS.includes(kana)) {
      sound = join(syllables.pop() ?? "", sound);
    } else if (doubled && /^[^aeiou]/.test(sound)) {
      sound = (sound.startsWith("ch") ? "t" : sound.charAt(0)) + sound;
    }
    doubled = false;
    if (sound !== "") syllables.push(sound);
  }
  return syllables.join("");
}

function join(syllable: string, small: string): string {
  if (syllable === "u" && small !== "u") return `w${small}`;
  if (syllable === "i" && small === "e") return "ye";
  if (syllable.length < 2) return syllable + small;
  const consonant = syllable.slice(0, -1);
  return consonant + (/(?:sh|ch|j)$/.test(consonant) ? small.replace("y", "") : small);
}

function repeated(kana: string, mark: string): string {
  const voiceless = kana.normalize("NFD").charAt(0);
  return (voiceless + mark.normalize("NFD").slice(1)).normalize("NFC");
}
