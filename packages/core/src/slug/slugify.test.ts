import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { slugify, truncateSlug } from "./index.js";

test.each([
  ["c++ and F# in .net", {}, "cpp-and-fsharp-in-dotnet"],
  ["C++20 ranges", {}, "cpp-20-ranges"],
  ["ASP.NET or example.net", {}, "asp-net-or-example-net"],
  ["Abc# and .network", {}, "abc-and-network"],
  ["(C#)", {}, "csharp"],
  ["学习C++编程", {}, "xue-xi-cpp-bian-cheng"],
  ["R&D", {}, "r-and-d"],
  ["R&D", { locale: "EN-gb" }, "r-and-d"],
  ["R&D", { locale: "fr" }, "r-d"],
  ["Dell'arte", { locale: "it-IT" }, "dell-arte"],
  ["Dell'arte", {}, "dellarte"],
  ["Brand® x²", {}, "brand-x2"],
  ["ÄÖÜ ẞ", { locale: "DE" }, "aeoeue-ss"],
  ["Ærlig på øya", { locale: "nb-NO" }, "aerlig-paa-oeya"],
  ["Згорани, Київ, Юрій, Знам'янка", { locale: "uk" }, "zghorany-kyiv-yurii-znamianka"],
  ["София и България", { locale: "bg" }, "sofia-i-balgaria"],
  ["Объявление", {}, "obyavlenie"],
  ["ΟΥΡΑΝΟΣ του", {}, "ouranos-tou"],
  ["がっこう", {}, "gakkou"],
  ["マッチャ", {}, "matcha"],
  ["きょう ファン", {}, "kyou-fan"],
  ["ｼｬﾂ", {}, "shatsu"],
  ["한국어 뉴스", {}, "hangugeo-nyuseu"],
  ["٢٠٢٤", {}, "2024"],
  ["🚀🔥!", {}, "rocket-fire"],
  ["a🚀b", {}, "a-b"],
  ["\u200b\u00ad ", {}, ""],
  ["Cafe\u0301 北京", { unicode: true }, "café-北京"],
  ["می\u200cخواهم", { unicode: true }, "میخواهم"],
  ["IRMAK", { unicode: true, locale: "tr" }, "ırmak"],
])("%s with %o is %s", (text, options, slug) => {
  expect(slugify(text, options)).toBe(slug);
});

test.each(["مرحبا بالعالم", "שלום עולם", "नमस्ते दुनिया", "สวัสดี", "გამარჯობა", "Բարեւ", "ሰላም", "வணக்கம்", "ᏣᎳᎩ"])(
  "%s gives Latin letters",
  (text) => expect(slugify(text)).toMatch(/^[a-z]{3,}(?:-[a-z]+)*$/),
);

test("bad options throw", () => {
  expect(() => slugify("a", { separator: "x" })).toThrow("separator");
  expect(() => slugify("a", { maxlength: 1 })).toThrow("unknown option");
  expect(() => slugify("a", { maxLength: 0 })).toThrow("maxLength");
});

describe("properties", () => {
  const seeded = { seed: 20261221, numRuns: 3000 };
  const between = (min, max) => fc.integer({ min, max }).map((point) => String.fromCodePoint(point));
  const unit = fc.oneof(
    fc.constantFrom(..."aZ09 -_.'&+#İıßẞςΣǅŉäåøっャー々ゝ™🚀\u0301\u0308\u0345\u3099\u200d\ufe0f", "c++", ".net", "ου"),
    between(0x80, 0x33ff),
    between(0xf900, 0xffff),
    between(0x10000, 0x1ffff),
    fc.string({ unit: "grapheme", maxLength: 1 }),
  );
  const text = fc.string({ unit, maxLength: 20 });
  const options = fc.record({
    locale: fc.constantFrom(undefined, "de", "fr", "tr", "uk", "bg", "da"),
    unicode: fc.boolean(),
    maxLength: fc.option(fc.integer({ min: 1, max: 30 }), { nil: undefined }),
    separator: fc.constantFrom("-", "_"),
  });

  test("a slug is well formed and within its limit", () => {
    fc.assert(
      fc.property(text, options, (title, given) => {
        const slug = slugify(title, given);
        const word = given.unicode ? /^[\p{L}\p{N}][\p{L}\p{N}\p{M}]*$/u : /^[a-z0-9]+$/;
        if (slug !== "") for (const part of slug.split(given.separator)) expect(part).toMatch(word);
        expect(slug).toBe(slug.normalize("NFC").toLowerCase());
        expect([...slug].length).toBeLessThanOrEqual(given.maxLength ?? Infinity);
      }),
      seeded,
    );
  });

  test("slugifying a slug changes nothing", () => {
    fc.assert(
      fc.property(text, options, (title, given) => {
        const slug = slugify(title, given);
        expect(slugify(slug, given)).toBe(slug);
      }),
      seeded,
    );
  });

  test("NFC and NFD give one slug", () => {
    fc.assert(
      fc.property(text, options, (title, given) => {
        expect(slugify(title.normalize("NFD"), given)).toBe(slugify(title.normalize("NFC"), given));
      }),
      seeded,
    );
  });

  test("truncation keeps as many whole words as fit, and cuts only a first word", () => {
    const words = fc.array(fc.stringMatching(/^[a-z]{1,9}$/), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(words, fc.integer({ min: 1, max: 40 }), (parts, limit) => {
        const prefixes = parts.map((_, index) => parts.slice(0, index + 1).join("-"));
        const expected = prefixes.findLast((prefix) => prefix.length <= limit) ?? parts[0].slice(0, limit);
        expect(truncateSlug(parts.join("-"), limit)).toBe(expected);
      }),
      seeded,
    );
  });
});

test("truncation counts code points and keeps a letter with its vowel sign", () => {
  expect(truncateSlug("𠀀𠀁𠀂", 2)).toBe("𠀀𠀁");
  expect(truncateSlug("किताब", 3)).toBe("कि");
  expect(truncateSlug(`${"a".repeat(28)}-bcd`)).toBe("a".repeat(28));
});
