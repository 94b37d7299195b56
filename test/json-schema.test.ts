import * as p from "@copydesk/core/params";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as v from "valibot";
import { expect, test } from "vitest";

const ajv = addFormats(new Ajv({ allowUnionTypes: true, strictTypes: false }));
const TEXTS = [
  "",
  " ",
  "a",
  "abc",
  "abcdef",
  "a1",
  "cat",
  "a@example.org",
  "https://example.org",
  "ftp://example.org",
  "123e4567-e89b-12d3-a456-426614174000",
];
const NUMBERS = [-1, 0, 0.5, 1, 2, 5, 6, 1706818415, 1706818415865, 2 ** 53];
const TIMES = [
  "2024-02-29",
  "2023-02-30",
  "20:13",
  "25:00",
  "2024-02-01T20:13:35Z",
  "2023-02-30T20:13:35Z",
  "2024-02-01T20:13:35",
  "soon",
];
const LISTS = [[], [1], [1, 2], [1, 2, 1], [3]];

test.each([
  ["string", p.string({ min: 2, max: 5 }), TEXTS],
  ["string of a length", p.string({ length: 3, excluded: ["cat"] }), TEXTS],
  ...["uuid", "email", "url", "password", /^a/].map((format) => [`format ${format}`, p.string({ format }), TEXTS]),
  ["uuid", p.uuid(), TEXTS.slice(2)],
  ["oneOf", p.oneOf(["cat", "a"], { notEquals: "a" }), TEXTS.slice(2)],
  ["integer", p.integer({ min: 0, lessThan: 6, notEquals: 2 }), NUMBERS],
  ["any integer", p.integer(), NUMBERS],
  ["float", p.float({ greaterThan: 0, max: 5 }), NUMBERS],
  ["decimal", p.decimal({ min: "0.5", max: 5 }), NUMBERS],
  ["included", p.integer({ included: [1, 5] }), NUMBERS],
  ["boolean", p.boolean({ equals: true }), [true, false]],
  ["unixTimestamp", p.unixTimestamp({ unit: "second" }), NUMBERS],
  ["date", p.date(), TIMES],
  ["time", p.time(), TIMES],
  ["dateTime", p.dateTime(), TIMES],
  ["naiveDateTime", p.naiveDateTime(), TIMES],
  ["json", p.json(), [{}, [], 1, "a", true]],
  ["array", p.array(p.integer(), { min: 1, max: 2, subset: [1, 2] }), LISTS],
  [
    "nested",
    p.array(p.object({ a: p.integer({ min: 1 }), b: p.optional(p.object({ c: p.boolean() })) })),
    [[{}], [{ a: 0 }], [{ a: 1, z: 1 }], [{ a: 1, b: {} }], [{ a: 1, b: null }]],
  ],
  ["plain Valibot", v.pipe(v.number(), v.minValue(1)), NUMBERS],
])("Ajv and cast agree on %s", (_, field, samples) => {
  const required = p.object({ field });
  for (const schema of [required, p.object({ field: p.optional(field) }), p.partial(required)]) {
    const validate = ajv.compile(p.toJsonSchema(schema));
    for (const input of [{}, { field: null }, ...samples.map((sample) => ({ field: sample }))]) {
      expect(validate(input), JSON.stringify(input)).toBe(p.cast(schema, input).ok);
    }
  }
});

const search = p.object({
  breed: v.pipe(p.string({ min: 3 }), v.description("As the | breeder spells it")),
  ageMin: p.optional(p.integer({ min: 0 }), 1),
  sort: p.optional(p.array(p.object({ by: p.oneOf(["age", "name"]) }), { max: 2 })),
});

test("bounds and defaults are kept", () => {
  expect(p.toJsonSchema(search)).toMatchObject({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    required: ["breed"],
    properties: { breed: { minLength: 3 }, ageMin: { minimum: 0, default: 1 }, sort: { maxItems: 2 } },
  });
});

test("toMarkdown lists nested parameters", () => {
  expect(p.toMarkdown(search).split("\n").slice(2)).toEqual([
    "| `breed` | string | yes |  | min length 3 | As the \\| breeder spells it |",
    "| `ageMin` | integer | no | `1` | min 0 |  |",
    "| `sort` | array of object | no |  | max items 2 |  |",
    "| `sort[].by` | string | yes |  | one of `age`, `name` |  |",
    "",
  ]);
});
