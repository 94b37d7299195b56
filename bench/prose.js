// Text with the statistics of English: its commonest words, then a long tail of made-up ones, drawn by Zipf's law.
const COMMON = `the of and to a in is that for it was on with as by at from this be are have has not but or had they an
  were their which will been more said one would its new after who about when also there than first year two people
  up out into over city time last some could other council market school week work harbour public report day local
  bridge water plan home police storm festival railway museum election garden library weather budget island theatre`;
const SYLLABLES =
  "ba ler con de for gan hin ist jo kel lam mor nu op per quin ros sta ter un ver wil yar zen tri pla".split(" ");
const ENDINGS = ["", "", "", "s", "ed", "ing", "er", "ly", "ation", "ment"];
const WORDS = 30_000;
const SENTENCES = 50_000;

/** Numbers from 0 up to 1, the same for the same seed. */
export function random(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32;
  };
}

const next = random(0);
const pick = (list, draw = next) => list[Math.floor(draw() * list.length)];
const words = new Set(COMMON.split(/\s+/));
while (words.size < WORDS) {
  words.add(Array.from({ length: 1 + Math.floor(next() * 3) }, () => pick(SYLLABLES)).join("") + pick(ENDINGS));
}

const vocabulary = [...words];

// The chance of the word at rank r is close to 1 / (r + 2).
const wordBy = (draw) => vocabulary[Math.floor(2 * (WORDS / 2 + 1) ** draw()) - 2];
const phrase = (length, draw) => Array.from({ length }, () => wordBy(draw)).join(" ");
const capital = (text) => text[0].toUpperCase() + text.slice(1);
const sentences = Array.from({ length: SENTENCES }, () => {
  const clause = () => phrase(4 + Math.floor(next() * 10), next);
  return `${capital(next() < 0.4 ? `${clause()}, ${clause()}` : clause())}.`;
});

/** The nth title. Titles fall all over the indexes, as real ones do. */
export function titleOf(n) {
  return `${capital(phrase(4, random(n)))} ${n}`;
}

/** The nth text: a kilobyte of Markdown paragraphs. */
export function proseOf(n) {
  const draw = random(-n - 2);
  let text = pick(sentences, draw);
  while (text.length < 1024) text += (draw() < 0.25 ? "\n\n" : " ") + pick(sentences, draw);
  return `${text.slice(0, 1023)}.`;
}
