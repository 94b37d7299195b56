import { expect, test } from "vitest";
import { Temporal } from "../time/index.js";
import { defineSlug, randomSlug, slugCandidates } from "./index.js";

test("a rule sets the slug on a copy, and keeps one that is there", () => {
  const rule = defineSlug({ from: "title" });
  const record = Object.freeze({ title: "Hi there" });
  expect(rule.apply(record)).toEqual({ title: "Hi there", slug: "hi-there" });
  expect(rule.apply({ ...record, slug: "old" }).slug).toBe("old");
  expect(rule.apply({ ...record, slug: " " }).slug).toBe("hi-there");
  expect(rule.apply({ ...record, slug: "old" }, { force: true }).slug).toBe("hi-there");
  expect(defineSlug({ from: "title", alwaysChange: true }).apply({ ...record, slug: "old" }).slug).toBe("hi-there");
});

test("parts are text, numbers and dates; blank ones are dropped", () => {
  const rule = defineSlug({ from: ["a", "b", "c", "d"], to: "path" });
  expect(rule.apply({ a: "Gig", b: 0, c: " ", d: new Date("2024-02-01T23:30:00Z") }).path).toBe("gig-0-2024-02-01");
  expect(rule.apply({ a: false, d: Temporal.PlainDate.from("2024-02-01") }).path).toBe("2024-02-01");
  expect(rule.apply({ a: null, c: "" })).not.toHaveProperty("path");
});

test("a function picks the parts", () => {
  const rule = defineSlug({ from: (event) => [event.cancelled && "cancelled", event.name], maxLength: 16 });
  expect(rule.apply({ cancelled: true, name: "Summer fair" }).slug).toBe("cancelled-summer");
  expect(rule.apply({ cancelled: false, name: "Summer fair" }).slug).toBe("summer-fair");
});

test("what a builder returns is kept as it is", () => {
  const rule = defineSlug({ from: ["a", "b"], build: (parts, _, standard) => standard(parts).replaceAll("-", "+") });
  expect(rule.apply({ a: "A", b: "B" }).slug).toBe("a+b");
});

test("apply passes over reserved slugs, falls back, and normalizes", () => {
  const rule = defineSlug({ from: "name", separator: "_", reserved: ["new"], fallback: "random", normalize: true });
  expect(rule.apply({ name: "New" }).slug).toBe("new_2");
  expect(rule.apply({ name: null }).slug).toMatch(/^[a-z0-9]{10}$/);
  expect(rule.apply({ name: "?", slug: "old" }, { force: true }).slug).toBe("old");
  expect(rule.apply({ name: "A", slug: "My Slug" }).slug).toBe("my_slug");
  expect(() => defineSlug({ from: "name", reserved: "new" })).toThrow("reserved must be a list");
  expect(() => defineSlug({ from: "name", fallback: true })).toThrow("fallback must be one of random");
});

test("a misspelt option throws", () => {
  expect(() => defineSlug({ from: "title", maxLenght: 3 })).toThrow('unknown option "maxLenght"');
});

test("candidates count to 20, then are random, and all fit", () => {
  const candidates = [...slugCandidates("top-10")];
  expect(candidates.slice(0, 3)).toEqual(["top-10", "top-10-2", "top-10-3"]);
  expect(candidates[19]).toBe("top-10-20");
  expect(candidates.slice(20)).toEqual(Array(5).fill(expect.stringMatching(/^top-10-[a-z0-9]{6}$/)));
  for (let maxLength = 1; maxLength < 16; maxLength++) {
    for (const slug of slugCandidates("one-two-three", { maxLength })) {
      expect(slug).toMatch(new RegExp(`^(?=.{1,${maxLength}}$)\\w+(-\\w+)*$`));
    }
  }
  expect(slugCandidates("new", { reserved: ["new", "new-2"] }).next().value).toBe("new-3");
});

test("random slugs use the whole alphabet", () => {
  expect(randomSlug()).toMatch(/^[a-z0-9]{10}$/);
  expect(new Set(randomSlug(5000)).size).toBe(36);
});
