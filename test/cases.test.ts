import * as p from "@copydesk/core/params";
import { slugify, truncateSlug } from "@copydesk/core/slug";
import { expect, test } from "vitest";
import slugs from "./cases/slugs.json";
import timestamps from "./cases/timestamps.json";

test.each(slugs.slugify)("slugify $text", ({ text, options, slug }) => {
  expect(slugify(text, options)).toBe(slug);
});

test.each(slugs.truncateSlug)("truncateSlug $slug to $maxLength", ({ slug, maxLength, result }) => {
  expect(truncateSlug(slug, maxLength)).toBe(result);
});

test.each(timestamps.unixTimestamp)("unixTimestamp $options of $input", ({ options, input, value, error }) => {
  const result = p.cast(p.unixTimestamp(options), input);
  expect(result.ok ? { value: String(result.value) } : { error: result.errors[0].code }).toEqual({ value, error });
});
