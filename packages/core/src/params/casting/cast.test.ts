import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { Temporal } from "../../time/index.js";
import * as p from "../index.js";

const search = p.object({
  breed: p.string({ squish: true, min: 3 }),
  ageMin: p.optional(p.integer({ min: 0 }), 1),
  near: p.object({ latitude: p.float(), longitude: p.float() }),
  tags: p.optional(p.array(p.string(), { max: 5 })),
  seenAt: p.optional(p.unixTimestamp({ unit: "second" })),
});
const near = { latitude: 52.1, longitude: 4 };
const errorsOf = (...args) => p.cast(...args).errors.map(({ path, code }) => `${path.join(".")} ${code}`);

test("casts, applies defaults and drops unknown keys", () => {
  const result = p.cast(search, { breed: " Russian  Blue ", near: { latitude: "52.1", longitude: 4 }, admin: true });
  expect(result).toStrictEqual({ ok: true, value: { breed: "Russian Blue", ageMin: 1, near } });
});

test("reports all errors, with their paths and limits", () => {
  expect(errorsOf(search, { breed: "a", ageMin: -1, near: { latitude: null }, tags: ["a", 2] })).toEqual([
    "breed too_short",
    "ageMin out_of_range",
    "near.latitude required",
    "near.longitude required",
    "tags.1 invalid",
  ]);
  expect(p.cast(search, { breed: "a", near }).errors).toEqual([
    { path: ["breed"], code: "too_short", message: "must be at least 3 characters", params: { min: 3 } },
  ]);
});

test("absent, null and blank", () => {
  const schema = p.object({ a: p.optional(p.integer()), b: p.optional(p.integer(), 7) });
  expect(p.cast(schema, {}).value).toStrictEqual({ b: 7 });
  expect(p.cast(schema, { a: null, b: null }).value).toStrictEqual({ a: null, b: null });
  expect(p.cast(schema, { a: " ", b: "" }).value).toStrictEqual({ a: null, b: 7 });
});

test("an array is not an object, and inherited keys are not input", () => {
  expect(errorsOf(p.object({}), [])).toEqual([" invalid"]);
  expect(errorsOf(p.object({ a: p.string() }), Object.create({ a: "x" }))).toEqual(["a required"]);
});

test("an optional object gives its children's defaults, never shared", () => {
  const schema = p.object({ page: p.optional(p.object({ size: p.optional(p.integer(), 20) }), {}) });
  p.cast(schema, {}).value.page.size = 1;
  expect(p.cast(schema, {}).value).toEqual({ page: { size: 20 } });
});

test("arrays have bounds and subsets", () => {
  const schema = p.array(p.integer(), { min: 1, max: 2, subset: [1, 2] });
  expect([[], [1, 2, 1], [3], "1"].flatMap((input) => errorsOf(schema, input))).toEqual([
    " too_short",
    " too_long",
    " invalid",
    " invalid",
  ]);
  expect(p.cast(schema, ["2"]).value).toEqual([2]);
});

test("partial applies no default, and a required field cannot be blanked", () => {
  const update = p.partial(search);
  expect(p.cast(update, {}).value).toStrictEqual({});
  expect(p.cast(update, { ageMin: "", tags: null }).value).toStrictEqual({ ageMin: null, tags: null });
  expect(errorsOf(update, { breed: " ", near: null })).toEqual(["breed required", "near required"]);
});

describe("keys", () => {
  const schema = p.object({
    pageSize: p.integer(),
    sortBy: p.array(p.object({ fieldName: p.string() })),
    rawData: p.json(),
  });
  const value = { pageSize: 1, sortBy: [{ fieldName: "a" }], rawData: { left_alone: 1 } };

  test.each([
    ["snake", { page_size: 1, sort_by: [{ field_name: "a" }], raw_data: value.rawData }],
    ["kebab", { "page-size": 1, "sort-by": [{ "field-name": "a" }], rawData: value.rawData }],
    ["pascal", { PageSize: 1, SortBy: [{ FieldName: "a" }], RawData: value.rawData }],
  ])("%s comes in at every depth", (keys, input) => {
    expect(p.cast(schema, input, { keys }).value).toEqual(value);
  });

  test("errors use the declared keys", () => {
    expect(errorsOf(schema, { page_size: 1, sort_by: [{}], raw_data: 1 }, { keys: "snake" })).toEqual([
      "sortBy.0.fieldName required",
    ]);
  });

  test("go out again, with dates whole", () => {
    const [day, date] = [Temporal.PlainDate.from("2024-02-01"), new Date(0)];
    const recased = p.recaseKeys({ userID: 1, someDays: [{ firstDay: day, lastDay: date }] }, "snake");
    expect(recased).toEqual({ user_id: 1, some_days: [{ first_day: day, last_day: date }] });
    expect(recased.some_days[0].first_day).toBe(day);
  });
});

