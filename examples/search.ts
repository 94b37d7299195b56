import * as p from "copydesk/params";

const CATS = [
  { breed: "Russian Blue", ageYears: 3, latitude: 52.1, longitude: 4.3, tags: ["calm", "indoor"] },
  { breed: "Russian Blue", ageYears: 0, latitude: 52.2, longitude: 4.4, tags: ["playful"] },
  { breed: "Manx", ageYears: 6, latitude: 54.2, longitude: -4.5, tags: ["calm"] },
];

const search = p.object({
  breed: p.string({ squish: true, min: 3 }),
  ageMin: p.optional(p.integer({ min: 0 }), 1),
  near: p.object({
    latitude: p.float({ min: -90, max: 90 }),
    longitude: p.float({ min: -180, max: 180 }),
    degrees: p.optional(p.float({ greaterThan: 0 }), 1),
  }),
  tags: p.optional(p.array(p.string(), { max: 5 })),
});

/** A Fetch handler for `?breed=manx&age_min=2&near[latitude]=54&near[longitude]=-4`, or the same as JSON. */
export const searchCats = p.withParams(
  search,
  ({ breed, ageMin, near, tags }) => {
    const found = CATS.filter(
      (cat) =>
        cat.breed.toLowerCase() === breed.toLowerCase() &&
        cat.ageYears >= (ageMin ?? 0) &&
        Math.hypot(cat.latitude - near.latitude, cat.longitude - near.longitude) <= (near.degrees ?? Infinity) &&
        (tags ?? []).every((tag) => cat.tags.includes(tag)),
    );
    return Response.json(p.recaseKeys(found, "snake"));
  },
  { keys: "snake" },
);
