import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { defineSlug } from "../slug/index.js";
import type { Temporal } from "../time/index.js";
import * as p from "./index.js";

const pet = p.object({
  name: p.string(),
  kind: p.oneOf(["cat", "dog"]),
  age: p.optional(p.integer(), 1),
  tags: p.optional(p.array(p.string())),
  near: p.object({ latitude: p.float() }),
  plain: v.optional(v.boolean()),
});

test("required, defaulted and optional keys", () => {
  expectTypeOf<p.InferOutput<typeof pet>>().toEqualTypeOf<{
    name: string;
    kind: "cat" | "dog";
    age: number | null;
    tags?: string[] | null;
    near: { latitude: number };
    plain?: boolean;
  }>();
});

test("partial makes every key optional, and only optional ones nullable", () => {
  const update = p.partial(p.object({ name: p.string(), age: p.optional(p.integer(), 1) }));
  expectTypeOf<p.InferOutput<typeof update>>().toEqualTypeOf<{ name?: string; age?: number | null }>();
});

test("cast gives a result, and fill every key", () => {
  const schema = p.object({ price: p.decimal(), note: p.optional(p.string()) });
  expectTypeOf(p.cast(schema, {})).toEqualTypeOf<p.Result<{ price: string; note?: string | null }>>();
  expectTypeOf(p.fill(schema, {})).toEqualTypeOf<{ price: string; note: string | null }>();
});

test("time builders give Temporal values", () => {
  const schema = p.object({
    utc: p.unixTimestamp({ unit: "second" }),
    naive: p.unixTimestamp({ unit: "second", as: "naive" }),
    day: p.date(),
    clock: p.time(),
  });
  expectTypeOf<p.InferOutput<typeof schema>>().toEqualTypeOf<{
    utc: Temporal.Instant;
    naive: Temporal.PlainDateTime;
    day: Temporal.PlainDate;
    clock: Temporal.PlainTime;
  }>();
});

test("a pipe and a handler see the cast type", () => {
  const length = v.pipe(
    p.string(),
    v.transform((text) => text.length),
  );
  expectTypeOf<p.InferOutput<typeof length>>().toEqualTypeOf<number>();
  p.withParams(pet, ({ kind }) => {
    expectTypeOf(kind).toEqualTypeOf<"cat" | "dog">();
    return new Response();
  });
});

test("a slug rule adds its field", () => {
  expectTypeOf(defineSlug({ from: "name", to: "path" }).apply({ name: "a" }).path).toEqualTypeOf<string | undefined>();
});