test("fill gives every declared key", () => {
  expect(p.fill(search, { breed: "Manx", near: { latitude: 1 } })).toEqual({
    breed: "Manx",
    ageMin: null,
    near: { latitude: 1, longitude: null },
    tags: null,
    seenAt: null,
  });
});

test("errorTree nests and translates", () => {
  const { errors } = p.cast(search, { breed: "a", near: { longitude: 1 }, tags: [""] });
  expect(p.errorTree(errors)).toEqual({
    breed: ["must be at least 3 characters"],
    near: { latitude: ["is required"] },
    tags: { 0: ["is required"] },
  });
  expect(p.errorTree(errors, ({ code, params }) => `${code}:${params.min}`).breed).toEqual(["too_short:3"]);
});

describe("with Valibot", () => {
  test("a user's check, also across fields, is a field error", () => {
    const stay = v.pipe(
      p.object({
        from: p.integer(),
        to: v.pipe(
          p.integer(),
          v.check((day) => day !== 13, "is unlucky"),
        ),
      }),
      v.forward(
        v.check(({ from, to }) => from < to, "must be after from"),
        ["to"],
      ),
    );
    expect(p.cast(stay, { from: "20", to: "13" }).errors).toEqual([
      { path: ["to"], code: "invalid", message: "is unlucky", params: {} },
      { path: ["to"], code: "invalid", message: "must be after from", params: {} },
    ]);
  });

  test("plain schemas nest both ways, and do not echo input", () => {
    const result = p.cast(p.object({ a: v.number(), b: v.optional(v.pipe(v.string(), v.maxLength(2))) }), {
      a: "secret",
      b: "secret",
    });
    expect(result.errors.map(({ code }) => code)).toEqual(["invalid", "too_long"]);
    expect(JSON.stringify(result)).not.toContain("secret");
    expect(v.parse(v.object({ n: p.integer(), m: p.optional(p.integer(), 2) }), { n: "1" })).toEqual({ n: 1, m: 2 });
  });

  test("every schema is a Standard Schema", () => {
    expect(search["~standard"].validate({ breed: "Manx", near }).value).toEqual({ breed: "Manx", ageMin: 1, near });
    expect(p.integer()["~standard"].validate("x").issues[0].message).toBe("must be a whole number");
  });
});

describe("cast never throws, and its errors stay small", () => {
  const scalars = [
    p.string({ max: 9 }),
    p.integer(),
    p.float(),
    p.decimal(),
    p.boolean(),
    p.uuid(),
    p.oneOf(["a"]),
    p.date(),
    p.time(),
    p.dateTime(),
    p.naiveDateTime(),
    p.unixTimestamp({ unit: "second" }),
    p.json(),
  ];
  const schemas = [
    ...scalars,
    search,
    p.partial(search),
    p.array(search),
    ...scalars.map((a) => p.object({ a: p.optional(p.array(a)) })),
  ];
  const check = (input) => {
    for (const schema of schemas) {
      for (const options of [undefined, { keys: "snake" }]) {
        const result = p.cast(schema, input, options);
        expect(JSON.stringify(result.errors ?? []).length).toBeLessThan(20_000);
      }
    }
  };

  test("on anything", () => {
    const anything = fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      key: fc.constantFrom("a", "near", "tags", "__proto__", "toString"),
    });
    fc.assert(fc.property(anything, check), { seed: 11, numRuns: 300 });
  });

  test("on hostile values", () => {
    const cyclic = {};
    cyclic.a = [cyclic];
    let deep = [];
    for (let depth = 0; depth < 100_000; depth++) deep = [deep];
    const revoked = Proxy.revocable({}, {});
    revoked.revoke();
    const throwing = {
      get a() {
        throw new Error("getter");
      },
    };
    const keyless = new Proxy(
      {},
      {
        ownKeys() {
          throw new Error("keys");
        },
      },
    );
    for (const input of [
      cyclic,
      deep,
      { a: deep },
      revoked.proxy,
      throwing,
      keyless,
      Symbol("s"),
      "9".repeat(1e6),
      { a: Array(100_000).fill({}) },
    ])
      check(input);
  });

  test("a __proto__ key stays data", () => {
    const { value } = p.cast(p.json(), JSON.parse('{"__proto__":{"admin":true}}'));
    expect([Object.keys(value), value.admin, {}.admin]).toEqual([["__proto__"], undefined, undefined]);
  });
});
