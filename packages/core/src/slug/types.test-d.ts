import { expectTypeOf, test } from "vitest";
import { defineSlug, type SlugDefinition, type SlugRule } from "./index.js";

interface Band {
  name: string;
  city?: string;
}
declare const band: Band;
declare const field: string;

test("a misspelt field is refused where the rule meets a record", () => {
  // @ts-expect-error
  defineSlug({ from: "nmae" }).apply({ name: "Low Tide" });
  // @ts-expect-error
  defineSlug({ from: "nmae" }).apply(band);
  // @ts-expect-error
  defineSlug<Band>({ from: "nmae" }).apply(band);
  // @ts-expect-error
  defineSlug<Band>({ from: ["name", "ctiy"] }).apply(band);
  // @ts-expect-error
  defineSlug({ from: "nmae", build: (_, { name }: Band) => name }).apply(band);
});

test("right calls compile", () => {
  expectTypeOf(defineSlug({ from: "name" }).apply(band).name).toBeString();
  expectTypeOf(defineSlug<Band, "path">({ from: "name", to: "path" }).apply(band).path).toEqualTypeOf<
    string | undefined
  >();
  defineSlug({ from: ["name", "city"] }).apply({ name: "Low Tide", other: 1 });
  defineSlug({ from: "name" }).apply({ slug: "kept" });
  defineSlug({ from: "name" }).apply({} as Record<string, unknown>);
  defineSlug({ from: field }).apply({ name: "Low Tide" });
  defineSlug<Band>({ from: field }).apply(band);
  defineSlug<Band>({ from: [field, "name"] }).apply(band);
  defineSlug<object>({ from: "name" }).apply(band);
  defineSlug<Band | { title: string }>({ from: ["name", "title"] }).apply(band);
  defineSlug({ from: (record) => String(record.name) }).apply({ name: "Low Tide" });
  defineSlug({ from: ({ name }: Band) => name }).apply(band);
  defineSlug({ from: "name", build: (parts, record) => `${parts[0]}${record.id}` }).apply({ name: "A", id: 1 });
  defineSlug({} as SlugDefinition<Band>).apply(band);
  const rules: SlugRule<Band>[] = [
    defineSlug({ from: "name" }),
    defineSlug({ from: "name", build: (_, { name }) => name.trim() }),
    defineSlug({ from: ({ name }) => name }),
    { to: "slug", apply: (record) => record, candidates: (slug) => [slug] },
  ];
  const loose: SlugRule<Record<string, unknown>> = defineSlug({ from: "name" });
  const generic = <T extends Band>(record: T) => [
    defineSlug({ from: "name" }).apply(record).slug,
    defineSlug<T>({ from: "name" }).apply(record).slug,
  ];
  void [rules, loose, generic];
});
