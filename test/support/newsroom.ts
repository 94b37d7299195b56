import * as p from "@copydesk/core/params";

/** A config with a field of every kind. */
export const newsroom = {
  fields: {
    summary: p.optional(p.string({ squish: true, max: 160 })),
    rating: p.optional(p.integer({ min: 1, max: 5 })),
    views: p.optional(p.integer()),
    weight: p.optional(p.float()),
    price: { schema: p.optional(p.decimal({ min: 0 })), filter: true },
    featured: p.optional(p.boolean()),
    hero: p.optional(p.object({ url: p.string({ format: "url" }), alt: p.optional(p.string()) })),
    links: p.optional(p.array(p.object({ to: p.uuid(), days: p.optional(p.array(p.date())) }), { max: 2 })),
    opensAt: p.optional(p.time()),
    checkedAt: p.optional(p.dateTime()),
    seenAt: p.optional(p.unixTimestamp({ unit: "second" })),
    extra: p.optional(p.json()),
    section: { schema: p.optional(p.oneOf(["news", "long-read"]), "news"), filter: true },
    isbn: { schema: p.optional(p.string({ trim: true })), unique: true },
    legalNote: { schema: p.optional(p.string()), private: true, filter: true },
  },
  rules: [
    ({ publishedAt, summary }) =>
      publishedAt && !summary && { path: ["summary"], code: "required", message: "is required to publish" },
  ],
  slug: { from: ({ section, title }) => [section, title] },
};
