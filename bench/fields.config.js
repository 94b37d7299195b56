import { defineConfig, p } from "copydesk";

const text = p.optional(p.string({ squish: true, max: 160 }));

const indexed = process.env.BENCH_INDEXED === "yes";

/** Ten own fields: a group, a list and a private one among them, and perhaps a filter and a unique one. */
export default defineConfig({
  fields: {
    summary: text,
    author: text,
    rating: p.optional(p.integer({ min: 1, max: 5 })),
    featured: p.optional(p.boolean()),
    price: p.optional(p.decimal()),
    hero: p.optional(p.object({ url: p.string({ format: "url" }), alt: p.string() })),
    places: p.optional(p.array(p.string())),
    section: { schema: p.optional(p.oneOf(["news", "sport", "long-read"]), "news"), filter: indexed },
    isbn: { schema: text, unique: indexed },
    legalNote: { schema: text, private: true },
  },
});
