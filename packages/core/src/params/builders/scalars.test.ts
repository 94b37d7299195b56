import fc from "fast-check";
import { expect, test } from "vitest";
import { countGraphemes } from "../casting/text.js";
import * as p from "../index.js";

const outcome = (schema, input) => {
  const result = p.cast(schema, input);
  return result.ok ? result.value : result.errors.map(({ code }) => code);
};
const ID = "123E4567-E89B-12D3-A456-426614174000";

test.each([
  ["keeps text as it is", p.string(), " a ", " a "],
  ["trims", p.string({ trim: true }), " a  b ", "a  b"],
  ["squishes", p.string({ squish: true }), " a\u00a0\n b ", "a b"],
  ["normalizes before it counts", p.string({ min: 3, squish: true }), " a  ", ["too_short"]],
  ["composes", p.string({ nfc: true }), "e\u0301", "é"],
  ["counts graphemes", p.string({ length: 2 }), "👨‍👩‍👧e\u0301", "👨‍👩‍👧e\u0301"],
  ["counts bytes", p.string({ maxBytes: 3 }), "éé", ["too_long"]],
  ["refuses a megabyte by size", p.string({ max: 5 }), "é".repeat(1e6), ["too_long"]],
  ["calls invisible text blank", p.string(), " \u200b\u2060\u3164", ["required"]],
  ["refuses NUL", p.string(), "a\0", ["invalid"]],
  ["refuses a lone surrogate", p.string(), "a\ud800", ["invalid"]],
  ["takes no number for text", p.string(), 1, ["invalid"]],
  ["knows email", p.string({ format: "email" }), "a.b+c@example.org", "a.b+c@example.org"],
  ["refuses a bad email", p.string({ format: "email" }), "a@b", ["invalid"]],
  ["knows url", p.string({ format: "url" }), "https://example.org/a", "https://example.org/a"],
  ["refuses a script url", p.string({ format: "url" }), "javascript:alert(1)", ["invalid"]],
  ["wants a digit in a password", p.string({ format: "password" }), "letters", ["invalid"]],
  ["reports each broken rule", p.string({ min: 5, format: /^\d+$/ }), "ab", ["too_short", "invalid"]],
  ["reads an integer", p.integer(), " -12 ", -12],
  ["never makes 0 of blank", p.integer(), "", ["required"]],
  ["refuses hex", p.integer(), "0x10", ["invalid"]],
  ["refuses a fraction", p.integer(), "1.5", ["invalid"]],
  ["refuses an unsafe integer", p.integer(), "9007199254740993", ["invalid"]],
  ["refuses an array for a number", p.integer(), [], ["invalid"]],
  ["bounds inclusively", p.integer({ min: 1, max: 1 }), 1, 1],
  ["bounds exclusively", p.float({ greaterThan: 0, lessThan: 1 }), "1", ["out_of_range"]],
  ["reads a float", p.float(), "1.5e2", 150],
  ["refuses infinity", p.float(), "1e999", ["invalid"]],
  ["keeps a decimal's digits", p.decimal(), "19.90", "19.90"],
  ["compares decimals exactly", p.decimal({ max: "0.3" }), "0.30000000000000000001", ["out_of_range"]],
  ["refuses a decimal that a number has rounded", p.decimal(), 2 ** 64, ["invalid"]],
  ["compares decimals by value", p.decimal({ equals: "1.5" }), "1.50", "1.50"],
  ["reads false", p.boolean(), "FALSE", false],
  ["reads on", p.boolean(), "On", true],
  ["refuses maybe", p.boolean(), "maybe", ["invalid"]],
  ["lower-cases a UUID", p.uuid(), ID, ID.toLowerCase()],
  ["picks a choice", p.oneOf(["cat", 2]), "2", 2],
  ["refuses another choice", p.oneOf(["cat"]), "Cat", ["invalid"]],
  ["checks equals", p.boolean({ equals: true }), "no", ["invalid"]],
  ["checks notEquals", p.integer({ notEquals: 0 }), "0", ["invalid"]],
  ["checks included", p.string({ included: ["a"] }), "b", ["invalid"]],
  ["checks excluded", p.date({ excluded: ["2024-02-01"] }), "2024-02-01", ["invalid"]],
  ["copies JSON", p.json(), { a: [1, null, "b"] }, { a: [1, null, "b"] }],
  ["bounds JSON's size exactly", p.json({ maxBytes: 12 }), { a: ["é"] }, { a: ["é"] }],
  ["refuses larger JSON", p.json({ maxBytes: 11 }), { a: ["é"] }, ["too_long"]],
  ["bounds JSON's depth", p.json({ maxDepth: 2 }), [[[]]], ["too_long"]],
  ["refuses what JSON cannot hold", p.json(), { a: new Date() }, ["invalid"]],
  ["refuses NUL in JSON", p.json(), { "a\0": 1 }, ["invalid"]],
])("%s", (_, schema, input, expected) => {
  expect(outcome(schema, input)).toEqual(expected);
});

test("a pattern keeps no state", () => {
  const schema = p.string({ format: /a/g });
  expect([outcome(schema, "a"), outcome(schema, "a")]).toEqual(["a", "a"]);
});

test("formats are replaced and added without touching the built-in ones", () => {
  const string = p.defineFormats({ email: /@corp$/, sku: /^\d{3}$/ });
  expect(outcome(string({ format: "email" }), "a@corp")).toBe("a@corp");
  expect(outcome(string({ format: "sku" }), "12")).toEqual(["invalid"]);
  expect(outcome(p.string({ format: "email" }), "a@corp")).toEqual(["invalid"]);
});

test.each([
  [() => p.string({ mni: 1 }), 'unknown option "mni"'],
  [() => p.string({ format: "sku" }), "unknown format"],
  [() => p.integer({ min: 2, max: 1 }), "min is above max"],
  [() => p.array(p.string(), { maximum: 1 }), "unknown option"],
  [() => p.optional(p.integer({ min: 1 }), 0), "the default must be at least 1"],
  [() => p.object({ name: p.string }), "needs a synchronous schema"],
])("%#: a bad definition throws", (define, message) => {
  expect(define).toThrow(message);
});

test("counting graphemes in windows agrees with counting them at once", () => {
  const unit = fc.constantFrom("a", "\r\n", "e\u0301", "🇩🇪", "🇩", "👨‍👩‍👧", "\u0301".repeat(300), "한", "क्षि");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 300, size: "max" }), (text) => {
      expect(countGraphemes(text, Infinity)).toBe([...new Intl.Segmenter().segment(text)].length);
    }),
    { seed: 3, numRuns: 60 },
  );
});
