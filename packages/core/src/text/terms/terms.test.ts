import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ANALYZER_VERSION, loadAnalyzers, wordReader } from "./analyzer.js";
import { foldWord } from "./fold.js";
import { readQuery } from "./query.js";
import { snippetOf } from "./snippet.js";
import { termWriter } from "./term-writer.js";
import { eachWord, wordsOf } from "./words.js";

const analyzers = await loadAnalyzers();

function terms(text, locale = null) {
  const found = [];
  wordReader(analyzers(locale), ({ term }) => found.push(term))(text);
  return found.join(" ");
}

describe("terms", () => {
  test.each([
    ["The ferries' RUNNING", "the ferri run"],
    ["C, C++ and C#; a#b 1+1", "c c++ and c# a b 1 1"],
    ["Ｆｕｌｌ ﬁsh 𝐛𝐨𝐥𝐝 soft\u00adware", "full fish bold softwar"],
    ["iPhone手机、東 京 서울 역", "iphon 手 机 _ 東 京 _ 서 울 _ 역"],
    ["ที่นี่ ｶﾞス", "ที่ นี่ ガ ス"],
    ["ΟΔΌΣ οδος ٢٠", "οδοσ οδοσ 20"],
  ])("%s", (text, expected) => expect(terms(text)).toBe(expected));

  test.each([
    ["de-AT", "Häuser Haus HAUSES hauser"],
    ["fr", "mangé mangées manger mangee"],
    ["es", "información informaciones INFORMACION"],
    ["pt-BR", "informação informações"],
    ["ru", "красный красная КРАСНОГО"],
    ["tr", "kitap kitapları KİTAPLAR"],
    ["nb", "bil bilene"],
    ["ja", "run running"],
  ])("%s has one stem for %s", (locale, words) => expect(new Set(terms(words, locale).split(" ")).size).toBe(1));

  test("the Unicode form makes no difference", () => {
    const text = "Việt Nam café йод が 한국어 Ångström ज़रा ἀρχή ≠ เป็น";
    expect(terms(text.normalize("NFD"))).toBe(terms(text.normalize("NFC")));
  });

  test("the fast path finds the expression's words", () => {
    const signs = fc.constantFrom(..."abZ09 .+#-_é東ก😀’", "\u0301", "\u00ad", "\ud800", "++");
    const property = fc.property(fc.string({ unit: signs }), (text) => {
      const found = [];
      eachWord(text, (start, end) => found.push([text.slice(start, end), start]));
      expect(found).toEqual([...wordsOf(text)].map(({ 0: word, index }) => [word, index]));
    });
    fc.assert(property, { seed: 15, numRuns: 3000 });
  });

  test("the index's writer gives the reader's terms, also when its table is crowded or starts afresh", () => {
    const analyzer = analyzers("de");
    const signs = fc.constantFrom(..."abeEn09 .+é東京ก😀𝐛", "\u0301", "\ud800", "ungen", "Häuser ", "x".repeat(700));
    const texts = fc.sample(fc.string({ unit: signs, maxLength: 30 }), { seed: 15, numRuns: 1500 });
    const many = Array.from({ length: 150_000 }, (_, n) => `w${n}`).join(" ");
    for (const text of [...texts, many, ...texts]) {
      const words = [];
      wordReader(analyzer, (word) => words.push(word))(text);
      const spellings = [...new Set(words.flatMap(({ spelt }) => spelt ?? []))];
      const writer = termWriter(analyzer);
      writer.open()(text);
      expect([writer.take(), writer.spelt()]).toEqual([
        { terms: words.map(({ term }) => term).join(" "), count: words.length },
        { terms: spellings.join(" "), count: spellings.length },
      ]);
    }
  });

  // If this fails after a change to the analyzer, raise its version. If it fails on a new Node, see `SETTLED`.
  test("every character gives the term it always gave, on any Node", () => {
    const hash = createHash("sha256");
    for (let code = 0; code < 0x30000; code++) {
      const text = `${String.fromCodePoint(code)} a${String.fromCodePoint(code)}`;
      eachWord(text, (start, end) => hash.update(`${foldWord(text.slice(start, end))} `));
    }
    expect([ANALYZER_VERSION, hash.digest("hex").slice(0, 16)]).toEqual([1, "40af8dfe3b5d1f43"]);
  });
});

describe("a query", () => {
  const spelt = (patterns) => patterns.map(({ terms, prefix }) => terms.join(" ") + (prefix ? "*" : ""));
  const read = (text, prefix = false) => readQuery(text, [analyzers("en")], prefix);

  test.each([
    ["cats AND the dogs", ["cat", "dog"]],
    ["AND", ["and"]],
    ["20.04 a/b example.com 1,000", ["20 04", "v20 04", "a b", "exampl com", "1 000", "1000"]],
    ["V3.7.4 1,5", ["v3 7 4", "3 7 4", "1 5"]],
    ["it's", ["it s"]],
    [
      "John’s well-known e-mail",
      ["john s", "john", "well known", "well", "known", "wellknown", "e mail", "mail", "email"],
    ],
    ['"ferry --force', ["ferri", "forc"]],
    ["東京の天気", ["東 京 の 天 気", "東 京", "天 気"]],
    ["こーひー", ["こ ー ひ ー"]],
    ["서울에서는 김치를 고양이 회의", ["서 울 에 서 는", "서 울", "김 치 를", "김 치", "고 양 이", "회 의"]],
    ["東京都", ["東 京 都"]],
    ['* ( "" - \0', []],
  ])("%s", (text, wanted) => expect(spelt(read(text).wanted)).toEqual(wanted));

  test("phrases, exclusions, near words and a prefix", () => {
    const { wanted, near, required, excluded } = read('“the tides” -boats -"red sky" angle of attacks', true);
    expect(spelt(wanted)).toEqual(["the tide", "angl", "attack", "attacks*", "~attacks*"]);
    expect(spelt(near)).toEqual(["angl of attack"]);
    expect(required.map(spelt)).toEqual([["the tide"]]);
    expect(spelt(excluded)).toEqual(["boat", "red sky"]);
  });
});

describe("a snippet", () => {
  function snippet(pieces, query) {
    const steps = snippetOf(pieces, readQuery(query, [analyzers("en")]).wanted, analyzers("en"));
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value.map(({ text, match }) => (match ? `[${text}]` : text)).join("");
    }
  }

  test("marks matches as they are spelt", () => {
    expect(snippet(["Two Cafés\nin <東京>."], "cafe 東京")).toBe("Two [Cafés] in <[東京]>.");
    expect(snippet(["New ", "York"], '"new york"')).toBe("[New York]");
  });

  test("is as long near the end as elsewhere, and starts with a whole word", () => {
    const short = `${"word ".repeat(30)}tide`;
    expect(snippet([short], "tide")).toBe(short.replace("tide", "[tide]"));
    for (const last of ["tide", "a tide", "an old tide"]) {
      expect(snippet(["it's ".repeat(100) + last], "tide")).toMatch(/^…(it's ){37,39}[a-z ]*\[tide\]$/);
    }
    expect(snippet([`${"東".repeat(300)} 猫`], "猫")).toBe(`…${"東".repeat(198)} [猫]`);
  });

  test("is the passage with the most of the words, however far in", () => {
    const filler = Array(30).fill("word ".repeat(500));
    const found = snippet([...filler, "tide ", filler[0], "tide and ferry ", ...filler], "ferry tide");
    expect(found).toMatch(/^…(word ){5,10}\[tide\] and \[ferry\]( word){20,30}…$/);
    expect(snippet(["First ", ...filler], "absent")).toMatch(/^First( word){39}…$/);
  });
});
